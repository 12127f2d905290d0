using System.Globalization;

namespace Calculator.Steps;

/// <summary>Compares what a rule gives with what an example says.</summary>
internal static class Check
{
    private const int MostLinesOfWorking = 8;
    private const int LongestValue = 200;

    /// <summary>What is wrong, in a few lines, or null if the rule gives what is written.</summary>
    public static string? Gives(RulesWorld world, string rule, string written, Value inputs)
    {
        var expectation = $"{rule} should be {(written.Length == 0 ? "null" : written)}";
        try
        {
            var actual = world.Coverage.Evaluate(rule, inputs);
            if (IsSame(actual, world.Read(written), written))
                return null;
            return $"{expectation}, but is {Shown(actual)}.\n{Working(world, rule, inputs)}";
        }
        catch (CalculatorException error)
        {
            return $"{expectation}, but was refused: {error.Message}";
        }
    }

    /// <summary>What is wrong, or null if the rule is refused with these words.</summary>
    public static string? IsRefused(RulesWorld world, string rule, string words, Value inputs)
    {
        // Or the complaint about a misspelt rule could pass for the refusal.
        if (Column.Find(rule, world.Rules.Names) is null)
            return $"The rules have no rule \"{rule}\". {Column.Advice(rule, world.Rules.Names)}";
        var expectation = $"{rule} should be refused with \"{words}\"";
        try
        {
            var actual = world.Coverage.Evaluate(rule, inputs);
            return $"{expectation}, but is {Shown(actual)}.\n{Working(world, rule, inputs)}";
        }
        catch (CalculatorException error)
        {
            var hasWords = error.Message.Contains(words, StringComparison.Ordinal);
            return hasWords ? null : $"{expectation}, but was refused with: {error.Message}";
        }
    }

    private static bool IsSame(Value actual, Value expected, string? written) => (actual.Kind, expected.Kind) switch
    {
        (ValueKind.Number, ValueKind.Number) => IsSameNumber(actual, expected),
        (ValueKind.Number, ValueKind.Text) => IsFraction(written, actual),
        (ValueKind.List, ValueKind.List) => IsSameList(actual.AsList(), expected.AsList()),
        (ValueKind.Text, ValueKind.Number or ValueKind.Date or ValueKind.Truth) => actual.AsText() == written,
        (ValueKind.Date or ValueKind.Custom, ValueKind.Text) => actual.ToString() == expected.AsText(),
        _ => actual == expected,
    };

    // Nobody can write out a third or a root, so there the digits that are shown will do.
    private static bool IsSameNumber(Value actual, Value expected) =>
        (actual.IsExact && actual == expected) || (HasEndlessDigits(actual) && Printed(actual) == expected);

    // A cell such as 1/2000 is text, since it may be a month. Against a number it can only be a fraction.
    private static bool IsFraction(string? written, Value actual) =>
        written?.Contains('/') == true && Number.TryParse(written, out var fraction) && actual == fraction;

    private static bool IsSameList(IReadOnlyList<Value> actual, IReadOnlyList<Value> expected) =>
        actual.Count == expected.Count && actual.Zip(expected).All(pair => IsSame(pair.First, pair.Second, null));

    private static bool HasEndlessDigits(Value number) => number.AsNumber().CountDecimals() is null;

    private static Value Printed(Value number) => Number.Parse(number.ToString(null, CultureInfo.InvariantCulture));

    private static string Shown(Value value) => value.Kind switch
    {
        ValueKind.Nothing => "null",
        ValueKind.Text => $"\"{value}\"",
        ValueKind.Number when !HasEndlessDigits(value) && Printed(value) != value => value.ToString("G100"),
        _ => Cut(value.ToString()),
    };

    private static string Cut(string text) => text.Length > LongestValue ? text[..LongestValue] + "…" : text;

    private static string Working(RulesWorld world, string rule, Value inputs)
    {
        var lines = world.Rules.Explain(rule, inputs).ToString().Split('\n');
        var shown = lines.Take(MostLinesOfWorking);
        if (lines.Length > MostLinesOfWorking)
            shown = shown.Append($"… and {lines.Length - MostLinesOfWorking} more lines");
        return string.Join('\n', shown.Select(line => "    " + line));
    }
}
