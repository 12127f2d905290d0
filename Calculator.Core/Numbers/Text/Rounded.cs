namespace Calculator.Core;

/// <summary>A number's leading decimal digits, halves rounded away from zero. Every one of them is right.</summary>
/// <param name="IsNegative">False for zero.</param>
/// <param name="Digits">Without trailing zeros, so empty for zero.</param>
/// <param name="Exponent">The power of ten of the first digit.</param>
/// <param name="Width">How many digits are known: as many as were asked for, unless an approximation has fewer.</param>
internal readonly record struct Rounded(bool IsNegative, string Digits, int Exponent, int Width)
{
    // An approximation this far within one unit of its last digit, and on neither side of a half for certain, is taken to lie on it.
    private const int TieBits = 100;

    public static Rounded ToDigits(Number x, int digits)
    {
        var ball = x.Approximation;
        if (ball is null)
            return x.Small is { Fits: true } small ? ByLongDivision(small, digits) : ByScaling(x, x.ToRational().Log10, digits)!.Value;
        if (ball is { Sign: 0, IsNarrow: true, TinySign: null })
            return new(false, "", 0, digits);

        for (var width = (int)Math.Min(digits, (ball.Accuracy * 0.302) + 2); width > 0 && ball.Sign != 0; width--)
        {
            if (ByScaling(x, ball.Log10, width) is { } rounded)
                return rounded;
        }

        // No digit is known, only that the number rounds to zero at this power of ten.
        return new(false, "", (int)Math.Ceiling((ball.Top + 1) * 0.30103), 0);
    }

    /// <summary>The number in whole units of 10^<paramref name="place"/>, or null if an approximation cannot tell.</summary>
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
        return ball.ErrorTop < (place * 3.321928) - TieBits ? BigInteger.MaxMagnitude(low, high) : null;
    }

    /// <summary>Whether the ball holds a half at the last of these digits. For one that is accurate past them.</summary>
    public static bool IsTie(Ball ball, int digits)
    {
        // The first digit's place is in doubt only beside a power of ten, where it takes both to be sure.
        var log10 = ball.Log10;
        int lowest = (int)Math.Floor(log10 - 1e-7), highest = (int)Math.Floor(log10 + 1e-7);
        return HoldsHalf(lowest) || (highest != lowest && HoldsHalf(highest));

        bool HoldsHalf(int exponent) => Ends(ball, exponent - digits + 1) is var (low, high) && low != high;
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
        for (var exponent = (int)Math.Floor(log10 - 1e-7); ; exponent++)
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

        if (count <= width || digits[width] < '5')
            return new(x.Numerator < 0, digits[..Math.Min(count, width)].TrimEnd('0').ToString(), exponent, width);
        var carried = digits[..width].TrimEnd('9');
        if (carried.IsEmpty)
            return new(x.Numerator < 0, "1", exponent + 1, width);
        carried[^1]++;
        return new(x.Numerator < 0, carried.ToString(), exponent, width);
    }

    private static (BigInteger Low, BigInteger High) Ends(Ball ball, int place)
    {
        var up = Integers.PowerOfTen(Math.Max(-place, 0)) << Math.Max(ball.Exponent, 0);
        var down = Integers.PowerOfTen(Math.Max(place, 0)) << Math.Max(-ball.Exponent, 0);
        BigInteger middle = Integers.Multiply(ball.Middle, up), radius = ball.Radius * up;
        return (Nearest(middle - radius, down), Nearest(middle + radius, down));
    }

    private static BigInteger Nearest(BigInteger numerator, BigInteger denominator)
    {
        var twice = BigInteger.Abs(numerator) << 1;
        twice = denominator.IsPowerOfTwo ? twice >> (int)(denominator.GetBitLength() - 1) : Integers.Divide(twice, denominator);
        return ((twice + 1) >> 1) * numerator.Sign;
    }
}
