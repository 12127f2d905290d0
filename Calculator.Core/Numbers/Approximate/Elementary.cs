namespace Calculator.Core;

/// <summary>
/// Scientific functions of balls. Each reduces its argument for a <see cref="Series"/> in ball arithmetic,
/// which carries the error bound along. The caller has checked the domain.
/// </summary>
internal static class Elementary
{
    // With fewer right bits than this, even the size of an argument is in doubt.
    private const int LeastAccuracy = 8;

    // e^x = 2^k × e^(x − k ln 2)
    public static Ball Exp(Ball x)
    {
        var calculation = Calculation.Current;
        var estimate = x.Estimate();
        var isClear = x.Accuracy > LeastAccuracy;

        // 2.4 is just over ln 10, and 0.7 just over ln 2.
        if (isClear && estimate > 2.4 * calculation.Options.MaxNumberDigits)
            throw calculation.TooLarge();
        if (isClear && estimate < 0.7 * calculation.LowestTop)
            return Ball.AroundZero(calculation.LowestTop, x.Bits, tinySign: 1);
        if (IsTooWideForSeries(x))
            throw calculation.TooWide();

        var k = (int)Math.Round(estimate / Math.Log(2));
        var reduced = k == 0 ? x : x - (Constants.Ln2(x.Bits + 32) * k);
        return Series.Exp(reduced, x.Bits).Scale(k);
    }

    // With x = 2^k × m and a guess g at ln m from the hardware: ln x = k ln 2 + g + 2 atanh((m − e^g)/(m + e^g)).
    // The guess only has to be near; its own error is what the last term corrects.
    public static Ball Ln(Ball x)
    {
        if (x.Accuracy < LeastAccuracy)
            throw Calculation.Current.TooWide();
        var k = (int)Math.Round(x.Log10 / Math.Log10(2));
        var m = x.Scale(-k);
        var guess = FromGuess(Math.Log(m.Estimate()), x.Bits);
        var near = Series.Exp(guess, x.Bits);
        var ln = guess + Series.InverseTangent((m - near) / (m + near), x.Bits, alternate: false).Scale(1);
        return k == 0 ? ln : ln + (Constants.Ln2(x.Bits) * k);
    }

    /// <summary>The argument must carry its whole part on top of the <paramref name="bits"/> wanted.</summary>
    public static (Ball Sin, Ball Cos) SinCos(Ball x, int bits)
    {
        if (IsTooWideForSeries(x))
            return (Ball.AroundZero(0, bits), Ball.AroundZero(0, bits));
        if (x.Top <= 0)
            return Series.SinCos(x, bits);

        // x = n π/2 + r, with |r| little over π/4.
        var quarter = Constants.Pi(x.Bits).Scale(-1);
        var halves = (x.Centre / quarter).InUnitsOf(-1).Middle;
        var n = (halves + 1) >> 1;
        var (sin, cos) = Series.SinCos(x - (quarter * new Ball(n, 0, 0, x.Bits)), bits);
        return (int)(n & 3) switch
        {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        };
    }

    // With a guess g: atan x = g + atan((x cos g − sin g)/(cos g + x sin g)).
    // The radius counts by the slope, 1/(1 + x²).
    public static Ball Atan(Ball x)
    {
        if (x.Sign != 0 && Math.Abs(x.Estimate()) > 1.5)
            return (Constants.Pi(x.Bits).Scale(-1) * x.Sign) - Atan(1 / x);
        if (IsTooWideForSeries(x))
            return new(0, 2, 0, x.Bits);

        var centre = x.Centre;
        var guess = FromGuess(Math.Atan(x.Estimate()), x.Bits);
        var (sin, cos) = Series.SinCos(guess, x.Bits);
        var rest = ((centre * cos) - sin) / (cos + (centre * sin));
        return guess + Series.InverseTangent(rest, x.Bits, alternate: true) + ((x - centre) / (1 + (x * x)));
    }

    public static Ball Sinh(Ball x)
    {
        if (x.Middle.Sign < 0)
            return -Sinh(-x);
        var power = Exp(x);
        return (power - (1 / power)).Scale(-1);
    }

    public static Ball Cosh(Ball x)
    {
        var power = Exp(x.Middle.Sign < 0 ? -x : x);
        return (power + (1 / power)).Scale(-1);
    }

    // Past |x| = bits/2, 1 − |tanh x| < 2e^(−2|x|) is below the last bit, and e^2x might be too large to compute.
    public static Ball Tanh(Ball x)
    {
        // The distance from 1 lies about 3|x| bits down, so that is how far a comparison may have to look.
        Calculation.Current.Attempt.Note((long)Math.Min(3 * Math.Abs(x.Estimate()), 16_000));
        if (x.Accuracy > LeastAccuracy && Math.Abs(x.Estimate()) > x.Bits / 2)
            return new Ball(x.Sign, 0, 0, x.Bits).Widen(-x.Bits);
        return 1 - (2 / (Exp(x.Scale(1)) + 1));
    }

    public static Ball Asinh(Ball x)
    {
        if (x.Middle.Sign < 0)
            return -Asinh(-x);
        var square = (x * x) + 1;
        return square.Sign > 0 ? Ln(x + square.Sqrt()) : throw Calculation.Current.TooWide();
    }

    /// <summary>
    /// Keeps the relative accuracy of a function that is within |x|³ of x near zero (sin, atan, sinh, tanh, asinh):
    /// a tiny argument is its own answer, and a small one gets the bits that its leading zeros would cost.
    /// </summary>
    public static Ball NearZero(Ball x, Func<Ball, Ball> function) =>
        x.Top < -x.Bits / 2 ? x.Widen(3 * x.Top) : function(x.At(x.Bits + Math.Max(0, -x.Top)));

    // The error bounds of the series hold for a radius up to 1/16.
    private static bool IsTooWideForSeries(Ball x) => x.ErrorTop > -4;

    private static Ball FromGuess(double guess, int bits) => new(new BigInteger(Math.ScaleB(guess, 56)), 0, -56, bits);
}
