using System.Globalization;

namespace Calculator.Steps;

/// <summary>Compares what a rule gives with what an example says.</summary>
internal static class Check
{
    private const int MostLinesOfWorking = 8;

    /// <summary>What is wrong, in a few lines, or null if the rule gives what is written.</summary>
    public static string? Gives(RulesWorld world, string rule, string written, Value inputs)
    {
        var expected = written.Length == 0 ? "null" : written;
        try
        {
            var actual = world.Coverage.Evaluate(rule, inputs);
            return IsSame(actual, world.Read(written), written) ? null : $"{rule} should be {expected}, but is {Shown(actual)}.\n{Working(world, rule, inputs)}";
        }
        catch (CalculatorException error)
        {
            return $"{rule} should be {expected}, but was refused: {error.Message}";
        }
    }

    public static string? IsRefused(RulesWorld world, string rule, string words, Value inputs)
    {
        // Or the complaint about a misspelt rule could pass for the refusal.
        if (!world.Rules.Names.Contains(rule, StringComparer.OrdinalIgnoreCase))
            return $"The rules have no rule \"{rule}\". {Column.Advice(rule, world.Rules.Names)}";
        try
        {
            var actual = world.Coverage.Evaluate(rule, inputs);
            return $"{rule} should be refused with \"{words}\", but is {Shown(actual)}.\n{Working(world, rule, inputs)}";
        }
        catch (CalculatorException error)
        {
            return error.Message.Contains(words, StringComparison.Ordinal) ? null : $"{rule} should be refused with \"{words}\", but was refused with: {error.Message}";
        }
    }

    private static bool IsSame(Value actual, Value expected, string? written = null) => (actual.Kind, expected.Kind) switch
    {
        (ValueKind.Number, ValueKind.Number) => (actual.IsExact && actual == expected) || (HasEndlessDigits(actual.AsNumber()) && Printed(actual.AsNumber()) == expected),
        (ValueKind.List, ValueKind.List) => actual.AsList().Count == expected.AsList().Count && actual.AsList().Zip(expected.AsList()).All(pair => IsSame(pair.First, pair.Second)),
        (ValueKind.Text, ValueKind.Number or ValueKind.Date or ValueKind.Truth) => actual.AsText() == written,
        (ValueKind.Date or ValueKind.Custom, ValueKind.Text) => actual.ToString() == expected.AsText(),
        _ => actual == expected,
    };

    // Nobody can write out a third or a root, so there the digits that are shown will do.
    private static bool HasEndlessDigits(Number x) =>
        !x.TryGetFraction(out _, out var denominator) || !System.Numerics.BigInteger.ModPow(10, denominator.GetBitLength(), denominator).IsZero;

    private static Number Printed(Number x) => Number.Parse(x.ToString(null, CultureInfo.InvariantCulture));

    private static string Shown(Value value) => value.Kind switch
    {
        ValueKind.Nothing => "null",
        ValueKind.Text => $"\"{value}\"",
        ValueKind.Number when !HasEndlessDigits(value.AsNumber()) && Printed(value.AsNumber()) != value => value.AsNumber().ToString("G100"),
        _ => value.ToString() is var text && text.Length > 200 ? text[..200] + "…" : text,
    };

    private static string Working(RulesWorld world, string rule, Value inputs)
    {
        var lines = world.Rules.Explain(rule, inputs).ToString().Split('\n');
        var shown = lines.Length <= MostLinesOfWorking ? lines : [.. lines[..MostLinesOfWorking], $"… and {lines.Length - MostLinesOfWorking} more lines"];
        return string.Join('\n', shown.Select(line => "    " + line));
    }
}
