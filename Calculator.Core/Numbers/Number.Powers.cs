namespace Calculator.Core;

public readonly partial struct Number
{
    /// <summary>Any real power, exact wherever it is rational. 0^0 is 1, and odd roots of negatives are real.</summary>
    public static Number Pow(Number x, Number exponent)
    {
        if (exponent.IsExact && exponent.IsInteger)
            return WholePower(x, (BigInteger)exponent);
        if (x.Sign < 0)
            return NegativePower(x, exponent);
        if (x.IsAroundZero)
            return PowerAroundZero(x, exponent);
        if (exponent.IsExact && exponent == OneHalf)
            return Sqrt(x);
        if (x.IsExact && exponent.IsExact && ExactRoot(x, exponent.ToRational().Denominator) is { } root)
            return WholePower(root, exponent.ToRational().Numerator);
        return Exp(exponent * Ln(x));
    }

    /// <summary>The square root, exact if it comes out even.</summary>
    public static Number Sqrt(Number x) =>
        x.Sign < 0 ? throw Fail.Undefined("sqrt", "a number that is not negative", x.Brief)
        : x.IsAroundZero ? PowerAroundZero(x, OneHalf)
        : (x.IsExact ? ExactRoot(x, 2) : null) ?? From(x.ToBall().Sqrt());

    /// <summary>The cube root, exact if it comes out even.</summary>
    public static Number Cbrt(Number x) => Root(x, 3);

    /// <summary>The number that gives <paramref name="x"/> when raised to <paramref name="degree"/>.</summary>
    public static Number Root(Number x, Number degree) => degree.Sign == 0
        ? throw Fail.Undefined("root", "a degree other than 0", "degree 0")
        : Pow(x, 1 / (x.LeansNegative && degree.IsInteger ? (BigInteger)degree : degree));

    /// <summary>The long side of a right triangle.</summary>
    public static Number Hypot(Number x, Number y) => Sqrt((x * x) + (y * y));

    private bool IsAroundZero => IsExactZero || _large is Ball { Sign: 0 };

    // A root makes a doubt near zero larger, so the result is the power of the bound, never a plain zero.
    private static Number PowerAroundZero(Number x, Number exponent)
    {
        if (exponent.Sign <= 0)
            return exponent.Sign == 0 ? AtBoundary(x, 1) : throw (x.TinySign is null ? Fail.DivisionByZero() : Calculation.Current.TooLarge());
        if (x.Approximation is not { } ball)
            return 0;
        var bound = Exp(exponent * ball.Top * Ln(2)).ToBall();
        return From(Ball.AroundZero(bound.Top, bound.Bits, ball.TinySign * ball.TinySign));
    }

    private static Number WholePower(Number x, BigInteger n)
    {
        if (n.Sign < 0)
            return WholePower(1 / x, -n);
        if (n.IsZero)
            return 1;
        if (x._large is null && n < 64 && SmallFraction.Power(x._small.Reduced, new((int)n, 1)) is { Fits: true } small)
            return new(small);
        if (x.IsExact)
        {
            var fraction = x.ToRational();
            if (fraction.Bits <= 1)
                return n.IsEven ? Abs(x) : x;
            var digits = (double)n * BigInteger.Log10(BigInteger.Max(BigInteger.Abs(fraction.Numerator), fraction.Denominator));
            if (digits <= Calculation.Current.Options.MaxNumberDigits + 1)
                return From(new Rational(Integers.Pow(fraction.Numerator, (int)n), Integers.Pow(fraction.Denominator, (int)n)));
        }
        else if (n < 1024)
        {
            var half = WholePower(x, n / 2);
            return n.IsEven ? half * half : half * half * x;
        }

        // Exp refuses a result past the size limit before it does any work.
        var magnitude = x.IsAroundZero ? PowerAroundZero(x, n) : Exp(n * Ln(Abs(x)));
        return x.LeansNegative && !n.IsEven ? -magnitude : magnitude;
    }

    private static Number NegativePower(Number x, Number exponent)
    {
        if (exponent.IsInteger)
            return AtBoundary(exponent, WholePower(x, (BigInteger)exponent));
        if (!exponent.IsExact || exponent.ToRational().Denominator.IsEven)
            throw Fail.Undefined("A power", "a whole exponent or an odd root when the base is negative", $"({x.Brief})^{exponent.Brief}");
        var magnitude = Pow(-x, exponent);
        return exponent.ToRational().Numerator.IsEven ? magnitude : -magnitude;
    }

    // Apart from 1, no number is a power of a higher degree than its length in bits.
    private static Number? ExactRoot(Number x, BigInteger degree)
    {
        var fraction = x.ToRational();
        if (degree >= fraction.Bits)
            return x == 1 ? x : (Number?)null;
        return WholeRoot(fraction.Denominator) is { } denominator && WholeRoot(fraction.Numerator) is { } numerator
            ? Exact(new Rational(numerator, denominator))
            : (Number?)null;

        BigInteger? WholeRoot(BigInteger n) => Integers.Root(n, (int)degree) is var root && Integers.Pow(root, (int)degree) == n ? root : null;
    }
}
