using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Calculator.Core;

/// <summary>
/// A real number: an exact fraction, or an approximation that carries a bound on its error and prints only the digits
/// that are right. It never overflows and is never NaN or infinite. Immutable and thread-safe; the default is 0.
/// </summary>
/// <remarks>
/// Inside an operation, approximations have the precision that the running calculation needs. Anywhere else they
/// have at least 60 digits, and two that cannot be told apart compare as equal.
/// </remarks>
public readonly partial struct Number : IEquatable<Number>, IComparable<Number>
{
    // Null for a number held in _small; otherwise a Rational or a Ball.
    private readonly object? _large;
    private readonly SmallFraction _small;
    private readonly Notation _notation;

    internal Number(SmallFraction small, Notation notation = default) => (_small, _notation) = (small, notation);

    private Number(object? large, SmallFraction small = default, Notation notation = default) =>
        (_large, _small, _notation) = (large, small, notation);

    /// <summary>False for an approximation. A third is exact, although its printed digits are rounded.</summary>
    public bool IsExact => _large is not Ball;

    /// <summary>Whether the number is whole.</summary>
    public bool IsInteger => _large switch
    {
        null => _small.IsInteger,
        Rational fraction => fraction.Denominator.IsOne,
        _ => this == Floor(this),
    };

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => _large switch
    {
        null => Math.Sign(_small.Numerator),
        Rational fraction => fraction.Numerator.Sign,
        _ => SignOf((Ball)_large, scale: 0),
    };

    internal Ball? Approximation => _large as Ball;

    /// <summary>About how much memory the number holds outside itself.</summary>
    internal long Bytes => _large switch
    {
        Rational fraction => 100 + (fraction.Bits / 4),
        Ball ball => 100 + (ball.Bits / 8),
        _ => 0,
    };

    /// <summary>Equal values are equal however they were reached: 0.5, 1/2 and sin(30°).</summary>
    public static bool operator ==(Number left, Number right) => left.CompareTo(right) == 0;

    /// <summary>Whether the values differ.</summary>
    public static bool operator !=(Number left, Number right) => left.CompareTo(right) != 0;

    /// <summary>Whether the left value is less.</summary>
    public static bool operator <(Number left, Number right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left value is less or equal.</summary>
    public static bool operator <=(Number left, Number right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left value is greater.</summary>
    public static bool operator >(Number left, Number right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left value is greater or equal.</summary>
    public static bool operator >=(Number left, Number right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Number other)
    {
        if (_large is null && other._large is null)
            return SmallFraction.Compare(_small, other._small);
        if (IsExact && other.IsExact)
            return Rational.Compare(ToRational(), other.ToRational());

        Ball left = ToBall(), right = other.ToBall();
        var scale = left.Sign != 0 && right.Sign != 0 ? Math.Min(left.Top, right.Top) : 0;
        return SignOf(left - right, Math.Max(scale, 0));
    }

    /// <inheritdoc/>
    public bool Equals(Number other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Number other && Equals(other);

    /// <summary>Hashes the first 20 digits, which an approximation shares with the exact number that it equals.</summary>
    public override int GetHashCode()
    {
        var rounded = Rounded.ToDigits(this, CalculatorOptions.DefaultDigits);
        return HashCode.Combine(rounded.IsNegative, rounded.Digits, rounded.Exponent);
    }

    /// <summary>Gives an exact number's fraction in lowest terms, or false for an approximation.</summary>
    public bool TryGetFraction(out BigInteger numerator, out BigInteger denominator)
    {
        var fraction = IsExact ? ToRational() : new Rational(0, 1);
        (numerator, denominator) = (fraction.Numerator, fraction.Denominator);
        return IsExact;
    }

    /// <summary>The simplest form of an exact value, whatever its size.</summary>
    internal static Number Exact(Rational x) =>
        x.Bits < 64 ? new(new SmallFraction((long)x.Numerator, (long)x.Denominator)) : new(x);

    /// <summary>An exact result, approximated if it is too long for the size limit.</summary>
    internal static Number From(Rational x) =>
        x.IsLongerThan(Calculation.Current.Options.MaxNumberDigits) ? From(new Number(x).ToBall()) : Exact(x);

    /// <summary>An approximate result, refused if its magnitude is past the size limit.</summary>
    internal static Number From(Ball x)
    {
        var calculation = Calculation.Current;
        var limit = calculation.Options.MaxNumberDigits;
        if (x.Sign != 0)
            calculation.Attempt.Note(Math.Abs(x.Top));
        if (Math.Abs(x.Top) < 3 * limit)
            return new(x);

        // A ball around zero may shrink without end, as in sin(pi)^1000. A wider one holds the same value.
        if (x.Sign == 0 && x.Top < 0)
            return new(new Ball(0, 1, Math.Max(x.Top, -4 * limit), x.Bits));
        if (x.Accuracy < 8)
            throw calculation.TooWide();
        return Math.Abs(x.Log10) <= limit + 1e-7 ? new(x) : throw calculation.TooLarge();
    }

    /// <summary>Holds a number that came from outside, such as a host's BigInteger, to the size limit.</summary>
    internal Number WithinLimit() => _large is Rational fraction ? From(fraction) : this;

    internal bool TryGetSmall(out SmallFraction small)
    {
        small = _small;
        return _large is null;
    }

    /// <summary>For an exact number only.</summary>
    internal Rational ToRational()
    {
        if (_large is Rational fraction)
            return fraction;
        var reduced = _small.Reduced;
        return new(reduced.Numerator, reduced.Denominator);
    }

    internal Ball ToBall() => ToBall(Calculation.Current.Attempt.Bits);

    internal Ball ToBall(int bits)
    {
        if (_large is Ball ball)
            return ball.At(bits);
        var fraction = ToRational();
        Calculation.Current.Attempt.Note(fraction.Bits);
        return Ball.From(fraction, bits);
    }

    /// <summary>The same value, marked as an approximation.</summary>
    internal Number Inexact()
    {
        if (!IsExact)
            return this;
        var ball = ToBall();
        return new(ball.Widen((Sign == 0 ? 0 : ball.Top) - ball.Bits));
    }

    /// <summary>The same value, printing as a calculator with this notation shows it.</summary>
    internal Number In(Notation notation) => new(_large, _small, notation);

    // A gap is narrow if it is small beside the numbers compared, which are about 2^scale.
    private static int SignOf(Ball difference, int scale)
    {
        if (difference.Sign == 0 && Calculation.Current is { IsRunning: true } calculation)
            calculation.Doubt(difference.Scale(-scale).IsNarrow);
        return difference.Sign;
    }

    // The value at a boundary that x was taken to lie on. A running calculation marks its final result instead.
    private static Number AtBoundary(Number x, Number value) => x.IsExact || Calculation.Current.IsRunning ? value : value.Inexact();
}
