namespace Calculator.Core;

/// <summary>Whole-number arithmetic in which each step is charged to the work budget before it is taken.</summary>
internal static class Integers
{
    public static long Bits(BigInteger n) => BigInteger.Abs(n).GetBitLength();

    public static BigInteger Multiply(BigInteger a, BigInteger b)
    {
        Calculation.Current.Spend(Cost.Multiply(Bits(a), Bits(b)));
        return a * b;
    }

    /// <summary>Rounds toward zero.</summary>
    public static BigInteger Divide(BigInteger a, BigInteger b)
    {
        if (b.IsOne)
            return a;
        Calculation.Current.Spend(Cost.Divide(Bits(a), Bits(b)));
        return a / b;
    }

    public static BigInteger Gcd(BigInteger a, BigInteger b)
    {
        if (a.IsOne || b.IsOne)
            return BigInteger.One;
        Calculation.Current.Spend(Cost.Gcd(Bits(a), Bits(b)));
        return BigInteger.GreatestCommonDivisor(a, b);
    }

    public static BigInteger Pow(BigInteger n, int exponent)
    {
        var half = Bits(n) * exponent / 2;
        Calculation.Current.Spend(Cost.Multiply(half, half));
        return BigInteger.Pow(n, exponent);
    }

    public static BigInteger PowerOfTen(int exponent) =>
        exponent < SmallFraction.PowersOfTen.Length ? SmallFraction.PowersOfTen[exponent] : Pow(10, exponent);

    /// <summary>The product of some numbers in a row, in halves so that the factors stay balanced.</summary>
    public static BigInteger Product(BigInteger first, int count) => count switch
    {
        0 => BigInteger.One,
        1 => first,
        _ => Multiply(Product(first, count / 2), Product(first + (count / 2), count - (count / 2))),
    };

    /// <summary>The largest whole number whose power of this degree is at most <paramref name="n"/>.</summary>
    public static BigInteger Root(BigInteger n, int degree)
    {
        if (n.IsZero)
            return n;

        // Newton's steps fall to the root from any start above it. The root of the top half is a close one.
        var half = (int)(Bits(n) / degree / 2);
        var root = half <= 20
            ? new BigInteger(Math.Pow(2, BigInteger.Log(n, 2) / degree)) + 2
            : (Root(n >> (half * degree), degree) + 1) << half;
        while (true)
        {
            var quotient = Divide(n, degree == 2 ? root : Pow(root, degree - 1));
            var next = ((root * (degree - 1)) + quotient) / degree;
            if (next >= root)
                return root;
            root = next;
        }
    }

    public static bool IsLongerThan(BigInteger n, int digits)
    {
        if (Bits(n) <= 3L * digits)
            return false;
        var excess = BigInteger.Log10(BigInteger.Abs(n)) - digits;
        return Math.Abs(excess) > 1e-6 ? excess > 0 : BigInteger.Abs(n) >= PowerOfTen(digits);
    }

    /// <summary>The decimal digits. BigInteger's own way is quadratic, so long numbers are split first.</summary>
    public static string Print(BigInteger n)
    {
        // A bit is about 0.3 digits, so this is half of them.
        var lowDigits = (int)(Bits(n) * 0.15);
        if (lowDigits < 500)
        {
            Calculation.Current.Spend(2 * Cost.Multiply(Bits(n), Bits(n)));
            return n.ToString(CultureInfo.InvariantCulture);
        }

        Calculation.Current.Spend(Cost.Divide(Bits(n), Bits(n) / 2));
        var (high, low) = BigInteger.DivRem(n, PowerOfTen(lowDigits));
        return Print(high) + Print(BigInteger.Abs(low)).PadLeft(lowDigits, '0');
    }
}
