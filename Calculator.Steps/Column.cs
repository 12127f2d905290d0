namespace Calculator.Steps;

/// <summary>A column of a table of cases: it gives an input, or checks a rule.</summary>
internal sealed record Column(string Name, bool IsInput)
{
    public static string Bare(string name) => name.Trim() is ['[', .., ']'] or ['"', .., '"'] ? name.Trim()[1..^1].Trim() : name.Trim();

    public static string Advice(string name, IReadOnlyList<string> names) =>
        Spelling.Suggest(name, names) ?? $"They have: {string.Join(", ", names.Take(20).DefaultIfEmpty("none"))}.";

    public static List<Column> In(DataTable table, RuleSet rules)
    {
        List<Column> columns = [.. Headings(table).Select(name => new Column(name, rules.Inputs.Contains(name, StringComparer.OrdinalIgnoreCase)))];
        var unknown = columns.Where(column => !column.IsInput && !rules.Names.Contains(column.Name, StringComparer.OrdinalIgnoreCase))
            .Select(column => $"The column \"{column.Name}\" is neither an input nor a rule of these rules. {Advice(column.Name, [.. rules.Inputs, .. rules.Names])}").ToList();
        if (unknown.Count > 0)
            throw new ExampleFailedException(string.Join('\n', unknown));
        if (columns.TrueForAll(column => column.IsInput))
            throw new ExampleFailedException($"This table checks no rule. Add a column for one of: {string.Join(", ", rules.Names.Take(20))}.");
        return table.RowCount > 0 ? columns : throw new ExampleFailedException("This table has no cases. Add a row below its headings.");
    }

    public static List<string> Headings(DataTable table)
    {
        List<string> names = [.. table.Header.Select(Bare)];
        return names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new ExampleFailedException($"The table has two columns called \"{twice.Key}\".")
            : names;
    }
}
