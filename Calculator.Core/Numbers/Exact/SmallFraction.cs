namespace Calculator.Core;

/// <summary>
/// A fraction of two longs: the everyday number, which costs no allocation. It is reduced only when it would
/// otherwise overflow. Where even the reduced result is too large, or there is none, an operation gives one that does not <see cref="Fits"/>.
/// </summary>
internal readonly struct SmallFraction(long numerator, long denominator)
{
    // Stored less one, so that the default is 0/1.
    private readonly long _denominatorLessOne = denominator - 1;

    public static ReadOnlySpan<long> PowersOfTen =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000,
    ];

    /// <summary>Never <see cref="long.MinValue"/>, so it can always be negated.</summary>
    public long Numerator { get; } = numerator;

    /// <summary>Always positive.</summary>
    public long Denominator => _denominatorLessOne + 1;

    public bool Fits => _denominatorLessOne >= 0;
    public bool IsInteger => _denominatorLessOne == 0 || Numerator % Denominator == 0;
    public static SmallFraction NoFit => new(0, 0);
    public SmallFraction Negated => new(-Numerator, Denominator);
    public SmallFraction Reduced => DividedBy((long)Gcd((ulong)Denominator, (ulong)Math.Abs(Numerator)));
    public long Floor => (Numerator / Denominator) - (Numerator % Denominator < 0 ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator +(SmallFraction a, SmallFraction b) =>
        !AreShort(a, b) ? AddLong(a, b)
        : a.Denominator == b.Denominator ? new(a.Numerator + b.Numerator, a.Denominator)
        : new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator -(SmallFraction a, SmallFraction b) => a + b.Negated;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator *(SmallFraction a, SmallFraction b) =>
        AreShort(a, b) ? new(a.Numerator * b.Numerator, a.Denominator * b.Denominator) : MultiplyLong(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator /(SmallFraction a, SmallFraction b) =>
        b.Numerator == 0 ? NoFit : a * new SmallFraction(b.Numerator < 0 ? -b.Denominator : b.Denominator, Math.Max(b.Numerator, -b.Numerator));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction From(decimal value)
    {
        Span<int> parts = [0, 0, 0, 0];
        decimal.GetBits(value, parts);
        var units = ((long)parts[1] << 32) | (uint)parts[0];
        return parts[2] == 0 && units >= 0 && value.Scale < PowersOfTen.Length ? new(parts[3] < 0 ? -units : units, PowersOfTen[value.Scale]) : NoFit;
    }

    /// <summary>The nearest decimal, with no trailing zeros.</summary>
    public decimal ToDecimal()
    {
        // Amounts are mostly so many hundredths, which need no division. 77/256 is about log10(2).
        var scale = (int)(64 - long.LeadingZeroCount(Denominator)) * 77 >> 8;
        if (PowersOfTen[scale] != Denominator)
            return (decimal)Numerator / Denominator;
        var units = (ulong)Math.Abs(Numerator);
        for (; scale > 0 && units % 10 == 0; scale--)
            units /= 10;
        return new decimal((int)units, (int)(units >> 32), 0, Numerator < 0, (byte)scale);
    }

    /// <summary>For a whole exponent from 1 up, small enough that nothing can overflow.</summary>
    public static SmallFraction Power(SmallFraction x, SmallFraction exponent)
    {
        if (exponent._denominatorLessOne != 0 || exponent.Numerator is < 1 or > 62 || (64 - SpareBits(x)) * exponent.Numerator > 62)
            return NoFit;
        var power = x;
        for (var n = exponent.Numerator; n > 1; n--)
            power = new(power.Numerator * x.Numerator, power.Denominator * x.Denominator);
        return power;
    }

    /// <summary>Rounds halves away from zero, to from 0 to 18 decimals.</summary>
    public static SmallFraction Round(SmallFraction x, SmallFraction decimals)
    {
        if (decimals._denominatorLessOne != 0 || (ulong)decimals.Numerator >= (ulong)PowersOfTen.Length)
            return NoFit;
        var (scale, magnitude) = (PowersOfTen[(int)decimals.Numerator], Math.Max(x.Numerator, -x.Numerator));
        if (long.LeadingZeroCount(magnitude) + long.LeadingZeroCount(scale) < 65)
            return NoFit;
        var units = (long)(((ulong)(magnitude * scale) + ((ulong)x.Denominator / 2)) / (ulong)x.Denominator);
        return new(x.Numerator < 0 ? -units : units, scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(SmallFraction a, SmallFraction b) =>
        AreShort(a, b) ? Math.Sign((a.Numerator * b.Denominator) - (b.Numerator * a.Denominator)) : CompareLong(a, b);

    // With 62 bits between the two, no cross product, nor the sum of two, can overflow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreShort(SmallFraction a, SmallFraction b) => SpareBits(a) + SpareBits(b) >= 128 - 62;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SpareBits(SmallFraction x) => long.LeadingZeroCount(Math.Max(x.Numerator, -x.Numerator) | x.Denominator);

    private SmallFraction DividedBy(long factor) => new(Numerator / factor, Denominator / factor);

    private static int CompareLong(SmallFraction a, SmallFraction b) => Math.BigMul(a.Numerator, b.Denominator).CompareTo(Math.BigMul(b.Numerator, a.Denominator));

    private static SmallFraction AddLong(SmallFraction a, SmallFraction b)
    {
        Calculation.Current.Spend(Cost.Item);
        var common = (long)Gcd((ulong)a.Denominator, (ulong)b.Denominator);
        long scaleA = b.Denominator / common, scaleB = a.Denominator / common;
        return Fitted(Math.BigMul(a.Numerator, scaleA) + Math.BigMul(b.Numerator, scaleB), Math.BigMul(a.Denominator, scaleA));
    }

    private static SmallFraction MultiplyLong(SmallFraction a, SmallFraction b) => Fitted(Math.BigMul(a.Numerator, b.Numerator), Math.BigMul(a.Denominator, b.Denominator));

    private static SmallFraction Fitted(Int128 numerator, Int128 denominator)
    {
        if ((Int128.Abs(numerator) | denominator) > long.MaxValue)
        {
            Calculation.Current.Spend(Cost.SmallReduction);
            var (a, b) = (denominator, Int128.Abs(numerator));
            while (b != 0 && (a | b) > ulong.MaxValue)
                (a, b) = (b, a % b);
            var common = b == 0 ? a : Gcd((ulong)a, (ulong)b);
            (numerator, denominator) = (numerator / common, denominator / common);
        }

        return (Int128.Abs(numerator) | denominator) <= long.MaxValue ? new((long)numerator, (long)denominator) : NoFit;
    }

    private static ulong Gcd(ulong a, ulong b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return a;
    }
}
