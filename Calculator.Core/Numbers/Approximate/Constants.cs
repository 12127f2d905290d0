namespace Calculator.Core;

/// <summary>π and ln 2 to any precision. The best so far is remembered, which changes only the time taken.</summary>
internal static class Constants
{
    // A remembered value serves if it has this many bits more than are wanted. A new one gets room to serve again.
    private const int SpareBits = 64;
    private const int NewSpareBits = 320;

    private static Ball? _pi;
    private static Ball? _ln2;

    public static Ball Pi(int bits) => Remembered(ref _pi, bits, ComputePi);

    public static Ball Ln2(int bits) => Remembered(ref _ln2, bits, ComputeLn2);

    // The Chudnovskys' series, which gains over 47 bits a term.
    private static Ball ComputePi(int bits)
    {
        var scale = new Ball(10005, 0, 0, bits).Sqrt() * 426880;
        return scale / Sum(bits, count: (bits / 47) + 3, static k => new Summand(
            Up: -(BigInteger)((6 * k) - 5) * ((2 * k) - 1) * ((6 * k) - 1),
            Down: BigInteger.Pow(k, 3) * 10939058860032000,
            Weight: 13591409 + (545140134 * k)));
    }

    // ln 2 = 3/4 × the sum of (−1)ᵏ k!² / (2ᵏ (2k + 1)!), which gains over 3 bits a term.
    private static Ball ComputeLn2(int bits) =>
        Sum(bits, count: (bits / 3) + 3, static k => new Summand(Up: -k, Down: (8 * k) + 4, Weight: 3)).Scale(-2);

    private static Ball Remembered(ref Ball? best, int bits, Func<int, Ball> compute)
    {
        var calculation = Calculation.Current;
        calculation.SpendOnConstant(bits);
        var known = Volatile.Read(ref best);
        if (known is null || known.Bits < bits + SpareBits)
        {
            known = calculation.Prepaid(compute, bits + NewSpareBits);
            Volatile.Write(ref best, known);
        }

        return known.At(bits);
    }

    // The sum of weight(k) × ratio(1) × … × ratio(k). The terms alternate and shrink, so the tail is less than the
    // first one left out, which the callers put below 2^−bits.
    private static Ball Sum(int bits, int count, Func<long, Summand> summand)
    {
        var (_, down, total) = Split(1, count);
        var numerator = new Ball(total + (summand(0).Weight * down), 0, 0, bits);
        return (numerator / new Ball(down, 0, 0, bits)).Widen(-bits);

        // Halving the range keeps the integers balanced, and the sum exact until its one division.
        (BigInteger Up, BigInteger Down, BigInteger Total) Split(long from, long to)
        {
            // Paid for in advance: this only notices cancellation.
            Calculation.Current.Spend(0);
            if (to - from == 1)
            {
                var only = summand(from);
                return (only.Up, only.Down, only.Up * only.Weight);
            }

            var left = Split(from, (from + to) / 2);
            var right = Split((from + to) / 2, to);
            return (left.Up * right.Up, left.Down * right.Down, (left.Total * right.Down) + (left.Up * right.Total));
        }
    }

    /// <summary>One term of a series: its ratio is Up over Down.</summary>
    private readonly record struct Summand(BigInteger Up, BigInteger Down, BigInteger Weight);
}
