using Calculator.Checking.Claims;
using Calculator.Checking.Features;

namespace Calculator.Checking.Findings;

/// <summary>Writes steps and tables as one feature file would have them.</summary>
internal sealed class GherkinWriter(Cells cells)
{
    /// <summary>Whether it is a list of records that all have the same fields.</summary>
    public static bool IsTable(Value value) =>
        value.Kind == ValueKind.List && value.AsList() is [{ Kind: ValueKind.Record } first, ..] items
        && items.All(item => item.Kind == ValueKind.Record && KeysOf(item).SequenceEqual(KeysOf(first)));

    public static IEnumerable<string> KeysOf(Value record) => record.AsRecord().Select(field => field.Key);

    public IEnumerable<string> InputStep(string heading, Value value)
    {
        var step = $"{Dialects.Usual(cells.Dialect.WhenStepKeywords)}the input {heading} is";
        if (!IsTable(value))
            return [$"{step} {cells.Write(value, heading)}"];
        var rows = value.AsList().Select(item => item.AsRecord().Select(field => field.Value));
        return [$"{step}:", .. Indented(Table(KeysOf(value[0]), rows))];
    }

    public IEnumerable<string> CasesStep(List<string> table) => [$"{Dialects.Usual(cells.Dialect.ThenStepKeywords)}the rules give:", .. Indented(table)];

    public string RefusalStep(string rule, CalculatorException refusal) =>
        $"{Dialects.Usual(cells.Dialect.ThenStepKeywords)}the rule {rule} is refused with \"{refusal.Gist}\"";

    public List<string> Table(IEnumerable<string> headings, IEnumerable<IEnumerable<Value>> rows)
    {
        var written = rows.Select(row => row.Zip(headings, cells.Write)).Prepend(headings);
        var lines = written.Select(row => row.Select(Escaped).ToList()).ToList();
        var widths = lines[0].Select((_, column) => lines.Max(line => line[column].Length)).ToList();
        var padded = lines.Select(line => line.Zip(widths, (cell, width) => cell.PadRight(width)));
        return [.. padded.Select(line => $"| {string.Join(" | ", line)} |")];
    }

    private static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(line => "  " + line);

    private static string Escaped(string cell) => cell.Replace(@"\", @"\\").Replace("|", @"\|").Replace("\n", @"\n");
}
