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
        string[] known = [.. rules.Inputs, .. rules.Names];
        var headings = Headings(table);
        RequireKnown(headings, known);
        var names = headings.ConvertAll(heading => Find(heading, known)!);
        RequireDistinct(names);
        var columns = names.ConvertAll(name => new Column(name, rules.Inputs.Contains(name)));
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
        RequireDistinct(names);
        return names;
    }

    /// <summary>The input or rule that an example means, as the rule file spells it. Null if there is none.</summary>
    public static string? Find(string name, IEnumerable<string> names)
    {
        try
        {
            return NameMatching.Find(name, names);
        }
        catch (CalculatorException fitsTwo)
        {
            throw new ExampleFailedException(fitsTwo.Message);
        }
    }

    private static void RequireDistinct(List<string> names)
    {
        var byName = names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new ExampleFailedException($"The table has two columns called \"{twice.Key}\".");
    }

    private static void RequireKnown(List<string> headings, string[] known)
    {
        var unknown = headings.FindAll(name => Find(name, known) is null);
        if (unknown.Count > 0)
            throw new ExampleFailedException(string.Join('\n', unknown.Select(Complaint)));

        string Complaint(string name) =>
            $"The column \"{name}\" is neither an input nor a rule of these rules. {Advice(name, known)}";
    }
}
