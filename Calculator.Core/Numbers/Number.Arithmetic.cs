namespace Calculator.Core;

public readonly partial struct Number
{
    private bool IsExactZero => _large is null && _small.Numerator == 0;

    public static Number operator +(Number left, Number right) =>
        left._large is null && right._large is null && left._small + right._small is { Fits: true } sum ? new(sum) : AddLarge(left, right);

    public static Number operator *(Number left, Number right) =>
        left._large is null && right._large is null && left._small * right._small is { Fits: true } product ? new(product) : MultiplyLarge(left, right);

    /// <summary>The quotient, never truncated. A zero divisor is a <see cref="CalculatorException"/>.</summary>
    public static Number operator /(Number left, Number right) => right.Sign == 0 ? throw Fail.DivisionByZero() : left * right._large switch
    {
        null => new Number(new SmallFraction(1, 1) / right._small),
        Rational fraction => new Number(fraction.Reciprocal()),
        Ball { TinySign: not null } => throw Calculation.Current.TooLarge(),
        _ => new Number(1 / right.ToBall()),
    };

    /// <summary>The remainder with the sign of the dividend, as for any C# number. See also <see cref="Mod"/>.</summary>
    public static Number operator %(Number left, Number right) => left - (right * Truncate(left / right));

    public static Number operator -(Number value) => value._large switch
    {
        null => new Number(value._small.Negated),
        Rational fraction => new Number(-fraction),
        _ => new Number(-(Ball)value._large),
    };

    public static Number operator -(Number left, Number right) => left + -right;
    public static Number operator +(Number value) => value;
    public static Number operator ++(Number value) => value + 1;
    public static Number operator --(Number value) => value - 1;

    /// <summary>The remainder with the sign of the divisor, as <c>mod</c> gives in a formula.</summary>
    public static Number Mod(Number dividend, Number divisor) => dividend - (divisor * Floor(dividend / divisor));

    public static Number Abs(Number x) => x.LeansNegative ? -x : x;
    public static Number Min(Number x, Number y) => Overlap(x, y) ? (x + y - Abs(x - y)) / 2 : y < x ? y : x;
    public static Number Max(Number x, Number y) => Overlap(x, y) ? (x + y + Abs(x - y)) / 2 : y > x ? y : x;

    // For choices where either answer is right near zero, so an approximation need not be sure of its sign.
    private bool LeansNegative => (TinySign ?? Approximation?.Middle.Sign ?? Sign) < 0;

    // Picking one of two that overlap would be a guess; a bound that covers both is not.
    private static bool Overlap(Number x, Number y) => !(x.IsExact && y.IsExact) && Sum(x, -y) is { Sign: 0, TinySign: null or 0 };

    private static Number AddLarge(Number left, Number right) =>
        left.IsExact && right.IsExact ? From(left.ToRational() + right.ToRational()) : From(Sum(left, right));

    private static Ball Sum(Number left, Number right)
    {
        var (a, b) = Balls(left, right);
        if (left.IsExactZero || right.IsExactZero)
            return left.IsExactZero ? b : a;
        var sum = a + b;
        return a.TinySign is null || b.TinySign is null ? sum : Ball.AroundZero(sum.Top, sum.Bits, a.TinySign == b.TinySign ? a.TinySign : 0);
    }

    private static Number MultiplyLarge(Number left, Number right)
    {
        if (left.IsExactZero || right.IsExactZero)
            return default;
        if (left.IsExact && right.IsExact)
            return From(left.ToRational() * right.ToRational());
        var (a, b) = Balls(left, right);
        var product = a * b;
        return From((a.TinySign ?? b.TinySign) is null ? product : Ball.AroundZero(product.Top, product.Bits, (a.TinySign ?? a.Sign) * (b.TinySign ?? b.Sign)));
    }
}
