namespace Calculator.Core;

/// <summary>
/// What arithmetic on large numbers takes from the work budget, from their lengths in bits.
/// The shapes are those of <see cref="BigInteger"/>'s algorithms, scaled to about a nanosecond a unit.
/// </summary>
internal static class Cost
{
    public const int Name = 5;
    public const int Step = 10;
    public const int Item = 20;
    public const int Call = 100;
    public const int Character = 30;
    public const int SmallReduction = 400;
    public const int Unwinding = 15_000;
    public const int Sample = 1_000;

    public static long Add(long bits) => 100 + (bits / 16);

    // Schoolbook up to 32 words, then Karatsuba, which triples the work each time the length doubles.
    public static long Multiply(long a, long b)
    {
        var shorter = Words(Math.Min(a, b));
        var longer = Words(Math.Max(a, b));
        var pieces = 1L;
        while (shorter > 32)
        {
            shorter /= 2;
            longer /= 2;
            pieces *= 3;
        }

        return 100 + (pieces * (shorter + 4) * longer * 3 / 2);
    }

    public static long Divide(long dividend, long divisor) =>
        Add(dividend) + (3 * Multiply(Math.Max(dividend - divisor, 0), divisor));

    /// <summary>Turning this many decimal digits into a number.</summary>
    public static long Parse(long digits) => 4 * Multiply(2 * digits, 2 * digits);

    // One division, then Lehmer's algorithm, which is quadratic.
    public static long Gcd(long a, long b)
    {
        var words = Words(Math.Min(a, b));
        return Divide(Math.Max(a, b), Math.Min(a, b)) + (words * ((2 * words) + 150));
    }

    public static long Constant(long bits) => (20 * bits) + (30 * Multiply(bits, bits));

    private static long Words(long bits) => (bits / 32) + 1;
}
