using Calculator.Rules.Syntax;

namespace Calculator.Rules.Kinds;

/// <summary>Tells rates from amounts, as far as the rules show it. It makes no sense to add a rate up over many cases.</summary>
internal static class Rates
{
    /// <summary>For each rule, whether it is a rate. Null where only its values can tell.</summary>
    public static Dictionary<string, bool?> In(FileKinds kinds)
    {
        var uses = kinds.UsesOf<Origin>().ToLookup(each => Plain(each.Origin), each => each.Use.Wanted);
        return kinds.Rules.ToDictionary(rule => rule.Rule.Name, rule => IsFactor(rule, uses) ? true : ByShape(rule.Rule.Tree));
    }

    /// <summary>Whether it only looks a number up, for others to multiply by and never to add: a tax rate, or a price for each.</summary>
    private static bool IsFactor(RuleKinds rule, ILookup<Origin, KindSet> uses)
    {
        var wanted = rule.Result.All.SelectMany(origin => uses[Plain(origin)]).ToList();
        var isLookedUp = rule.Formula.All.All(origin => origin is Literal or ResultCells);

        // Only what is added may be a date too.
        var isAdded = wanted.Exists(kind => kind.HasFlag(KindSet.Ordered));
        return isLookedUp && wanted.Contains(KindSet.Number) && !isAdded;
    }

    // profit / price * 100 is a percentage, and amount * 1.4% an amount, however small.
    private static bool? ByShape(Term? tree)
    {
        List<Term> terms = [.. tree?.Terms() ?? []];
        var products = terms.FindAll(term => term.Kind is TokenKind.Times or TokenKind.Of);
        if (!terms.Exists(term => term is { Kind: TokenKind.Divide, Parts: [_, not ConstantTerm] }))
            return products.Count > 0 ? false : null;
        return products.SelectMany(product => product.Parts).Any(IsHundred) ? true : null;
    }

    private static bool IsHundred(Term term) => term is ConstantTerm constant && constant.Value == 100;

    private static Origin Plain(Origin origin) => origin is ResultCells cells ? cells.Guarded : origin;
}
