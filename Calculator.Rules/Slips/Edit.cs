namespace Calculator.Rules.Slips;

/// <summary>The sorts of slip, the most telling first.</summary>
internal enum SlipKind
{
    Boundary,
    Logic,
    Sum,
    Amount,
    Rounding,
}

/// <summary>
/// One small change to a formula or a cell, as a hand would make it. It is a change to the text, since only the parser
/// can say what that then means, and whether it still loads.
/// </summary>
internal sealed record Edit(Place Place, string Text, SlipKind Kind)
{
    public Edit MovedBy(int distance) => this with { Place = Place.MovedBy(distance) };

    public string ApplyTo(string text) => string.Concat(text.AsSpan(..Place.Start), Text, text.AsSpan(Place.End));
}
