using Calculator.Rules.Syntax;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>Keeps a value that is put in the place of a term from joining with its neighbours into another formula.</summary>
/// <param name="trace">The rule and its values.</param>
/// <param name="shown">The part of its tree that is written.</param>
internal sealed class ValueFit(Trace trace, Term shown)
{
    private readonly Ancestry _ancestry = new(shown);

    /// <summary>The value, in brackets if it needs them there.</summary>
    public string InPlaceOf(Term term, string value)
    {
        var before = _ancestry.SignBefore(term);
        var after = _ancestry.SignAfter(term);
        var touchesBefore = before?.Place.End == term.Extent.Start;
        var touchesAfter = after?.Place.Start == term.Extent.End;

        // With x = -3, neither 2x nor x^2 may turn into something else.
        var isFactor = before?.Kind == TokenKind.SideBySide || RunsInto(after, touchesAfter, value);
        var losesItsMinus = value.StartsWith('-') && (IsArithmetic(before) || IsRaising(after));
        var looksLikePercentage = touchesAfter && after!.Kind == TokenKind.Mod;
        var looksLikeDate = IsYear(value) && ((touchesBefore && IsDateMark(before)) || (touchesAfter && IsDateMark(after)));
        var needsBrackets = isFactor || losesItsMinus || looksLikePercentage || looksLikeDate || StrandsDefault(term, before, after);
        return needsBrackets && !value.StartsWith('(') ? $"({value})" : value;
    }

    /// <summary>False where it would read as a share: 100 + 20% looks like 120, but 100 + rate is 100.20.</summary>
    public bool AllowsPercentage(Term term)
    {
        while (_ancestry.ParentOf(term) is { Kind: TokenKind.Plus or TokenKind.Minus or TokenKind.Positive } sum)
        {
            if (sum.Parts is [var left, var right] && right == term && !IsOneOrPercentage(left))
                return false;
            term = sum;
        }

        return true;
    }

    private static bool IsArithmetic(Term? sign) => sign?.Kind
        is TokenKind.Plus or TokenKind.Positive or TokenKind.Minus
        or TokenKind.Times or TokenKind.Of or TokenKind.Divide or TokenKind.Mod or TokenKind.Power;

    private static bool IsDateMark(Term? sign) => sign?.Kind is TokenKind.Minus or TokenKind.Divide;

    private static bool IsYear(string value) => value.Length == 4 && int.TryParse(value, out var year) && year >= 1900;

    // In x%^2 the power comes before the minus, though another sign stands between.
    private bool IsRaising(Term? sign)
    {
        while (sign?.Kind is TokenKind.Percent or TokenKind.Degrees)
            sign = _ancestry.SignAfter(sign);
        return sign?.Kind is TokenKind.Power or TokenKind.Superscript or TokenKind.Factorial;
    }

    private bool IsOneOrPercentage(Term term) =>
        term.Kind == TokenKind.Percent
        || (term is ConstantTerm { Kind: TokenKind.Number } number && number.Value == 1)
        || trace.Values.Of(term)?.Percentage is not null;

    /// <summary>Only a name with a blank before it can follow a plain number as its factor.</summary>
    private bool RunsInto(Term? after, bool touches, string value)
    {
        if (after?.Kind != TokenKind.SideBySide)
            return false;
        var next = trace.Rule.Formula.Text![after.Place.Start];
        return touches || next == '(' || char.IsDigit(next) || value.EndsWith('%');
    }

    /// <summary>The parser refuses <c>fee ?? 0 + price</c> and <c>fee ?? 5 &gt; 3</c>, whose defaults seem to end too soon.</summary>
    private bool StrandsDefault(Term term, Term? before, Term? after)
    {
        var goesOn = after?.Kind is not (null or TokenKind.Coalesce or TokenKind.Colon or TokenKind.Loop);
        return (goesOn && StartsDefault(term)) || (before?.IsComparison() == true && StartsDefault(before));
    }

    private bool StartsDefault(Term term)
    {
        var before = _ancestry.SignBefore(term);
        if (before?.IsNegation() == true)
            before = _ancestry.SignBefore(before);
        return before?.Kind == TokenKind.Coalesce;
    }
}
