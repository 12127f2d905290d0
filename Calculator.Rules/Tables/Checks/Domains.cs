namespace Calculator.Rules;

/// <summary>Works out from a rule file which values the heading of a table can have.</summary>
internal static class Domains
{
    public static Domain Of(Subject subject, Table table, RuleFile file)
    {
        if (subject.Name is not { } name || table.Head.Parameters?.Contains(name) == true)
            return Domain.Any;
        var rule = file.Rules.Find(rule => rule.Name == name);
        return rule?.Table is { Result.Formulas.Count: 0, Table.Head.Policy: not Policy.All } source
            ? OfResult(source.Result)
            : Domain.Any;
    }

    private static Domain OfResult(ResultColumn result)
    {
        var values = result.Outcomes.Select(outcome => outcome.Value).ToHashSet();
        return new Domain([.. values], values.Contains);
    }
}
