using Calculator.Checking.Claims;
using Calculator.Checking.Features;

namespace Calculator.Checking.Advice;

/// <summary>Writes steps and tables as one feature file would have them.</summary>
internal sealed class GherkinWriter(Cells cells)
{
    private string Given => Dialects.Usual(cells.Dialect.GivenStepKeywords);

    private string Then => Dialects.Usual(cells.Dialect.ThenStepKeywords);

    /// <summary>Whether it is a list of records that all have the same fields.</summary>
    public static bool IsTable(Value value) =>
        value.Kind == ValueKind.List && value.AsList() is [{ Kind: ValueKind.Record } first, ..] items
        && items.All(item => item.Kind == ValueKind.Record && KeysOf(item).SequenceEqual(KeysOf(first)));

    public static IEnumerable<string> KeysOf(Value record) => record.AsRecord().Select(field => field.Key);

    public static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(line => "  " + line);

    /// <summary>A line for the headings, and one for each row.</summary>
    public static List<string> Table(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        var lines = rows.Prepend(headings).Select(row => row.Select(Escaped).ToList()).ToList();
        var widths = lines[0].Select((_, column) => lines.Max(line => line[column].Length)).ToList();
        var padded = lines.Select(line => line.Zip(widths, (cell, width) => cell.PadRight(width)));
        return [.. padded.Select(line => $"| {string.Join(" | ", line)} |")];
    }

    /// <summary>A table with a comment above each row.</summary>
    public static IEnumerable<string> WithComments(List<string> table, IEnumerable<string> comments) =>
        comments.Zip(table.Skip(1)).SelectMany(each => new[] { each.First, each.Second }).Prepend(table[0]);

    // The first keyword of many languages is their word for "Example", and the last the one for "Scenario".
    public string Heading(string title) => $"{cells.Dialect.ScenarioKeywords[^1]}: {title}";

    /// <summary>A step that loads rules, once more.</summary>
    public IEnumerable<string> RulesStep(WrittenStep step) =>
        step.Block is null ? [Given + step.Text] : [Given + step.Text, .. Indented(["\"\"\"", .. step.Block.Split('\n'), "\"\"\""])];

    public IEnumerable<string> InputStep(string name, Value value)
    {
        var step = $"{Given}the input {name} is";
        if (!IsTable(value))
            return [$"{step} {cells.Write(value, name)}"];
        var rows = value.AsList().Select(item => item.AsRecord().Select(field => cells.Write(field.Value, field.Key)));
        return [$"{step}:", .. Indented(Table(KeysOf(value[0]), rows))];
    }

    public IEnumerable<string> CasesStep(IEnumerable<string> table) => [$"{Then}the rules give:", .. Indented(table)];

    public string RefusalStep(string rule, CalculatorException refusal) => $"{Then}the rule {rule} is refused with \"{refusal.Gist}\"";

    private static string Escaped(string cell) => cell.Replace(@"\", @"\\").Replace("|", @"\|").Replace("\n", @"\n");
}
