namespace Calculator.Rules.Functions;

/// <summary>The part of an amount that <c>marginal</c> takes at one rate.</summary>
internal readonly record struct Band(Number From, Number To, Number Rate)
{
    public Number Part => To - From;

    public Number Share => Part * Rate;

    public static Band In(Value note) => new(note[0].AsNumber(), note[1].AsNumber(), note[2].AsNumber());

    public Value ToNote() => Value.From([(Value)From, To, Rate]);
}
