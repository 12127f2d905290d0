namespace Calculator.Steps;

/// <summary>A column of a table of cases: it gives an input, or checks a rule.</summary>
internal sealed record Column(string Name, bool IsInput)
{
    private const int MostRulesListed = 20;

    /// <summary>A name without the square brackets or quotes around it.</summary>
    public static string Bare(string written)
    {
        var name = written.Trim();
        return name is ['[', .., ']'] or ['"', .., '"'] ? name[1..^1].Trim() : name;
    }

    public static string Advice(string name, IReadOnlyList<string> names) =>
        Spelling.SuggestOrList(name, names, "They have");

    public static List<Column> In(DataTable table, RuleSet rules)
    {
        var headings = Headings(table);
        RequireKnown(headings, [.. rules.Inputs, .. rules.Names]);
        var columns = headings.ConvertAll(name => new Column(name, IsAmong(name, rules.Inputs)));
        if (columns.TrueForAll(column => column.IsInput))
        {
            var offered = string.Join(", ", rules.Names.Take(MostRulesListed));
            throw new ExampleFailedException($"This table checks no rule. Add a column for one of: {offered}.");
        }

        if (table.RowCount == 0)
            throw new ExampleFailedException("This table has no cases. Add a row below its headings.");
        return columns;
    }

    public static List<string> Headings(DataTable table)
    {
        List<string> names = [.. table.Header.Select(Bare)];
        var byName = names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new ExampleFailedException($"The table has two columns called \"{twice.Key}\".");
        return names;
    }

    private static bool IsAmong(string name, IEnumerable<string> names) =>
        names.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static void RequireKnown(List<string> headings, string[] known)
    {
        var unknown = headings.FindAll(name => !IsAmong(name, known));
        if (unknown.Count > 0)
            throw new ExampleFailedException(string.Join('\n', unknown.Select(Complaint)));

        string Complaint(string name) =>
            $"The column \"{name}\" is neither an input nor a rule of these rules. {Advice(name, known)}";
    }
}
