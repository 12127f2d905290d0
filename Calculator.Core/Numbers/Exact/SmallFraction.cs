using System.Runtime.CompilerServices;

namespace Calculator.Core;

/// <summary>
/// A fraction of two longs: the everyday number, which costs no allocation. It is reduced only when it would
/// otherwise overflow. Each Try method gives false if even the reduced result does not fit.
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

    public bool IsInteger => _denominatorLessOne == 0 || Numerator % Denominator == 0;

    public SmallFraction Negated => new(-Numerator, Denominator);

    public SmallFraction Reciprocal => Numerator < 0 ? new(-Denominator, -Numerator) : new(Denominator, Numerator);

    public SmallFraction Reduced
    {
        get
        {
            var common = (long)Gcd((ulong)Denominator, (ulong)Math.Abs(Numerator));
            return new(Numerator / common, Denominator / common);
        }
    }

    public long Floor
    {
        get
        {
            var (quotient, remainder) = Math.DivRem(Numerator, Denominator);
            return remainder < 0 ? quotient - 1 : quotient;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(SmallFraction a, SmallFraction b, out SmallFraction sum)
    {
        if (!AreShort(a, b))
            return TryAddLong(a, b, out sum);
        sum = a.Denominator == b.Denominator
            ? new(a.Numerator + b.Numerator, a.Denominator)
            : new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryMultiply(SmallFraction a, SmallFraction b, out SmallFraction product)
    {
        if (!AreShort(a, b))
            return TryMultiplyLong(a, b, out product);
        product = new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFrom(decimal value, out SmallFraction small)
    {
        Span<int> parts = [0, 0, 0, 0];
        decimal.GetBits(value, parts);
        var units = ((long)parts[1] << 32) | (uint)parts[0];
        var fits = parts[2] == 0 && units >= 0 && value.Scale < PowersOfTen.Length;
        small = fits ? new(parts[3] < 0 ? -units : units, PowersOfTen[value.Scale]) : default;
        return fits;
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

    /// <summary>Rounds halves away from zero. Gives false unless the decimals are from 0 to 18 and the digits fit.</summary>
    public static bool TryRound(SmallFraction x, SmallFraction decimals, out SmallFraction rounded)
    {
        rounded = default;
        if (decimals._denominatorLessOne != 0 || (ulong)decimals.Numerator >= (ulong)PowersOfTen.Length)
            return false;
        var scale = PowersOfTen[(int)decimals.Numerator];
        if (Math.BigMul((ulong)Math.Abs(x.Numerator), (ulong)scale, out var scaled) != 0 || scaled > long.MaxValue)
            return false;
        var units = (long)((scaled + ((ulong)x.Denominator / 2)) / (ulong)x.Denominator);
        rounded = new(x.Numerator < 0 ? -units : units, scale);
        return true;
    }

    public static int Compare(SmallFraction a, SmallFraction b) =>
        Math.BigMul(a.Numerator, b.Denominator).CompareTo(Math.BigMul(b.Numerator, a.Denominator));

    // With 62 bits between the two, no cross product, nor the sum of two, can overflow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreShort(SmallFraction a, SmallFraction b) => SpareBits(a) + SpareBits(b) >= 128 - 62;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SpareBits(SmallFraction x) => long.LeadingZeroCount(Math.Max(x.Numerator, -x.Numerator) | x.Denominator);

    private static bool TryAddLong(SmallFraction a, SmallFraction b, out SmallFraction sum)
    {
        Calculation.Current.Spend(Cost.Item);
        var common = (long)Gcd((ulong)a.Denominator, (ulong)b.Denominator);
        long scaleA = b.Denominator / common, scaleB = a.Denominator / common;
        return TryFit(Math.BigMul(a.Numerator, scaleA) + Math.BigMul(b.Numerator, scaleB), Math.BigMul(a.Denominator, scaleA), out sum);
    }

    private static bool TryMultiplyLong(SmallFraction a, SmallFraction b, out SmallFraction product) =>
        TryFit(Math.BigMul(a.Numerator, b.Numerator), Math.BigMul(a.Denominator, b.Denominator), out product);

    private static bool TryFit(Int128 numerator, Int128 denominator, out SmallFraction result)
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

        result = new((long)numerator, (long)denominator);
        return (Int128.Abs(numerator) | denominator) <= long.MaxValue;
    }

    private static ulong Gcd(ulong a, ulong b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return a;
    }
}
