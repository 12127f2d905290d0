namespace Calculator.Rules.Functions;

/// <summary>The part of an amount that <c>marginal</c> takes at one rate.</summary>
internal readonly record struct Band(Number From, Number To, Number Rate)
{
    public Number Part => To - From;

    public Number Share => Part * Rate;

    public static List<Band> In(Value note) => [.. note.AsList().Select(band => new Band(band[0].AsNumber(), band[1].AsNumber(), band[2].AsNumber()))];

    public static Value ToNote(List<Band> bands) => Value.From(bands.Select(band => Value.From([(Value)band.From, band.To, band.Rate])));
}
