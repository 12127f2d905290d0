namespace Calculator.Core;

/// <summary>
/// A hardware number with a bound on its error, for <see cref="Operation.Estimation"/>. The bounds rest only on IEEE
/// 754, which rounds + − × ÷ √ to within u = 2^−53, and not on the system's exp or log. Where nothing is certain, as
/// outside a function's domain, the result is <see cref="Unknown"/>.
/// </summary>
public readonly struct Estimate
{
    /// <summary>No estimate that is known reaches 10 to this power.</summary>
    internal const int LargestPowerOfTen = 300;

    private const double TwoU = 2.220446049250313e-16;

    // More than any underflow can lose.
    private const double Tiny = 1e-290;

    // 128u. Each series below is within 60u of its function.
    private const double SeriesError = 64 * TwoU;

    private const double Sqrt2 = 1.4142135623730951;
    private const double Log2OfE = 1.4426950408889634;
    private const double Ln2 = 0.6931471805599453;

    // The high part of ln 2 has 32 bits, so its multiples are exact.
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;

    internal Estimate(double middle, double radius)
    {
        Middle = middle;
        Radius = radius;
    }

    /// <summary>Any sum with it is unknown too.</summary>
    public static Estimate Unknown => new(double.NaN, double.NaN);

    /// <summary>Its value, if that is certainly this whole number. The result of a sum never is.</summary>
    public int? Whole => Radius == 0 && Math.Abs(Middle) <= int.MaxValue ? (int)Middle : null;

    /// <summary>1 or -1, or null if it may be zero.</summary>
    public int? Sign => Math.Abs(Middle) > Radius ? Math.Sign(Middle) : null;

    /// <summary>The true value is within <see cref="Radius"/> of this.</summary>
    internal double Middle { get; }

    internal double Radius { get; }
    internal static Estimate Pi => Rounded(Math.PI, 0);
    internal static Estimate E => Rounded(Math.E, 0);
    internal bool IsKnown => Math.Abs(Middle) + Radius < 1e300;

    // 1/n!, from n = 13 down to 0.
    private static ReadOnlySpan<double> ExpCoefficients =>
    [
        1 / 6227020800.0, 1 / 479001600.0, 1 / 39916800.0, 1 / 3628800.0, 1 / 362880.0, 1 / 40320.0, 1 / 5040.0,
        1 / 720.0, 1 / 120.0, 1 / 24.0, 1 / 6.0, 0.5, 1, 1,
    ];

    // 1/n, for odd n from 21 down to 1.
    private static ReadOnlySpan<double> AtanhCoefficients =>
        [1 / 21.0, 1 / 19.0, 1 / 17.0, 1 / 15.0, 1 / 13.0, 1 / 11.0, 1 / 9.0, 1 / 7.0, 0.2, 1 / 3.0, 1];

    internal static Estimate From(SmallFraction x)
    {
        if (x.Denominator == 1 && Math.Abs(x.Numerator) < 1L << 53)
            return new(x.Numerator, 0);

        // Two conversions and a division round once each.
        var middle = (double)x.Numerator / x.Denominator;
        return Rounded(middle, Math.Abs(middle) * TwoU);
    }

    /// <summary>The whole number, with no error.</summary>
    public static implicit operator Estimate(int x) => new(x, 0);

    /// <summary>The difference, with both errors and its own rounding.</summary>
    public static Estimate operator -(Estimate a, Estimate b) => a + -b;

    /// <summary>The opposite, with the same error.</summary>
    public static Estimate operator -(Estimate x) => new(-x.Middle, x.Radius);

    /// <summary>The sum, with both errors and its own rounding.</summary>
    public static Estimate operator +(Estimate a, Estimate b) => Rounded(a.Middle + b.Middle, a.Radius + b.Radius);

    /// <summary>The product, with both errors and its own rounding.</summary>
    public static Estimate operator *(Estimate a, Estimate b) =>
        Rounded(a.Middle * b.Middle, (Math.Abs(a.Middle) * b.Radius) + ((Math.Abs(b.Middle) + b.Radius) * a.Radius));

    /// <summary>The quotient, which is unknown if the divisor may be near zero.</summary>
    public static Estimate operator /(Estimate a, Estimate b)
    {
        var isClearOfZero = Math.Abs(b.Middle) > 2 * b.Radius;
        if (!isClearOfZero)
            return Unknown;
        var quotient = a.Middle / b.Middle;
        var spread = a.Radius + (Math.Abs(quotient) * b.Radius) + Tiny;
        return Rounded(quotient, spread / (Math.Abs(b.Middle) - b.Radius));
    }

    internal static Estimate Abs(Estimate x) => new(Math.Abs(x.Middle), x.Radius);

    internal static Estimate Max(Estimate a, Estimate b) =>
        new(Math.Max(a.Middle, b.Middle), Math.Max(a.Radius, b.Radius));

    internal static Estimate Sqrt(Estimate x)
    {
        var root = Math.Sqrt(x.Middle);
        return x.Middle > x.Radius ? Rounded(root, x.Radius / root) : Unknown;
    }

    // e^x = 2^k × e^r with |r| < 0.35. Thirteen terms leave a tail below u/16, and their 27 roundings count at most
    // double where the terms alternate. e^δ − 1 ≤ δ + δ².
    internal static Estimate Exp(Estimate x)
    {
        var isInRange = Math.Abs(x.Middle) < 660 && x.Radius < 0.5;
        if (!isInRange)
            return Unknown;
        var k = Math.Round(x.Middle * Log2OfE);
        var r = x.Middle - (k * Ln2High) - (k * Ln2Low);
        var power = Math.ScaleB(Polynomial(r, ExpCoefficients), (int)k);
        var carried = 1.001 * x.Radius * (1 + x.Radius);
        return Rounded(power, power * (carried + SeriesError));
    }

    // ln x = k ln 2 + 2 atanh s with |s| < 0.18. Eleven terms, all positive, leave a tail below u/64, and the sum
    // is at least half of either part, so little cancels.
    internal static Estimate Ln(Estimate x)
    {
        var isClearlyPositive = x.Middle > 2 * x.Radius && x.Middle > Tiny;
        if (!isClearlyPositive)
            return Unknown;
        var k = Math.ILogB(x.Middle * Sqrt2);
        var m = Math.ScaleB(x.Middle, -k);
        var s = (m - 1) / (m + 1);
        var ln = (k * Ln2) + (2 * s * Polynomial(s * s, AtanhCoefficients));
        var carried = x.Radius / (x.Middle - x.Radius);
        return Rounded(ln, carried + (Math.Abs(ln) * SeriesError));
    }

    /// <summary>The power. Unless the exponent is <see cref="Whole"/>, it needs a base above zero.</summary>
    public static Estimate Pow(Estimate x, Estimate exponent)
    {
        var isWhole = exponent.Radius == 0 && double.IsInteger(exponent.Middle);
        if (!isWhole || Math.Abs(exponent.Middle) > int.MaxValue)
            return Exp(exponent * Ln(x));
        var power = WholePower(x, (int)Math.Abs(exponent.Middle));
        return exponent.Middle < 0 && power.IsKnown ? new Estimate(1, 0) / power : power;
    }

    /// <summary>Exact, or unknown if a whole number may lie within the bound.</summary>
    internal static Estimate Floor(Estimate x)
    {
        var floor = Math.Floor(x.Middle);
        var margin = 2 * (x.Radius + TwoU);
        var isClear = x.Middle - floor > margin && floor + 1 - x.Middle > margin;
        return isClear && Math.Abs(floor) < 1e15 ? new(floor, 0) : Unknown;
    }

    /// <summary>Null if a half may lie within the bound, so it does not matter which way halves go.</summary>
    internal SmallFraction? Round(Estimate decimals)
    {
        if (decimals is not { Radius: 0, Middle: >= 0 and <= 15 })
            return null;
        var scale = SmallFraction.PowersOfTen[(int)decimals.Middle];
        var units = Floor((this * new Estimate(scale, 0)) + new Estimate(0.5, 0));
        return units.IsKnown ? new SmallFraction((long)units.Middle, scale) : null;
    }

    /// <summary>Null if the two may be equal.</summary>
    internal int? CompareTo(Estimate other) => (this - other).Sign;

    // Multiplying out rounds at most n times, and (1 + ε)ⁿ − 1 < 1.01nε while nε is below 0.01.
    private static Estimate WholePower(Estimate x, int n)
    {
        var error = n * ((x.Radius / Math.Abs(x.Middle)) + TwoU);
        var power = 1.0;
        var square = x.Middle;
        for (var rest = n; rest > 0; rest >>= 1)
        {
            if (int.IsOddInteger(rest))
                power *= square;
            square *= square;
        }

        return error < 0.01 ? Rounded(power, 1.01 * error * Math.Abs(power)) : Unknown;
    }

    // Adds the middle's own rounding, or underflow. The factor covers the roundings in working out the radius.
    private static Estimate Rounded(double middle, double radius) =>
        new(middle, (radius + (Math.Abs(middle) * TwoU) + Tiny) * (1 + (16 * TwoU)));

    private static double Polynomial(double x, ReadOnlySpan<double> coefficients)
    {
        var sum = 0.0;
        foreach (var coefficient in coefficients)
            sum = (sum * x) + coefficient;
        return sum;
    }
}
