using Calculator.Rules.Syntax;

namespace Calculator.Rules.Slips;

/// <summary>The slips that can be made in a formula.</summary>
/// <param name="text">What the places of the tree count in.</param>
/// <param name="tree">The formula.</param>
/// <param name="operations">What the name of another rounding would mean.</param>
internal sealed class FormulaEdits(string text, Term tree, OperationTable operations)
{
    private static readonly string[] ToDecimals = ["round", "roundup", "rounddown", "round_even"];
    private static readonly string[] ToSteps = ["mround", "floor", "ceil"];
    private static readonly string[] ToWholes = ["round", "floor", "ceil"];

    public Ancestry Ancestry { get; } = new(tree);

    /// <summary>Each with the term that it is in: signs and values from left to right, and then calls.</summary>
    public IEnumerable<(Term Term, Edit Edit)> All()
    {
        var ofTerms = tree.Terms().OrderBy(term => term.Place.Start).SelectMany(OfTerm, (term, edit) => (term, edit));
        return ofTerms.Concat(tree.Calls().SelectMany(OfCall, (call, edit) => ((Term)call, edit)));
    }

    private static string[] OtherRoundings(string? name, int arguments) => name switch
    {
        "round" or "roundup" or "rounddown" or "round_even" => ToDecimals,
        "trunc" or "truncate" => ["round", "roundup"],
        "mround" => ToSteps,
        "floor" or "int" => arguments == 1 ? ToWholes : ToSteps,
        "ceil" or "ceiling" => [.. (arguments == 1 ? ToWholes : ToSteps).Except(["ceil"])],
        _ => [],
    };

    private IEnumerable<Edit> OfTerm(Term term) => term.Kind switch
    {
        TokenKind.Number => OfNumber(term),
        TokenKind.Text => OfText((ConstantTerm)term),
        TokenKind.Or when term.JoinsTests() => OfSign(term).Concat(WithoutOneTest(term)),
        _ => OfSign(term),
    };

    private IEnumerable<Edit> OfSign(Term term)
    {
        if (NearMisses.OfSign(term.Kind) is not var (other, kind))
            return [];
        var needsBlanks = char.IsLetter(other[0]) && !char.IsLetter(text[term.Place.Start]);
        return [new Edit(term.Place, needsBlanks ? $" {other} " : other, kind)];
    }

    // In a or b or c, the second "or" stands between b and c.
    private IEnumerable<Edit> WithoutOneTest(Term or)
    {
        var earlier = or.Parts[0];
        var isChain = earlier.Kind == TokenKind.Or && earlier.JoinsTests() && !earlier.IsInBrackets();
        var left = isChain ? earlier.Parts[1].Outer : earlier.Outer;
        var right = or.Parts[1].Outer;
        yield return new Edit(left.With(right), left.In(text), SlipKind.Logic);
        yield return new Edit(left.With(right), right.In(text), SlipKind.Logic);
    }

    private IEnumerable<Edit> OfNumber(Term number)
    {
        var numeral = new PastedText(number.Place.In(text)).Plain;
        var kind = IsCompared(number) ? SlipKind.Boundary : SlipKind.Amount;
        foreach (var other in NearMisses.OfNumeral(numeral))
            yield return new Edit(number.Place, other, kind);
        if (numeral != "0" && Ancestry.OperatorOver(number) is { Kind: TokenKind.Percent } percentage)
            yield return new Edit(percentage.Extent, numeral, SlipKind.Amount);
    }

    private bool IsCompared(Term number)
    {
        var whole = number;
        while (Ancestry.OperatorOver(whole) is { } outer && (outer.IsNegation() || outer.Kind == TokenKind.Percent))
            whole = outer;
        return Ancestry.SignBefore(whole)?.IsComparison() == true || Ancestry.SignAfter(whole)?.IsComparison() == true;
    }

    private static IEnumerable<Edit> OfText(ConstantTerm quoted)
    {
        var inQuotes = new Place(quoted.Place.Start + 1, quoted.Place.End - 1);
        return NearMisses.OfDate(quoted.Value.AsText()).Select(day => new Edit(inQuotes, day, SlipKind.Boundary));
    }

    private IEnumerable<Edit> OfCall(CallTerm call)
    {
        var name = call.UsualName();
        if (name is "min" or "max")
            yield return new Edit(call.Place, name == "min" ? "max" : "min", SlipKind.Logic);

        var roundings = OtherRoundings(name, call.Parts.Length);
        foreach (var other in roundings.Where(other => other != name && operations.Find(other).IsUsual()))
            yield return new Edit(call.Place, other, SlipKind.Rounding);
        if (roundings.Length > 0)
            yield return new Edit(call.Extent, $"({call.Parts[0].Outer.In(text)})", SlipKind.Rounding);
    }
}
