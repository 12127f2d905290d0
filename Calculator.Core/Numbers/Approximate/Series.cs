namespace Calculator.Core;

/// <summary>
/// The power series behind every scientific function. They work in fixed point, where a unit is 2^−width,
/// on arguments that the caller has already made small.
/// </summary>
internal static class Series
{
    /// <summary>e^x for |x| ≤ 1/2, as (e^(x/2^h))^(2^h).</summary>
    public static Ball Exp(Ball x, int bits)
    {
        var (halvings, width) = Plan(bits);
        var (t, doubt) = x.InUnitsOf(halvings - width);
        var (even, odd, error) = Taylor(t, width, alternate: false);
        var power = even + odd;
        for (var i = 0; i < halvings; i++)
            power = Times(power, power, width);

        // A squaring doubles the relative error and adds under two units; the powers stay between 0.6 and 1.7.
        var own = new BigInteger(error + 2) << (halvings + 1);
        return new(power, own + Carried(doubt << halvings, power + own, width), -width, bits);
    }

    /// <summary>sin x and cos x for |x| ≤ 1, by squaring the complex number e^(ix/2^h) h times.</summary>
    public static (Ball Sin, Ball Cos) SinCos(Ball x, int bits)
    {
        var (halvings, width) = Plan(bits);
        var (t, doubt) = x.InUnitsOf(halvings - width);
        var (cos, sin, error) = Taylor(t, width, alternate: true);
        for (var i = 0; i < halvings; i++)
            (sin, cos) = (Times(sin, cos, width - 1), Times(cos - sin, cos + sin, width));

        // On the unit circle, a squaring doubles the distance from the true point and adds under two units.
        var own = new BigInteger(error + 2) << (halvings + 1);
        return (WithSlope(sin, cos), WithSlope(cos, sin));

        Ball WithSlope(BigInteger value, BigInteger slope) =>
            new(value, own + Carried(doubt << halvings, BigInteger.Abs(slope) + own, width), -width, bits);
    }

    /// <summary>x + x³/3 + x⁵/5 + … (atanh), or with alternating signs (atan), for |x| ≤ 1/32, to 2^−bits.</summary>
    public static Ball InverseTangent(Ball x, int bits, bool alternate)
    {
        var width = bits + 16;
        var (power, doubt) = x.InUnitsOf(-width);
        var square = Times(power, alternate ? -power : power, width);
        var sum = power;
        var n = 1;
        while (Integers.Bits(power) > 1)
        {
            power = Times(power, square, width);
            n += 2;
            sum += power / n;
        }

        // Each of the n/2 terms is off by under two units, the tail is under one, and the slope is under 1 + 1/256.
        return new(sum, n + 3 + doubt + (doubt >> 8), -width, bits);
    }

    // The even and the odd terms of the sum of tⁿ/n!, for |t| ≤ 1/2. A term is off by under three units (two
    // truncations, and under half the error of the term before), and the tail after a zero term is under three too.
    private static (BigInteger Even, BigInteger Odd, int Error) Taylor(BigInteger t, int width, bool alternate)
    {
        var even = BigInteger.One << width;
        var odd = t;
        var term = t;
        var n = 1;
        while (!term.IsZero)
        {
            n++;
            term = Times(term, t, width) / (alternate && n % 2 == 0 ? -n : n);
            if (n % 2 == 0)
                even += term;
            else
                odd += term;
        }

        return (even, odd, 3 * (n + 1));
    }

    // What an argument's radius δ ≤ 1/16 adds: δ times the steepest slope within it, which for exp, sin and cos is
    // within 2δ of the slope at the middle. A looser bound would eat a digit every few steps of repeating cos(LAST).
    private static BigInteger Carried(BigInteger radius, BigInteger slope, int width) =>
        radius.IsZero ? radius : Times(radius, slope + (radius << 1), width) + 1;

    // With h halvings the series needs about bits/h terms, so the work is least near √bits.
    private static (int Halvings, int Width) Plan(int bits)
    {
        var halvings = (int)Math.Sqrt(bits);
        return (halvings, bits + halvings + 16);
    }

    private static BigInteger Times(BigInteger a, BigInteger b, int width) => Integers.Multiply(a, b) >> width;
}
