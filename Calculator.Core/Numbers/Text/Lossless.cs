namespace Calculator.Core;

/// <summary>
/// The <c>R</c> format: a short decimal (<c>0.25</c>), a fraction (<c>1/3</c>), or a ball as
/// <c>middle±radius</c>, then <c>p</c> and its power of two. A value too small to hold adds <c>s</c> and its sign.
/// Saved state is written in it, so what it reads must never change.
/// </summary>
internal static class Lossless
{
    private const long LargestExponent = 9L * CalculatorOptions.HighestNumberDigits;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static string Print(Number x)
    {
        if (x.Approximation is { } ball)
        {
            var middle = Integers.Print(ball.Middle);
            return string.Create(Invariant, $"{middle}±{ball.Radius}p{ball.Exponent}{ball.TinySign:s0;s-0}");
        }

        var fraction = x.ToRational();
        if (fraction.Denominator.IsOne)
            return Integers.Print(fraction.Numerator);

        // A denominator that divides 10^50 under 100 bits of numerator makes at most 81 digits.
        var isShortDecimal = fraction.Bits <= 100 && (Integers.PowerOfTen(50) % fraction.Denominator).IsZero;
        return isShortDecimal
            ? Rounded.ToDigits(x, 100).Layout(".")
            : $"{Integers.Print(fraction.Numerator)}/{Integers.Print(fraction.Denominator)}";
    }

    /// <summary>Null for any text that is not a ball.</summary>
    public static Number? ReadApproximation(string text)
    {
        if (!text.Contains('±', StringComparison.Ordinal))
            return null;
        if (text.Split('±', 'p', 's') is not [var middleText, var radiusText, var exponentText, .. var tinySign])
            return null;
        var calculation = Calculation.Current;
        if (text.Length > calculation.Options.MaxNumberDigits * 4L)
            throw calculation.TooLarge();
        calculation.Spend(Cost.Parse(text.Length));

        if (!BigInteger.TryParse(middleText, NumberStyles.AllowLeadingSign, Invariant, out var middle))
            return null;
        if (!uint.TryParse(radiusText, NumberStyles.None, Invariant, out var radius) || radius == 0)
            return null;
        if (!int.TryParse(exponentText, NumberStyles.AllowLeadingSign, Invariant, out var exponent))
            return null;
        if (Math.Abs((long)exponent) > LargestExponent)
            return null;

        var bits = (int)Integers.Bits(middle) + Precision.GuardBits;
        if (tinySign is [])
            return Number.From(new Ball(middle, radius, exponent, bits));
        if (tinySign is ["1" or "0" or "-1"] && middle.IsZero && radius == 1)
            return Number.From(Ball.AroundZero(exponent, bits, int.Parse(tinySign[0], Invariant)));
        return null;
    }
}
