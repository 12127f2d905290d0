namespace Calculator.Core;

public readonly partial struct Number
{
    private bool IsExactZero => _large is null && _small.Numerator == 0;

    /// <summary>The sum.</summary>
    public static Number operator +(Number left, Number right) =>
        left._large is null && right._large is null && SmallFraction.TryAdd(left._small, right._small, out var sum)
            ? new(sum)
            : AddLarge(left, right);

    /// <summary>The difference.</summary>
    public static Number operator -(Number left, Number right) => left + -right;

    /// <summary>The product.</summary>
    public static Number operator *(Number left, Number right) =>
        left._large is null && right._large is null && SmallFraction.TryMultiply(left._small, right._small, out var product)
            ? new(product)
            : MultiplyLarge(left, right);

    /// <summary>The quotient, never truncated. A zero divisor is a <see cref="CalculatorException"/>.</summary>
    public static Number operator /(Number left, Number right)
    {
        if (right.Sign == 0)
            throw Fail.DivisionByZero();
        return left * right._large switch
        {
            null => new Number(right._small.Reciprocal),
            Rational fraction => new Number(fraction.Reciprocal()),
            _ => new Number(1 / right.ToBall()),
        };
    }

    /// <summary>The remainder with the sign of the dividend, as for any C# number. See also <see cref="Mod"/>.</summary>
    public static Number operator %(Number left, Number right) => left - (right * Truncate(left / right));

    /// <summary>The opposite.</summary>
    public static Number operator -(Number value) => value._large switch
    {
        null => new Number(value._small.Negated),
        Rational fraction => new Number(-fraction),
        _ => new Number(-(Ball)value._large),
    };

    /// <summary>The same number.</summary>
    public static Number operator +(Number value) => value;

    /// <summary>The distance from zero.</summary>
    public static Number Abs(Number x) => x.LeansNegative ? -x : x;

    /// <summary>The remainder with the sign of the divisor, as <c>mod</c> gives in a formula.</summary>
    public static Number Mod(Number dividend, Number divisor) => dividend - (divisor * Floor(dividend / divisor));

    // For choices where either answer is right near zero, so an approximation need not be sure of its sign.
    private bool LeansNegative => (Approximation?.Middle.Sign ?? Sign) < 0;

    private static Number AddLarge(Number left, Number right) => left.IsExact && right.IsExact
        ? From(left.ToRational() + right.ToRational())
        : From(left.ToBall() + right.ToBall());

    private static Number MultiplyLarge(Number left, Number right)
    {
        if (left.IsExactZero || right.IsExactZero)
            return default;
        return left.IsExact && right.IsExact ? From(left.ToRational() * right.ToRational()) : From(left.ToBall() * right.ToBall());
    }
}
