namespace Calculator.Core;

/// <summary>Counting and divisibility. Results that would pass the size limit are refused before any work.</summary>
internal static class WholeNumbers
{
    public static Number Factorial(Number x)
    {
        var n = Count("factorial", x);

        // n! > (n/e)^n
        RequireRoom((double)n * (BigInteger.Log10(n + 1) - 0.435));
        return ((Number)Integers.Product(1, (int)n)).WithinLimit();
    }

    public static Number Choose(Number from, Number taken)
    {
        var n = Count("choose", from);
        var k = Count("choose", taken);
        if (k > n)
            return 0;
        k = BigInteger.Min(k, n - k);

        // choose(n, k) ≥ (n/k)^k
        RequireRoom((double)k * (BigInteger.Log10(n + 1) - BigInteger.Log10(k + 1)));
        var ordered = Integers.Product(n - k + 1, (int)k);
        Number ways = Integers.Divide(ordered, Integers.Product(1, (int)k));
        return ways.WithinLimit();
    }

    public static Number Gcd(Number a, Number b) => Integers.Gcd((BigInteger)a, (BigInteger)b);

    public static Number Lcm(Number a, Number b) => a == 0 || b == 0 ? 0 : Number.Abs(a / Gcd(a, b) * b);

    private static BigInteger Count(string operation, Number x) => x.IsInteger && x.Sign >= 0
        ? (BigInteger)x
        : throw Fail.Undefined(operation, "a whole number from 0 up", x.Brief);

    // The estimate is NaN when both counts are too large for a double to tell apart.
    private static void RequireRoom(double digits)
    {
        if (digits is double.NaN || digits > Calculation.Current.Options.MaxNumberDigits)
            throw Calculation.Current.TooLarge();
    }
}
