namespace Calculator.Core;

public readonly partial struct Number
{
    private bool IsExactZero => _large is null && _small.Numerator == 0;

    // For choices where either answer is right near zero, so an approximation need not be sure of its sign.
    private bool LeansNegative => (TinySign ?? Approximation?.Middle.Sign ?? Sign) < 0;

    /// <summary>Exact if both sides are. It never overflows, but a result past the size limit is refused.</summary>
    public static Number operator +(Number left, Number right)
    {
        var sum = AreSmall(left, right) ? left._small + right._small : SmallFraction.NoFit;
        return sum.Fits ? new(sum) : AddLarge(left, right);
    }

    /// <inheritdoc cref="op_Addition"/>
    public static Number operator -(Number left, Number right) => left + -right;

    /// <inheritdoc cref="op_Addition"/>
    public static Number operator *(Number left, Number right)
    {
        var product = AreSmall(left, right) ? left._small * right._small : SmallFraction.NoFit;
        return product.Fits ? new(product) : MultiplyLarge(left, right);
    }

    /// <summary>The quotient, never truncated. A zero divisor is a <see cref="CalculatorException"/>.</summary>
    public static Number operator /(Number left, Number right) => left * Reciprocal(right);

    /// <summary>The remainder with the sign of the dividend, as in C#. See also <see cref="Mod"/>.</summary>
    public static Number operator %(Number left, Number right) => left - (right * Truncate(left / right));

    /// <summary>The opposite, which every number has. That of 0 is 0.</summary>
    public static Number operator -(Number value) => value._large switch
    {
        null => new Number(value._small.Negated),
        Rational fraction => new Number(-fraction),
        _ => new Number(-(Ball)value._large),
    };

    /// <summary>The number itself.</summary>
    public static Number operator +(Number value) => value;

    /// <summary>One more, whether or not the number is whole.</summary>
    public static Number operator ++(Number value) => value + 1;

    /// <summary>One less, whether or not the number is whole.</summary>
    public static Number operator --(Number value) => value - 1;

    /// <summary>The remainder with the sign of the divisor, as <c>mod</c> gives in a formula.</summary>
    public static Number Mod(Number dividend, Number divisor) => dividend - (divisor * Floor(dividend / divisor));

    /// <summary>The distance from zero. An approximation need not be sure of its sign.</summary>
    public static Number Abs(Number x) => x.LeansNegative ? -x : x;

    /// <summary>The lesser. Of two that cannot be told apart, an approximation that covers both.</summary>
    public static Number Min(Number x, Number y)
    {
        if (Overlap(x, y))
            return (x + y - Abs(x - y)) / 2;
        return y < x ? y : x;
    }

    /// <summary>The greater. Of two that cannot be told apart, an approximation that covers both.</summary>
    public static Number Max(Number x, Number y)
    {
        if (Overlap(x, y))
            return (x + y + Abs(x - y)) / 2;
        return y > x ? y : x;
    }

    private static bool AreSmall(in Number left, in Number right) => left._large is null && right._large is null;

    private static bool AreExact(in Number left, in Number right) => left.IsExact && right.IsExact;

    private static bool Overlap(Number x, Number y) =>
        !AreExact(x, y) && Sum(x, -y) is { Sign: 0, TinySign: null or 0 };

    private static Number Reciprocal(Number x)
    {
        if (x.Sign == 0)
            throw Fail.DivisionByZero();
        return x._large switch
        {
            null => new Number(new SmallFraction(1, 1) / x._small),
            Rational fraction => new Number(fraction.Reciprocal()),
            Ball { TinySign: not null } => throw Calculation.Current.TooLarge(),
            _ => new Number(1 / x.ToBall()),
        };
    }

    private static Number AddLarge(Number left, Number right) =>
        AreExact(left, right) ? From(left.ToRational() + right.ToRational()) : From(Sum(left, right));

    private static Ball Sum(Number left, Number right)
    {
        var (a, b) = Balls(left, right);
        if (left.IsExactZero)
            return b;
        if (right.IsExactZero)
            return a;
        var sum = a + b;
        if (a.TinySign is null || b.TinySign is null)
            return sum;
        var tinySign = a.TinySign == b.TinySign ? a.TinySign : 0;
        return Ball.AroundZero(sum.Top, sum.Bits, tinySign);
    }

    private static Number MultiplyLarge(Number left, Number right)
    {
        if (left.IsExactZero || right.IsExactZero)
            return Zero;
        if (AreExact(left, right))
            return From(left.ToRational() * right.ToRational());
        var (a, b) = Balls(left, right);
        var product = a * b;
        if (a.TinySign is null && b.TinySign is null)
            return From(product);
        var tinySign = (a.TinySign ?? a.Sign) * (b.TinySign ?? b.Sign);
        return From(Ball.AroundZero(product.Top, product.Bits, tinySign));
    }
}
