using Calculator.Rules.Text;

namespace Calculator.Checking.Claims;

/// <summary>A column of a table of cases: it gives an input or checks a rule, or a field of one.</summary>
/// <param name="Index">Its place in the table.</param>
/// <param name="Name">The input or rule, as the rule file spells it.</param>
/// <param name="Fields">What leads from there to the value.</param>
/// <param name="IsInput">Whether it gives a value.</param>
internal sealed record Column(int Index, string Name, string[] Fields, bool IsInput)
{
    private const int MostRulesListed = 20;

    public string[] Path => [Name, .. Fields];
    public string Heading => string.Join('.', Path);

    /// <summary>A name without the square brackets or quotes around it.</summary>
    public static string Bare(string written)
    {
        var name = written.Trim();
        var isBracketed = name is ['[', .. var inner, ']'] && !inner.Contains(']');
        return isBracketed || name is ['"', .., '"'] ? name[1..^1].Trim() : name;
    }

    /// <summary>The headings of a table of records, without their brackets or quotes.</summary>
    public static List<string> NamesIn(StepTable table)
    {
        List<string> names = [.. table.Headings.Select(Bare)];
        RequireDistinct(names.Where(name => !name.StartsWith('#')));
        return names;
    }

    /// <summary>What a row has under headings such as <c># source</c>, as in "source: bill 4711".</summary>
    public static List<string> NotesIn(IEnumerable<string> headings, IEnumerable<string> cells) =>
    [
        .. headings.Zip(cells)
            .Where(each => each.First.TrimStart().StartsWith('#') && each.Second.Trim().Length > 0)
            .Select(each => $"{each.First.Trim('#', ' ')}: {each.Second.Trim()}".TrimStart(':', ' ')),
    ];

    public static string Advice(string name, IReadOnlyList<string> names) =>
        Spelling.SuggestOrList(name, names, "They have");

    /// <param name="headings">The table's.</param>
    /// <param name="rules">The rule set.</param>
    /// <param name="carriesOthers">Whether a column may name nothing, as long as it is no near miss.</param>
    public static List<Column> In(IReadOnlyList<string> headings, RuleSet rules, bool carriesOthers = false)
    {
        string[] known = [.. rules.Inputs, .. rules.Names];
        var named = headings.Select((heading, i) => Of(Bare(heading), i, rules)).ToList();
        var unknown = headings.Where((heading, i) => named[i] is null && !heading.TrimStart().StartsWith('#'))
            .Select(Bare)
            .Where(name => !carriesOthers || Spelling.Suggest(name, rules.Names) is not null)
            .Select(name => $"The column \"{name}\" is neither an input nor a rule of these rules. {Advice(name, known)}"
                + $" For a note, write \"# {name}\".")
            .ToList();
        if (unknown.Count > 0)
            throw new StepFailedException(string.Join('\n', unknown));

        List<Column> columns = [.. named.OfType<Column>()];
        RequireDistinct(columns.Select(column => column.Heading));
        if (columns.Exists(column => !column.IsInput))
            return columns;
        var offered = string.Join(", ", rules.Names.Take(MostRulesListed));
        throw new StepFailedException($"This table checks no rule. Add a column for one of: {offered}.");
    }

    /// <summary>A sentence for each column such as "Total (EUR)", which is only carried along, though it may be meant for a rule or an input.</summary>
    public static IEnumerable<string> Overlooked(IReadOnlyList<string> headings, List<Column> columns, RuleSet rules)
    {
        List<string> withoutColumn = [.. rules.Inputs.Concat(rules.Names).Except(columns.Select(column => column.Name))];
        var byName = withoutColumn.ToLookup(name => name, NameMatching.Comparer);
        var inputs = withoutColumn.Intersect(rules.Inputs).ToList();
        foreach (var heading in headings.Except(columns.Select(column => headings[column.Index])).Where(heading => !heading.StartsWith('#')))
        {
            var parts = heading.Split('(', '[', ' ').Append(heading.Split('(', '[')[0].Trim());
            var meant = parts.SelectMany(part => byName[part]).FirstOrDefault()
                ?? inputs.Take(Spelling.MostNames).FirstOrDefault(input => Spelling.Suggest(input, [heading.Trim()]) is not null);
            if (meant is null)
                continue;
            var (undone, what) = inputs.Contains(meant) ? ("read", "input") : ("checked", "rule");
            yield return $"The column {ValueWriter.InMessage(heading)} is not {undone}. If it is for the {what} {meant}, call it that. If not, start it with #.";
        }
    }

    /// <summary>Null if the heading names no input or rule.</summary>
    public static Column? Of(string heading, int index, RuleSet rules)
    {
        var known = rules.Inputs.Concat(rules.Names);
        var parts = Find(heading, known) is null ? Array.ConvertAll(heading.Split('.'), Bare) : [heading];
        if (parts.Length > Collection.DeepestNesting)
            throw new StepFailedException($"{ValueWriter.InMessage(heading)} goes deeper than the limit of {Collection.DeepestNesting} fields.");
        if (Find(parts[0], known) is not { } name || parts.Contains(""))
            return null;
        return new Column(index, name, parts[1..], rules.Inputs.Contains(name));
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
            throw new StepFailedException(fitsTwo.Message);
        }
    }

    private static void RequireDistinct(IEnumerable<string> names)
    {
        var byName = names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new StepFailedException($"The table has two columns called \"{twice.Key}\".");
    }
}
