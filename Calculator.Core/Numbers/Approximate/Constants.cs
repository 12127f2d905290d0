namespace Calculator.Core;

/// <summary>π and ln 2 to any precision. The best value so far is remembered, which changes only the time taken.</summary>
internal static class Constants
{
    private static Ball? _pi;
    private static Ball? _ln2;

    // The Chudnovskys' series, which gains over 47 bits a term.
    public static Ball Pi(int bits) => Remembered(ref _pi, bits, static bits =>
        new Ball(10005, 0, 0, bits).Sqrt() * 426880 / Sum(bits, (bits / 47) + 3, static k => (
            -(BigInteger)((6 * k) - 5) * ((2 * k) - 1) * ((6 * k) - 1),
            BigInteger.Pow(k, 3) * 10939058860032000,
            13591409 + (545140134 * k))));

    // ln 2 = 3/4 × the sum of (−1)ᵏ k!² / (2ᵏ (2k + 1)!), which gains over 3 bits a term.
    public static Ball Ln2(int bits) => Remembered(ref _ln2, bits, static bits =>
        Sum(bits, (bits / 3) + 3, static k => (-k, (8 * k) + 4, 3)).Scale(-2));

    private static Ball Remembered(ref Ball? best, int bits, Func<int, Ball> compute)
    {
        var calculation = Calculation.Current;
        calculation.SpendOnConstant(bits);
        var known = Volatile.Read(ref best);
        if (known is null || known.Bits < bits + 64)
            Volatile.Write(ref best, known = calculation.Prepaid(compute, bits + 320));
        return known.At(bits);
    }

    // The sum of weight(k) × ratio(1) × … × ratio(k). The terms alternate and shrink, so the tail is less than the
    // first one left out, which the callers put below 2^−bits.
    private static Ball Sum(int bits, int terms, Func<long, (BigInteger Up, BigInteger Down, BigInteger Weight)> term)
    {
        var (_, down, total) = Split(1, terms);
        return (new Ball(total + (term(0).Weight * down), 0, 0, bits) / new Ball(down, 0, 0, bits)).Widen(-bits);

        // Halving the range keeps the integers balanced, and the sum exact until its one division.
        (BigInteger Up, BigInteger Down, BigInteger Total) Split(long from, long to)
        {
            // Paid for in advance: this only notices cancellation.
            Calculation.Current.Spend(0);
            if (to - from == 1)
            {
                var (up, down, weight) = term(from);
                return (up, down, up * weight);
            }

            var left = Split(from, (from + to) / 2);
            var right = Split((from + to) / 2, to);
            return (left.Up * right.Up, left.Down * right.Down, (left.Total * right.Down) + (left.Up * right.Total));
        }
    }
}
