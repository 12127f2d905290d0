namespace Calculator.Rules.Kinds;

/// <summary>Finds the rules that only look a number up, for others to multiply by and never to add: a tax rate, a price for each.</summary>
internal static class Factors
{
    public static HashSet<string> In(FileKinds kinds)
    {
        var uses = (
            from rule in kinds.Rules
            from use in rule.Uses
            from origin in rule.Followed(use.Origins).All
            select (Origin: Plain(origin), use.Wanted)).ToLookup(each => each.Origin, each => each.Wanted);
        return [.. kinds.Rules.Where(IsFactor).Select(rule => rule.Rule.Name)];

        // Only what can be added may be a date too.
        bool IsFactor(RuleKinds rule)
        {
            var wanted = rule.Result.All.SelectMany(origin => uses[Plain(origin)]).ToList();
            return rule.Formula.All.All(origin => origin is Literal or ResultCells)
                && wanted.Contains(KindSet.Number)
                && !wanted.Exists(kind => kind.HasFlag(KindSet.Ordered));
        }
    }

    private static Origin Plain(Origin origin) => origin is ResultCells cells ? cells.Guarded : origin;
}
