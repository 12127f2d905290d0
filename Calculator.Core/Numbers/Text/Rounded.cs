namespace Calculator.Core;

/// <summary>A number's leading decimal digits, halves rounded away from zero. Every one of them is right.</summary>
/// <param name="IsNegative">False for zero.</param>
/// <param name="Digits">Without trailing zeros, so empty for zero.</param>
/// <param name="Exponent">The power of ten of the first digit.</param>
/// <param name="Width">How many digits are known: as many as were asked for, unless an approximation has fewer.</param>
internal readonly record struct Rounded(bool IsNegative, string Digits, int Exponent, int Width)
{
    /// <summary>An approximation that holds a half, and is right to this many bits past it, lies on it.</summary>
    public const int TieBits = 100;

    // More than the error in a logarithm that gives the place of the first digit.
    private const double LogSlack = 1e-7;

    public static Rounded ToDigits(Number x, int digits)
    {
        if (x.Small.Fits)
            return ByLongDivision(x.Small, digits);
        if (x.Approximation is not { } ball)
            return ByScaling(x, x.ToRational().Log10, digits)!.Value;
        if (ball is { Sign: 0, IsNarrow: true, TinySign: null })
            return new(false, "", 0, digits);

        var mostKnown = (int)Math.Min(digits, (ball.Accuracy * 0.302) + 2);
        for (var width = mostKnown; width > 0 && ball.Sign != 0; width--)
        {
            if (ByScaling(x, ball.Log10, width) is { } rounded)
                return rounded;
        }

        // No digit is known, only that the number rounds to zero at this power of ten.
        return new(false, "", (int)Math.Ceiling((ball.Top + 1) * 0.30103), 0);
    }

    /// <summary>The number in whole units of 10^<paramref name="place"/>, or null if that is not certain.</summary>
    public static BigInteger? ToUnits(Number x, int place)
    {
        if (x.Approximation is not { } ball)
        {
            var (top, bottom) = x.ToRational().InUnits(place);
            return Nearest(top, bottom);
        }

        var (low, high) = Ends(ball, place);
        if (low == high)
            return low;
        var liesOnHalf = ball.ErrorTop < (place * 3.321928) - TieBits;
        return liesOnHalf ? BigInteger.MaxMagnitude(low, high) : null;
    }

    /// <summary>
    /// Whether the ball holds a half at the last of these digits. For one that is accurate past them.
    /// </summary>
    public static bool IsTie(Ball ball, int digits)
    {
        // The first digit's place is in doubt only beside a power of ten, where it takes both to be sure.
        var log10 = ball.Log10;
        var lowest = (int)Math.Floor(log10 - LogSlack);
        var highest = (int)Math.Floor(log10 + LogSlack);
        return HoldsHalf(lowest) || (highest != lowest && HoldsHalf(highest));

        bool HoldsHalf(int exponent)
        {
            var (low, high) = Ends(ball, exponent - digits + 1);
            return low != high;
        }
    }

    /// <summary>Plain from 1e-7 for as long as the whole part is known; otherwise with an exponent.</summary>
    public string Layout(string point) => Exponent < -7 || Exponent >= Width
        ? Mantissa(point) + "e" + Exponent.ToString(CultureInfo.InvariantCulture)
        : Plain(point);

    public string Mantissa(string point) => (this with { Exponent = 0 }).Plain(point);

    public string Plain(string point)
    {
        var sign = IsNegative ? "-" : "";
        if (Exponent < 0)
            return string.Concat(sign, "0", point, Digits.PadLeft(Digits.Length - Exponent - 1, '0'));
        return Digits.Length <= Exponent + 1
            ? sign + Digits.PadRight(Exponent + 1, '0')
            : string.Concat(sign, Digits.AsSpan(0, Exponent + 1), point, Digits.AsSpan(Exponent + 1));
    }

    private static Rounded? ByScaling(Number x, double log10, int width)
    {
        // The exponent starts low if in doubt, and rises until the digits fit.
        for (var exponent = (int)Math.Floor(log10 - LogSlack); ; exponent++)
        {
            if (ToUnits(x, exponent - width + 1) is not { } units)
                return null;
            var digits = Integers.Print(BigInteger.Abs(units));
            if (digits.Length <= width)
                return new(units.Sign < 0, digits.TrimEnd('0'), exponent - width + digits.Length, width);
        }
    }

    private static Rounded ByLongDivision(SmallFraction x, int width)
    {
        if (x.Numerator == 0)
            return new(false, "", 0, width);
        if (width > 100 || x.Denominator > long.MaxValue / 10)
            return ByScaling(new Number(x), Math.Log10(Math.Abs((double)x.Numerator / x.Denominator)), width)!.Value;

        Span<char> digits = stackalloc char[Math.Max(width, 20) + 1];
        var (whole, rest) = Math.DivRem(Math.Abs(x.Numerator), x.Denominator);
        var count = 0;
        if (whole > 0)
            whole.TryFormat(digits, out count, provider: CultureInfo.InvariantCulture);
        var exponent = count - 1;
        while (rest != 0 && count <= width)
        {
            (var digit, rest) = Math.DivRem(rest * 10, x.Denominator);
            if (count == 0 && digit == 0)
                exponent--;
            else
                digits[count++] = (char)('0' + digit);
        }

        return FromDigits(x.Numerator < 0, digits[..count], exponent, width);
    }

    /// <summary>Rounds digits that are complete, or go at least one past the width.</summary>
    private static Rounded FromDigits(bool isNegative, Span<char> digits, int exponent, int width)
    {
        var kept = digits[..Math.Min(digits.Length, width)];
        var roundsUp = digits.Length > width && digits[width] >= '5';
        if (!roundsUp)
            return new(isNegative, kept.TrimEnd('0').ToString(), exponent, width);
        var carried = kept.TrimEnd('9');
        if (carried.IsEmpty)
            return new(isNegative, "1", exponent + 1, width);
        carried[^1]++;
        return new(isNegative, carried.ToString(), exponent, width);
    }

    private static (BigInteger Low, BigInteger High) Ends(Ball ball, int place)
    {
        var up = Integers.PowerOfTen(Math.Max(-place, 0)) << Math.Max(ball.Exponent, 0);
        var down = Integers.PowerOfTen(Math.Max(place, 0)) << Math.Max(-ball.Exponent, 0);
        var middle = Integers.Multiply(ball.Middle, up);
        var radius = ball.Radius * up;
        return (Nearest(middle - radius, down), Nearest(middle + radius, down));
    }

    private static BigInteger Nearest(BigInteger numerator, BigInteger denominator)
    {
        var twice = BigInteger.Abs(numerator) << 1;
        var halves = denominator.IsPowerOfTwo
            ? twice >> (int)(denominator.GetBitLength() - 1)
            : Integers.Divide(twice, denominator);
        return ((halves + 1) >> 1) * numerator.Sign;
    }
}
