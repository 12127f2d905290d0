namespace Calculator.Core;

/// <summary>
/// The <c>R</c> format: a short decimal (<c>0.25</c>), a fraction (<c>1/3</c>), or a ball as
/// <c>middle±radius</c>, then <c>p</c> and its power of two. A value too small to hold adds <c>s</c> and its sign.
/// Saved state is written in it, so what it reads must never change.
/// </summary>
internal static class Lossless
{
    public static string Print(Number x)
    {
        if (x.Approximation is { } ball)
            return string.Create(CultureInfo.InvariantCulture, $"{Integers.Print(ball.Middle)}±{ball.Radius}p{ball.Exponent}{ball.TinySign:s0;s-0}");

        var fraction = x.ToRational();
        if (fraction.Denominator.IsOne)
            return Integers.Print(fraction.Numerator);

        // A denominator that divides 10^50 under 100 bits of numerator makes at most 81 digits.
        var isShortDecimal = fraction.Bits <= 100 && (Integers.PowerOfTen(50) % fraction.Denominator).IsZero;
        return isShortDecimal ? Rounded.ToDigits(x, 100).Layout(".") : $"{Integers.Print(fraction.Numerator)}/{Integers.Print(fraction.Denominator)}";
    }

    public static Number? ReadApproximation(string text)
    {
        if (!text.Contains('±', StringComparison.Ordinal) || text.Split('±', 'p', 's') is not [var first, var second, var third, .. var rest])
            return null;
        var calculation = Calculation.Current;
        if (text.Length > calculation.Options.MaxNumberDigits * 4L)
            throw calculation.TooLarge();
        calculation.Spend(4 * Cost.Multiply(2L * text.Length, 2L * text.Length));
        var invariant = CultureInfo.InvariantCulture;
        if (!BigInteger.TryParse(first, NumberStyles.AllowLeadingSign, invariant, out var middle)
            || !uint.TryParse(second, NumberStyles.None, invariant, out var radius) || radius == 0
            || !int.TryParse(third, NumberStyles.AllowLeadingSign, invariant, out var exponent) || Math.Abs((long)exponent) > 9L * CalculatorOptions.HighestNumberDigits)
        {
            return null;
        }

        var ball = new Ball(middle, radius, exponent, (int)Integers.Bits(middle) + 32);
        return rest switch
        {
            [] => Number.From(ball),
            ["1" or "0" or "-1"] when middle.IsZero && radius == 1 => Number.From(Ball.AroundZero(exponent, ball.Bits, int.Parse(rest[0], invariant))),
            _ => (Number?)null,
        };
    }
}
