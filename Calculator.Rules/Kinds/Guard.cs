using Calculator.Rules.Syntax;

namespace Calculator.Rules.Kinds;

/// <summary>What stands between a formula and one of its parts.</summary>
internal enum Guard
{
    None,

    /// <summary>It is only worked out in some cases.</summary>
    Choice,

    /// <summary>Its failure is hidden.</summary>
    Hidden,
}

internal static class Guards
{
    /// <summary>The guard of one part of a term, given the term's own.</summary>
    public static Guard OfPart(this Guard own, Term term, int part)
    {
        if (part == 0 && term.UsualName() == "iferror")
            return Guard.Hidden;
        var isChoice = term.Kind is TokenKind.And or TokenKind.Or or TokenKind.Coalesce or TokenKind.Colon
            || term.UsualName() is "if" or "ifs" or "switch" or "coalesce";
        var isSure = isChoice ? part == 0 : term is not CallTerm { Operation.OnDemand: true };
        return isSure ? own : own.BehindChoice();
    }

    public static Guard BehindChoice(this Guard guard) => guard == Guard.None ? Guard.Choice : guard;
}
