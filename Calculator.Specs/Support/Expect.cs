using System.Globalization;

namespace Calculator.Specs;

/// <summary>The checks behind the Then steps. Each says what was expected and what came, in words for someone who doesn't program.</summary>
public static class Expect
{
    public static void That(bool holds, string otherwise)
    {
        if (!holds)
            throw new ShouldAssertException(otherwise);
    }

    public static void Same<T>(T actual, T expected) => That(Equals(actual, expected), Differs($"{expected}", $"{actual}"));

    public static void Text(string actual, string expected) => That(actual == expected.ReplaceLineEndings("\n"), Differs(Quoted(expected), Quoted(actual)));

    public static void Includes(string actual, string words) => That(actual.Contains(words, StringComparison.Ordinal), Differs($"the words {Quoted(words)}", Quoted(actual)));

    public static void Items(IEnumerable<string> actual, string list) =>
        That(actual.SequenceEqual(World.List(list)), Differs(list, string.Join(", ", actual.DefaultIfEmpty("nothing"))));

    /// <summary>An exact number must be just what is written. An approximation must show just those digits.</summary>
    public static void Number(Value actual, string written)
    {
        var expected = Read(written) ?? throw new ShouldAssertException($"\"{written}\" is not a number. Write one such as 1234.5, and text in quotes.");
        That(actual.Kind == ValueKind.Number, Differs(written, actual.Kind == ValueKind.Nothing ? "no value" : $"{actual.Kind.ToString().ToLowerInvariant()} {actual}"));
        var advice = actual.IsExact && Printed(actual) != actual ? $" (exactly {actual:R}; for rounded digits, write: the result is shown as \"…\")" : "";
        That((actual.IsExact ? actual : Printed(actual)) == expected, Differs(written, actual + advice));
    }

    /// <summary>What is shown must be the text, or the same number written another way.</summary>
    public static void Shown(Value actual, string written) =>
        That(actual.ToString() == written || (actual.Kind == ValueKind.Number && Read(written) is { } number && (actual == number || Printed(actual) == number)), Differs(written, $"{actual}"));

    public static void Table(DataTable expected, IEnumerable<Dictionary<string, string>> actual)
    {
        var rows = actual.Select(row => expected.Header.Select(column => Cell(row, column)).ToList()).ToList();
        var isSame = rows.Count == expected.RowCount && rows.Zip(expected.Rows).All(pair => pair.First.Zip(pair.Second.Values).All(cells => IsSameCell(cells.First, cells.Second)));
        That(isSame, Differs(Drawn(expected.Rows.Select(row => row.Values)), Drawn(rows)));

        static string Cell(Dictionary<string, string> row, string column) =>
            row.GetValueOrDefault(column) ?? throw new ShouldAssertException($"There is no column \"{column}\". The columns are: {string.Join(", ", row.Keys)}.");

        static string Drawn(IEnumerable<IEnumerable<string>> rows) => string.Concat(rows.Select(row => $"\n    | {string.Join(" | ", row)} |").DefaultIfEmpty("no rows"));
    }

    /// <summary>The number that a stakeholder wrote, such as 2.50, 19% or €1,200.</summary>
    public static Number? Read(string written)
    {
        try
        {
            return Core.Number.TryParse(written, out var plain) ? plain : TableCell.Read(written) is { Kind: ValueKind.Number } cell ? cell.AsNumber() : (Number?)null;
        }
        catch (CalculatorException)
        {
            return null;
        }
    }

    private static bool IsSameCell(string actual, string expected) => actual.Split(", ") is var items && expected.Split(", ") is var written
        && items.Length == written.Length && items.Zip(written).All(pair => pair.First == pair.Second || (Read(pair.First) is { } number && number == Read(pair.Second)));

    private static Value Printed(Value number) => Core.Number.Parse(number.ToString(null, CultureInfo.InvariantCulture));

    private static string Quoted(string text) => text.Contains('\n') ? "\n    " + text.ReplaceLineEndings("\n    ") : $"\"{text}\"";

    private static string Differs(string expected, string actual) => $"Expected: {expected}\nBut got:  {actual}";
}
