namespace Calculator.Core;

/// <summary>
/// A fraction of two longs: the everyday number, which costs no allocation. It is reduced only when it would
/// otherwise overflow. Where even the reduced result is too large, or there is none, an operation gives
/// <see cref="NoFit"/>.
/// </summary>
internal readonly struct SmallFraction(long numerator, long denominator)
{
    // With this many bits between two fractions, no cross product, nor the sum of two, can overflow.
    private const int ShortBits = 62;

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
    public bool IsInteger => IsOverOne || Numerator % Denominator == 0;
    public static SmallFraction NoFit => new(0, 0);
    public SmallFraction Negated => new(-Numerator, Denominator);
    public SmallFraction Reduced => DividedBy((long)Gcd((ulong)Denominator, (ulong)Math.Abs(Numerator)));
    public long Floor => (Numerator / Denominator) - (Numerator % Denominator < 0 ? 1 : 0);
    private bool IsOverOne => _denominatorLessOne == 0;

    // Math.Abs would check for an overflow that cannot happen.
    private long Magnitude => Math.Max(Numerator, -Numerator);

    /// <summary>How many of its 64 bits the longer part leaves free.</summary>
    private long SpareBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => long.LeadingZeroCount(Magnitude | Denominator);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator +(SmallFraction a, SmallFraction b)
    {
        if (!AreShort(a, b))
            return AddLong(a, b);
        if (a.Denominator == b.Denominator)
            return new(a.Numerator + b.Numerator, a.Denominator);
        return new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator -(SmallFraction a, SmallFraction b) => a + b.Negated;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator *(SmallFraction a, SmallFraction b) =>
        AreShort(a, b) ? new(a.Numerator * b.Numerator, a.Denominator * b.Denominator) : MultiplyLong(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction operator /(SmallFraction a, SmallFraction b)
    {
        if (b.Numerator == 0)
            return NoFit;
        var reciprocal = new SmallFraction(b.Numerator < 0 ? -b.Denominator : b.Denominator, b.Magnitude);
        return a * reciprocal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallFraction From(decimal value)
    {
        // The parts are the units, from their low word to their high, and then the sign and scale.
        Span<int> parts = [0, 0, 0, 0];
        decimal.GetBits(value, parts);
        var units = ((long)parts[1] << 32) | (uint)parts[0];
        var fits = parts[2] == 0 && units >= 0 && value.Scale < PowersOfTen.Length;
        if (!fits)
            return NoFit;
        return new(parts[3] < 0 ? -units : units, PowersOfTen[value.Scale]);
    }

    /// <summary>The nearest decimal, with no trailing zeros.</summary>
    public decimal ToDecimal()
    {
        // Amounts are mostly so many hundredths, which need no division. 77/256 is about log10(2).
        var bits = (int)(64 - long.LeadingZeroCount(Denominator));
        var scale = (bits * 77) >> 8;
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
        if (!exponent.IsOverOne || exponent.Numerator is < 1 or > ShortBits)
            return NoFit;
        var bits = 64 - x.SpareBits;
        if (bits * exponent.Numerator > ShortBits)
            return NoFit;
        var power = x;
        for (var n = exponent.Numerator; n > 1; n--)
            power = new(power.Numerator * x.Numerator, power.Denominator * x.Denominator);
        return power;
    }

    /// <summary>Rounds halves away from zero, to from 0 to 18 decimals.</summary>
    public static SmallFraction Round(SmallFraction x, SmallFraction decimals)
    {
        if (!decimals.IsOverOne || (ulong)decimals.Numerator >= (ulong)PowersOfTen.Length)
            return NoFit;
        var scale = PowersOfTen[(int)decimals.Numerator];
        var mayOverflow = long.LeadingZeroCount(x.Magnitude) + long.LeadingZeroCount(scale) < 65;
        if (mayOverflow)
            return NoFit;
        var denominator = (ulong)x.Denominator;
        var units = (long)(((ulong)(x.Magnitude * scale) + (denominator / 2)) / denominator);
        return new(x.Numerator < 0 ? -units : units, scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(SmallFraction a, SmallFraction b) =>
        AreShort(a, b) ? Math.Sign((a.Numerator * b.Denominator) - (b.Numerator * a.Denominator)) : CompareLong(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreShort(SmallFraction a, SmallFraction b) => a.SpareBits + b.SpareBits >= 128 - ShortBits;

    private SmallFraction DividedBy(long factor) => new(Numerator / factor, Denominator / factor);

    private static int CompareLong(SmallFraction a, SmallFraction b) =>
        Math.BigMul(a.Numerator, b.Denominator).CompareTo(Math.BigMul(b.Numerator, a.Denominator));

    private static SmallFraction AddLong(SmallFraction a, SmallFraction b)
    {
        Calculation.Current.Spend(Cost.Item);
        var common = (long)Gcd((ulong)a.Denominator, (ulong)b.Denominator);
        var scaleA = b.Denominator / common;
        var scaleB = a.Denominator / common;
        var numerator = Math.BigMul(a.Numerator, scaleA) + Math.BigMul(b.Numerator, scaleB);
        return Fitted(numerator, Math.BigMul(a.Denominator, scaleA));
    }

    private static SmallFraction MultiplyLong(SmallFraction a, SmallFraction b) =>
        Fitted(Math.BigMul(a.Numerator, b.Numerator), Math.BigMul(a.Denominator, b.Denominator));

    private static SmallFraction Fitted(Int128 numerator, Int128 denominator)
    {
        if (!FitLongs(numerator, denominator))
        {
            Calculation.Current.Spend(Cost.SmallReduction);
            var common = Gcd(denominator, Int128.Abs(numerator));
            numerator /= common;
            denominator /= common;
        }

        return FitLongs(numerator, denominator) ? new((long)numerator, (long)denominator) : NoFit;
    }

    private static bool FitLongs(Int128 numerator, Int128 denominator) =>
        (Int128.Abs(numerator) | denominator) <= long.MaxValue;

    // Dividing 128 bits is slow, so it goes on in 64 as soon as it can.
    private static Int128 Gcd(Int128 a, Int128 b)
    {
        while (b != 0 && (a | b) > ulong.MaxValue)
            (a, b) = (b, a % b);
        return b == 0 ? a : Gcd((ulong)a, (ulong)b);
    }

    private static ulong Gcd(ulong a, ulong b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return a;
    }
}
