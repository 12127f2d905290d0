using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.Proofs;

/// <summary>Says which rules might be refused, though their inputs are of the right kinds.</summary>
internal sealed class Refusals(RuleFile file)
{
    private readonly Lazy<HashSet<string>> _risky = new(() => RiskyIn(file));

    /// <summary>Whether it is a call that answers for any numbers, and quickly.</summary>
    public static bool IsSureCall(Term term) =>
        term.UsualName() is "round" or "roundup" or "rounddown" or "round_even" or "floor" or "ceil" or "abs" or "min" or "max";

    public bool MayBeRefused(string name) => _risky.Value.Contains(name);

    private static HashSet<string> RiskyIn(RuleFile file)
    {
        HashSet<string> risky = new(Names.Comparer);
        var uses = file.Uses();
        foreach (var position in Circles.UsersFirst(uses).Reverse())
        {
            var rule = file.Rules[position];
            var hasOwnRisk = (rule.IsResult && rule.Formula.Around is not null) || rule.Tree?.Terms().Any(IsRisky) == true;
            if (hasOwnRisk || uses[position].Any(used => risky.Contains(file.Rules[used].Name)))
                risky.Add(rule.Name);
        }

        return risky;
    }

    private static bool IsRisky(Term term) => term switch
    {
        ConstantTerm => false,
        _ when Conditional.Of(term) is { } choice => choice.Otherwise is null,
        CallTerm => !IsSureCall(term),
        { Kind: TokenKind.Divide or TokenKind.Mod } => term.Parts[1] is not ConstantTerm,
        _ => term.Kind is TokenKind.Power or TokenKind.Root or TokenKind.Factorial,
    };
}
