namespace Calculator.Core;

/// <summary>A fraction of any size, in lowest terms, with a positive denominator.</summary>
internal sealed class Rational(BigInteger numerator, BigInteger denominator)
{
    public BigInteger Numerator { get; } = numerator;
    public BigInteger Denominator { get; } = denominator;

    /// <summary>The length of the longer part.</summary>
    public long Bits => Math.Max(Integers.Bits(Numerator), Integers.Bits(Denominator));

    /// <summary>The logarithm of the magnitude, to about ten decimals.</summary>
    public double Log10 => BigInteger.Log10(BigInteger.Abs(Numerator)) - BigInteger.Log10(Denominator);

    /// <summary>How many decimals it has. They end only if the denominator has no factors but 2 and 5.</summary>
    public int? CountDecimals()
    {
        var twos = (int)BigInteger.TrailingZeroCount(Denominator);
        var fives = (int)Math.Round(BigInteger.Log(Denominator >> twos, 5));
        return Integers.Pow(5, fives) << twos == Denominator ? Math.Max(twos, fives) : null;
    }

    public static Rational Reduce(BigInteger numerator, BigInteger denominator)
    {
        var common = Integers.Gcd(numerator, denominator);
        return new(Integers.Divide(numerator, common), Integers.Divide(denominator, common));
    }

    // A sum can only share a factor with what its denominators shared, which keeps the second gcd short.
    public static Rational operator +(Rational a, Rational b)
    {
        var common = Integers.Gcd(a.Denominator, b.Denominator);
        var scaleA = Integers.Divide(b.Denominator, common);
        var scaleB = Integers.Divide(a.Denominator, common);
        var top = Integers.Multiply(a.Numerator, scaleA) + Integers.Multiply(b.Numerator, scaleB);
        var shared = Integers.Gcd(top, common);
        return new(Integers.Divide(top, shared), Integers.Multiply(scaleB, Integers.Divide(b.Denominator, shared)));
    }

    public static Rational operator *(Rational a, Rational b)
    {
        var one = Reduce(a.Numerator, b.Denominator);
        var other = Reduce(b.Numerator, a.Denominator);
        var numerator = Integers.Multiply(one.Numerator, other.Numerator);
        return new(numerator, Integers.Multiply(one.Denominator, other.Denominator));
    }

    public static Rational operator -(Rational x) => new(-x.Numerator, x.Denominator);

    public static int Compare(Rational a, Rational b) =>
        Integers.Multiply(a.Numerator, b.Denominator).CompareTo(Integers.Multiply(b.Numerator, a.Denominator));

    public Rational Reciprocal() => Numerator.Sign < 0 ? new(-Denominator, -Numerator) : new(Denominator, Numerator);

    public BigInteger Floor() =>
        Integers.Divide(Numerator.Sign < 0 ? Numerator - Denominator + 1 : Numerator, Denominator);

    /// <summary>The number in units of 10^<paramref name="place"/>, as a fraction that is not reduced.</summary>
    public (BigInteger Top, BigInteger Bottom) InUnits(int place)
    {
        var scale = Integers.PowerOfTen(Math.Abs(place));
        return place < 0
            ? (Integers.Multiply(Numerator, scale), Denominator)
            : (Numerator, Integers.Multiply(Denominator, scale));
    }

    /// <summary>The number in whole units of 10^<paramref name="place"/>, cut toward zero.</summary>
    public (BigInteger Units, bool WasCut) Cut(int place)
    {
        var (top, bottom) = InUnits(place);
        var units = Integers.Divide(top, bottom);
        return (units, Integers.Multiply(units, bottom) != top);
    }

    public bool IsLongerThan(int digits) =>
        Integers.IsLongerThan(Numerator, digits) || Integers.IsLongerThan(Denominator, digits);
}
