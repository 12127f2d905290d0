namespace Calculator.Core;

/// <summary>
/// An operand that the parser has read and not used yet. Outside a set an everyday number has no term, so plain
/// arithmetic allocates nothing.
/// </summary>
internal struct Piece(Place text)
{
    /// <summary>Its text, with any brackets around it.</summary>
    public Place Text = text;

    /// <summary>Null if it is just <see cref="Number"/>.</summary>
    public Term? Term;

    public SmallFraction Number;

    /// <summary>Whether the number was worked out, rather than written.</summary>
    public bool IsFolded;

    /// <summary>Whether it was written as a percentage, which changes what adding it means.</summary>
    public bool IsPercent;

    /// <summary>Whether it is a number that has a term all the same.</summary>
    public bool IsWrittenOut;

    public readonly bool IsNumber => Term is null || IsWrittenOut;

    public readonly bool IsWrittenOne => IsNumber && !IsFolded && Number.Numerator == Number.Denominator;

    public readonly Term ToTerm()
    {
        var term = Term ?? new ConstantTerm(IsFolded ? TokenKind.Folded : TokenKind.Number, Text, new Value(Number));
        term.Outer = Text;
        return term;
    }
}
