namespace Calculator.Core;

public readonly partial struct Number
{
    /// <summary>The base of natural logarithms. Read it where you use it: it takes the current precision.</summary>
    public static Number E => Exp(1);

    /// <summary>e to this power, exact only at 0. A result past the size limit is refused.</summary>
    public static Number Exp(Number x) => x.IsExactZero ? 1 : Approximate(x, Elementary.Exp);

    /// <summary>The natural logarithm, exact only at 1. Zero and negative numbers are refused.</summary>
    public static Number Ln(Number x)
    {
        if (x.Sign <= 0)
            throw Fail.Undefined("A logarithm", "a number above 0", x.Brief);
        if (x.IsExact && x == 1)
            return 0;
        if (x.TinySign is not null)
            throw Calculation.Current.TooLarge();

        // ln(1 + d) is within d² of d, which saves reading a long fraction to all its digits.
        var bits = Calculation.Current.Attempt.Bits;
        if (x._large is Rational fraction && fraction.Bits > bits)
        {
            var excess = (x - 1).ToBall();
            if (excess.Top < -bits)
                return From(excess.Widen(2 * excess.Top));
        }

        return Approximate(x, Elementary.Ln);
    }

    /// <summary>The logarithm to base 10, as <c>log</c> gives in a formula.</summary>
    public static Number Log(Number x) => Log(x, 10);

    /// <summary>The logarithm to base 2, exact for powers of two. Zero and negative numbers are refused.</summary>
    public static Number Log2(Number x) => Log(x, 2);

    /// <summary>The logarithm to any base, exact where it is a simple fraction: log(8, 4) is 1.5.</summary>
    public static Number Log(Number x, Number newBase)
    {
        if (newBase.Sign <= 0 || newBase == 1)
            throw Fail.Undefined("A logarithm", "a base above 0 other than 1", $"base {newBase.Brief}");
        var log = Ln(x) / Ln(newBase);
        if (log.IsExact || !AreExact(x, newBase))
            return log;
        return ExactLog(x, newBase, log.ToBall().Estimate()) ?? log;
    }

    /// <summary>The hyperbolic sine, exact only at 0. It keeps all its digits for tiny arguments.</summary>
    public static Number Sinh(Number x) => Odd(x, Elementary.Sinh);

    /// <summary>The hyperbolic cosine, from 1 up. A result past the size limit is refused.</summary>
    public static Number Cosh(Number x) => x.IsExactZero ? 1 : Approximate(x, Elementary.Cosh);

    /// <summary>The hyperbolic tangent, between −1 and 1, for an argument of any size.</summary>
    public static Number Tanh(Number x) => Odd(x, Elementary.Tanh);

    /// <summary>The inverse hyperbolic sine, which every number has.</summary>
    public static Number Asinh(Number x) => Odd(x, Elementary.Asinh);

    /// <summary>The inverse hyperbolic cosine. Numbers below 1 are refused.</summary>
    public static Number Acosh(Number x) =>
        x < 1 ? throw Fail.Undefined("acosh", "a number from 1 up", x.Brief) : 2 * Asinh(Sqrt((x - 1) / 2));

    /// <summary>The inverse hyperbolic tangent. Numbers not strictly between −1 and 1 are refused.</summary>
    public static Number Atanh(Number x) => Abs(x) >= 1
        ? throw Fail.Undefined("atanh", "a number strictly between -1 and 1", x.Brief)
        : Asinh(x / (Sqrt(1 - x) * Sqrt(1 + x)));

    // If log(x, base) is p/q in lowest terms, the base is a qth power, so q is at most its length in bits.
    private static Number? ExactLog(Number x, Number newBase, double estimate)
    {
        var most = Math.Min(newBase.ToRational().Bits, 1000);
        for (var q = 1; q <= most; q++)
        {
            var p = Math.Round(estimate * q);
            var isCandidate = Math.Abs((estimate * q) - p) < 1e-9 && Math.Abs(p) <= x.ToRational().Bits;
            if (!isCandidate)
                continue;
            var power = ExactRoot(newBase, q) is { } root ? WholePower(root, new BigInteger(p)) : 0;
            if (!power.IsExact || power != x)
                return null;
            return (Number)(long)p / q;
        }

        return null;
    }

    private static Number Odd(Number x, Func<Ball, Ball> function) =>
        x.IsExactZero ? x : Approximate(x, ball => Elementary.NearZero(ball, function));

    // An exact argument can be read to more bits, so its result always reaches the current precision, even outside
    // a calculation. The callers have dealt with the arguments whose result is zero, for which this would not end.
    private static Number Approximate(Number x, Func<Ball, Ball> function, int extraBits = 0)
    {
        var wanted = x.WorkingBits;
        for (var bits = wanted; ; bits *= 2)
        {
            var result = function(x.ToBall(bits + extraBits));

            // Each function here that is near zero at zero has the sign of its argument there.
            if (x.TinySign is not null && result.Sign == 0 && result.IsNarrow)
                return From(Ball.AroundZero(result.Top, wanted, x.TinySign));
            var isAccurate = result.Accuracy >= wanted - (Precision.GuardBits * 3 / 4);
            if (isAccurate || !x.IsExact || result.TinySign is not null)
                return From(result.At(wanted));
        }
    }
}
