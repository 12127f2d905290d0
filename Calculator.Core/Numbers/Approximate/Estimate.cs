namespace Calculator.Core;

/// <summary>
/// A ball in hardware numbers: the true value is within <paramref name="Radius"/> of <paramref name="Middle"/>. The bounds
/// rest only on IEEE 754, which rounds + − × ÷ √ to within u = 2^−53, and not on the system's exp or log.
/// Where nothing is certain, as outside a function's domain, the result is not <see cref="IsKnown"/>.
/// </summary>
internal readonly record struct Estimate(double Middle, double Radius)
{
    private const double TwoU = 2.220446049250313e-16;

    // 128u. Each series below is within 60u of its function.
    private const double SeriesError = 64 * TwoU;

    public static Estimate Unknown => new(double.NaN, double.NaN);
    public static Estimate Pi => Rounded(Math.PI, 0);
    public static Estimate E => Rounded(Math.E, 0);
    public bool IsKnown => Math.Abs(Middle) + Radius < 1e300;

    // Two conversions and a division round once each.
    public static Estimate From(SmallFraction x) => x.Denominator == 1 && Math.Abs(x.Numerator) < 1L << 53
        ? new(x.Numerator, 0)
        : (double)x.Numerator / x.Denominator is var middle ? Rounded(middle, Math.Abs(middle) * TwoU) : default;

    public static Estimate operator -(Estimate x) => new(-x.Middle, x.Radius);
    public static Estimate operator +(Estimate a, Estimate b) => Rounded(a.Middle + b.Middle, a.Radius + b.Radius);

    public static Estimate operator *(Estimate a, Estimate b) =>
        Rounded(a.Middle * b.Middle, (Math.Abs(a.Middle) * b.Radius) + ((Math.Abs(b.Middle) + b.Radius) * a.Radius));

    public static Estimate operator /(Estimate a, Estimate b) => Math.Abs(b.Middle) > 2 * b.Radius && a.Middle / b.Middle is var quotient
        ? Rounded(quotient, (a.Radius + (Math.Abs(quotient) * b.Radius) + 1e-290) / (Math.Abs(b.Middle) - b.Radius))
        : Unknown;

    public static Estimate Abs(Estimate x) => new(Math.Abs(x.Middle), x.Radius);

    public static Estimate Max(Estimate a, Estimate b) => new(Math.Max(a.Middle, b.Middle), Math.Max(a.Radius, b.Radius));

    public static Estimate Sqrt(Estimate x) => x.Middle > x.Radius && Math.Sqrt(x.Middle) is var root ? Rounded(root, x.Radius / root) : Unknown;

    // e^x = 2^k × e^r with |r| < 0.35. The high part of ln 2 has 32 bits, so its multiple is exact. Thirteen terms leave
    // a tail below u/16, and their 27 roundings count at most double where the terms alternate. e^δ − 1 ≤ δ + δ².
    public static Estimate Exp(Estimate x)
    {
        if (!(Math.Abs(x.Middle) < 660 && x.Radius < 0.5))
            return Unknown;
        var k = Math.Round(x.Middle * 1.4426950408889634);
        var r = x.Middle - (k * 0.6931471803691238) - (k * 1.9082149292705877e-10);
        var power = Math.ScaleB(Polynomial(r, [1 / 6227020800.0, 1 / 479001600.0, 1 / 39916800.0, 1 / 3628800.0, 1 / 362880.0, 1 / 40320.0, 1 / 5040.0, 1 / 720.0, 1 / 120.0, 1 / 24.0, 1 / 6.0, 0.5, 1, 1]), (int)k);
        return Rounded(power, power * ((1.001 * x.Radius * (1 + x.Radius)) + SeriesError));
    }

    // ln x = k ln 2 + 2 atanh s with |s| < 0.18. Eleven terms, all positive, leave a tail below u/64, and the sum
    // is at least half of either part, so little cancels.
    public static Estimate Ln(Estimate x)
    {
        if (!(x.Middle > 2 * x.Radius && x.Middle > 1e-290))
            return Unknown;
        var k = Math.ILogB(x.Middle * 1.4142135623730951);
        var m = Math.ScaleB(x.Middle, -k);
        var s = (m - 1) / (m + 1);
        var ln = (k * 0.6931471805599453) + (2 * s * Polynomial(s * s, [1 / 21.0, 1 / 19.0, 1 / 17.0, 1 / 15.0, 1 / 13.0, 1 / 11.0, 1 / 9.0, 1 / 7.0, 0.2, 1 / 3.0, 1]));
        return Rounded(ln, (x.Radius / (x.Middle - x.Radius)) + (Math.Abs(ln) * SeriesError));
    }

    // Multiplying out a whole power rounds at most n times, and (1 + ε)ⁿ − 1 < 1.01nε while nε is below 0.01.
    public static Estimate Pow(Estimate x, Estimate exponent)
    {
        if (exponent.Radius != 0 || !double.IsInteger(exponent.Middle) || Math.Abs(exponent.Middle) > int.MaxValue)
            return Exp(exponent * Ln(x));
        var error = Math.Abs(exponent.Middle) * ((x.Radius / Math.Abs(x.Middle)) + TwoU);
        double power = 1, square = x.Middle;
        for (var n = (int)Math.Abs(exponent.Middle); n > 0; n >>= 1, square *= square)
            power *= (n & 1) == 1 ? square : 1;
        var result = error < 0.01 ? Rounded(power, 1.01 * error * Math.Abs(power)) : Unknown;
        return exponent.Middle < 0 && result.IsKnown ? new Estimate(1, 0) / result : result;
    }

    /// <summary>Exact, or unknown if a whole number may lie within the bound.</summary>
    public static Estimate Floor(Estimate x) => Math.Floor(x.Middle) is var floor && Math.Abs(floor) < 1e15
        && x.Middle - floor > 2 * (x.Radius + TwoU) && floor + 1 - x.Middle > 2 * (x.Radius + TwoU) ? new(floor, 0) : Unknown;

    /// <summary>Null if a half may lie within the bound, so it does not matter which way halves go.</summary>
    public SmallFraction? Round(Estimate decimals)
    {
        if (decimals is not { Radius: 0, Middle: >= 0 and <= 15 })
            return null;
        var scale = SmallFraction.PowersOfTen[(int)decimals.Middle];
        return Floor((this * new Estimate(scale, 0)) + new Estimate(0.5, 0)) is { IsKnown: true } units ? new SmallFraction((long)units.Middle, scale) : null;
    }

    /// <summary>Null if the two may be equal.</summary>
    public int? CompareTo(Estimate other) => this + -other is var gap && Math.Abs(gap.Middle) > gap.Radius ? Math.Sign(gap.Middle) : null;

    // Adds the middle's own rounding, or underflow. The factor covers the roundings in working out the radius.
    private static Estimate Rounded(double middle, double radius) => new(middle, (radius + (Math.Abs(middle) * TwoU) + 1e-290) * (1 + (16 * TwoU)));

    private static double Polynomial(double x, ReadOnlySpan<double> coefficients)
    {
        var sum = 0.0;
        foreach (var coefficient in coefficients)
            sum = (sum * x) + coefficient;
        return sum;
    }
}
