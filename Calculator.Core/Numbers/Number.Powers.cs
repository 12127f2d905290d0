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
        if (AreExact(x, exponent) && ExactRoot(x, exponent.ToRational().Denominator) is { } root)
            return WholePower(root, exponent.ToRational().Numerator);
        return Exp(exponent * Ln(x));
    }

    /// <summary>The square root, exact if it comes out even. Negative numbers are refused.</summary>
    public static Number Sqrt(Number x)
    {
        if (x.Sign < 0)
            throw Fail.Undefined("sqrt", "a number that is not negative", x.Brief);
        if (x.IsAroundZero)
            return PowerAroundZero(x, OneHalf);
        if (x.IsExact && ExactRoot(x, 2) is { } root)
            return root;
        return From(x.ToBall().Sqrt());
    }

    /// <summary>The cube root, exact if it comes out even.</summary>
    public static Number Cbrt(Number x) => Root(x, 3);

    /// <summary>The number that gives <paramref name="x"/> when raised to <paramref name="degree"/>.</summary>
    public static Number Root(Number x, Number degree)
    {
        if (degree.Sign == 0)
            throw Fail.Undefined("root", "a degree other than 0", "degree 0");

        // An odd root of a negative number needs an exact degree, even if that was only taken to be whole.
        if (x.LeansNegative && degree.IsInteger)
            degree = (BigInteger)degree;
        return Pow(x, 1 / degree);
    }

    /// <summary>The long side of a right triangle.</summary>
    public static Number Hypot(Number x, Number y) => Sqrt((x * x) + (y * y));

    private bool IsAroundZero => IsExactZero || _large is Ball { Sign: 0 };

    // A root makes a doubt near zero larger, so the result is the power of the bound, never a plain zero.
    private static Number PowerAroundZero(Number x, Number exponent)
    {
        var sign = exponent.Sign;
        if (sign == 0)
            return AtBoundary(x, 1);
        if (sign < 0)
            throw x.TinySign is null ? Fail.DivisionByZero() : Calculation.Current.TooLarge();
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
        var small = x._large is null && n < 64
            ? SmallFraction.Power(x._small.Reduced, new SmallFraction((int)n, 1))
            : SmallFraction.NoFit;
        if (small.Fits)
            return new(small);
        if (x.IsExact && ExactPower(x, n) is { } exact)
            return exact;
        if (!x.IsExact && n < 1024)
        {
            var half = WholePower(x, n / 2);
            return n.IsEven ? half * half : half * half * x;
        }

        // Exp refuses a result past the size limit before it does any work.
        var magnitude = x.IsAroundZero ? PowerAroundZero(x, n) : Exp(n * Ln(Abs(x)));
        return x.LeansNegative && !n.IsEven ? -magnitude : magnitude;
    }

    /// <summary>Null if it would have more digits than the size limit.</summary>
    private static Number? ExactPower(Number x, BigInteger n)
    {
        var fraction = x.ToRational();
        var isZeroOrUnit = fraction.Bits <= 1;
        if (isZeroOrUnit)
            return n.IsEven ? Abs(x) : x;
        var longerPart = BigInteger.Max(BigInteger.Abs(fraction.Numerator), fraction.Denominator);
        if ((double)n * BigInteger.Log10(longerPart) > Calculation.Current.Options.MaxNumberDigits + 1)
            return null;
        return From(new Rational(Integers.Pow(fraction.Numerator, (int)n), Integers.Pow(fraction.Denominator, (int)n)));
    }

    private static Number NegativePower(Number x, Number exponent)
    {
        if (exponent.IsInteger)
            return AtBoundary(exponent, WholePower(x, (BigInteger)exponent));
        if (!exponent.IsExact || exponent.ToRational().Denominator.IsEven)
        {
            const string Wanted = "a whole exponent or an odd root when the base is negative";
            throw Fail.Undefined("A power", Wanted, $"({x.Brief})^{exponent.Brief}");
        }

        var magnitude = Pow(-x, exponent);
        return exponent.ToRational().Numerator.IsEven ? magnitude : -magnitude;
    }

    // Apart from 1, no number is a power of a higher degree than its length in bits.
    private static Number? ExactRoot(Number x, BigInteger degree)
    {
        var fraction = x.ToRational();
        if (degree >= fraction.Bits)
            return x == 1 ? x : (Number?)null;
        if (WholeRoot(fraction.Denominator, (int)degree) is not { } denominator)
            return null;
        if (WholeRoot(fraction.Numerator, (int)degree) is not { } numerator)
            return null;
        return Exact(new Rational(numerator, denominator));
    }

    private static BigInteger? WholeRoot(BigInteger n, int degree)
    {
        var root = Integers.Root(n, degree);
        return Integers.Pow(root, degree) == n ? root : null;
    }
}
