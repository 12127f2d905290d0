using Calculator.Cli.Lines;

namespace Calculator.Cli.Printing;

/// <summary>Gives replies their form: text for people, or JSON for programs.</summary>
internal abstract class Printer
{
    public abstract void Print(Line line, List<Reply> replies);

    /// <summary>Nothing prints as an empty text, but as an answer it is "null".</summary>
    public static Value OrNull(Value value) => value.Kind == ValueKind.Nothing ? "null" : value;

    /// <summary>Whether the printed text is the whole value; and if not, the fraction, if there is one.</summary>
    protected static (bool IsWhole, string? Fraction) Inspect(Value value)
    {
        if (value.Kind == ValueKind.List)
            return (value.IsExact && value.AsList().All(item => Inspect(item).IsWhole), null);
        if (value.Kind == ValueKind.Record)
            return (value.IsExact && value.AsRecord().All(field => Inspect(field.Value).IsWhole), null);
        if (value.Kind != ValueKind.Number)
            return (value.IsExact, null);
        var number = value.AsNumber();
        if (!number.TryGetFraction(out var numerator, out var denominator))
            return (false, null);
        if (denominator.IsOne || PrintsInFull(number))
            return (true, null);
        return (false, $"{(Number)numerator}/{(Number)denominator}");
    }

    private static bool PrintsInFull(Number number) =>
        Number.TryParse(number.ToString().Replace(',', '.'), out var printed) && printed == number;
}
