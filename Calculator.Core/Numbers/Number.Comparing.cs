namespace Calculator.Core;

public readonly partial struct Number : IEquatable<Number>, IComparable<Number>
{
    /// <summary>Equal values are equal however they were reached: 0.5, 1/2 and sin(30°).</summary>
    public static bool operator ==(Number left, Number right) => left.CompareTo(right) == 0;

    /// <summary>Whether the values differ. Approximations that cannot be told apart do not.</summary>
    public static bool operator !=(Number left, Number right) => left.CompareTo(right) != 0;

    /// <summary>False for approximations that cannot be told apart. See <see cref="CompareTo"/>.</summary>
    public static bool operator <(Number left, Number right) => left.CompareTo(right) < 0;

    /// <summary>True for approximations that cannot be told apart. See <see cref="CompareTo"/>.</summary>
    public static bool operator <=(Number left, Number right) => left.CompareTo(right) <= 0;

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator >(Number left, Number right) => left.CompareTo(right) > 0;

    /// <inheritdoc cref="op_LessThanOrEqual"/>
    public static bool operator >=(Number left, Number right) => left.CompareTo(right) >= 0;

    /// <summary>
    /// Negative if this is less, 0 if it is equal, and positive if it is greater. Approximations that agree to 20
    /// digits and cannot be told apart are equal.
    /// </summary>
    /// <exception cref="CalculatorException">They cannot be told apart, and one is vaguer than that.</exception>
    public int CompareTo(Number other)
    {
        if (AreSmall(this, other))
            return SmallFraction.Compare(_small, other._small);
        if (AreExact(this, other))
            return Rational.Compare(ToRational(), other.ToRational());
        if (ReferenceEquals(_large, other._large))
            return 0;

        var (left, right) = Balls(this, other);
        var scale = left.Sign != 0 && right.Sign != 0 ? Math.Min(left.Top, right.Top) : 0;
        return SignOf(Sum(this, -other), Math.Max(scale, 0));
    }

    /// <inheritdoc cref="op_Equality"/>
    public bool Equals(Number other) => CompareTo(other) == 0;

    /// <summary>True only for an equal <see cref="Number"/>. A boxed int or decimal is never equal.</summary>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Number other && Equals(other);

    /// <summary>Hashes the first 20 digits, which an approximation shares with the number that it equals.</summary>
    public override int GetHashCode()
    {
        var rounded = Rounded.ToDigits(this, CalculatorOptions.DefaultDigits);
        return HashCode.Combine(rounded.IsNegative, rounded.Digits, rounded.Exponent);
    }

    // A gap is narrow if it is small beside the numbers compared, which are about 2^scale.
    private static int SignOf(Ball difference, int scale)
    {
        if (difference.Sign != 0)
            return difference.Sign;
        var calculation = Calculation.Current;
        if (difference.TinySign is { } sign)
            return sign != 0 ? sign : throw calculation.TooLarge();

        // Large numbers may differ by 1, so they get the precision to show it, unless a kept one makes that useless.
        calculation.Attempt.TooWide |= !difference.IsNarrow && !calculation.Attempt.UsedKept;
        calculation.Doubt(difference.Scale(-scale).IsNarrow);
        return 0;
    }

    // The value at a boundary that x was taken to lie on. A running calculation marks its final result instead.
    private static Number AtBoundary(Number x, Number value) =>
        x.IsExact || Calculation.Current.IsRunning ? value : value.Inexact();
}
