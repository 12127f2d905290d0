namespace Calculator.Rules;

/// <summary>The sorts of slip, the most telling first.</summary>
internal enum SlipKind
{
    Boundary,
    Logic,
    Sum,
    Amount,
    Rounding,
}

/// <summary>One small change to a formula or a cell.</summary>
internal sealed record Edit(Range Place, string Text, SlipKind Kind)
{
    public string ApplyTo(string text) => string.Concat(text.AsSpan(..Place.Start), Text, text.AsSpan(Place.End));
}
