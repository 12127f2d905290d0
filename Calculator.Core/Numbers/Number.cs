namespace Calculator.Core;

/// <summary>
/// A real number: an exact fraction, or an approximation that carries a bound on its error and prints only the digits
/// that are right. It never overflows and is never NaN or infinite. Immutable and thread-safe; the default is 0.
/// </summary>
/// <remarks>
/// Inside an operation, approximations have the precision that the running calculation needs. Anywhere else they
/// have at least 60 digits. Two that agree to 20 decimal places and cannot be told apart compare as equal; comparing
/// one that is vaguer than that is a <see cref="CalculatorException"/>.
/// </remarks>
[JsonConverter(typeof(NumberJsonConverter))]
[TypeConverter(typeof(NumberTypeConverter))]
public readonly partial struct Number : IEquatable<Number>, IComparable<Number>
{
    // Null for a number held in _small; otherwise a Rational or a Ball.
    private readonly object? _large;
    private readonly SmallFraction _small;
    private readonly Notation _notation;

    internal Number(SmallFraction small, Notation notation = default) => (_small, _notation) = (small, notation);

    internal Number(object? large, SmallFraction small = default, Notation notation = default) =>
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

    /// <summary>The exact ends of an approximation's bound; for an exact number, itself twice. Comparing these is never a guess.</summary>
    public (Number Low, Number High) Bounds => Approximation?.Ends() is var (low, high) ? (Exact(low), Exact(high)) : (this, this);

    /// <summary>How many digits approximations have just now. Inside an operation, it is what the running calculation needs.</summary>
    public static int WorkingDigits => (int)(Calculation.Current.Attempt.Bits * 0.30103);

    /// <summary>The three fields, for a value to hold.</summary>
    internal (object? Large, SmallFraction Small, Notation Notation) Parts => (_large, _small, _notation);

    internal SmallFraction Small => _large is null ? _small : SmallFraction.NoFit;
    internal Ball? Approximation => _large as Ball;

    // A running calculation can try again with more bits. Elsewhere there is one chance, so none of an operand's are dropped.
    private int WorkingBits => Calculation.Current is var calculation && !calculation.IsRunning && _large is Ball ball
        ? Math.Max(ball.Bits, calculation.Attempt.Bits)
        : calculation.Attempt.Bits;

    private int? TinySign => Approximation?.TinySign;

    /// <summary>About how much memory the number holds outside itself.</summary>
    internal long Bytes => _large switch
    {
        Rational fraction => 100 + (fraction.Bits / 4),
        Ball ball => 100 + (ball.Bits / 8),
        _ => 0,
    };

    /// <summary>Equal values are equal however they were reached: 0.5, 1/2 and sin(30°).</summary>
    public static bool operator ==(Number left, Number right) => left.CompareTo(right) == 0;
    public static bool operator !=(Number left, Number right) => left.CompareTo(right) != 0;
    public static bool operator <(Number left, Number right) => left.CompareTo(right) < 0;
    public static bool operator <=(Number left, Number right) => left.CompareTo(right) <= 0;
    public static bool operator >(Number left, Number right) => left.CompareTo(right) > 0;
    public static bool operator >=(Number left, Number right) => left.CompareTo(right) >= 0;

    public int CompareTo(Number other)
    {
        if (_large is null && other._large is null)
            return SmallFraction.Compare(_small, other._small);
        if (IsExact && other.IsExact)
            return Rational.Compare(ToRational(), other.ToRational());
        if (ReferenceEquals(_large, other._large))
            return 0;

        var (left, right) = Balls(this, other);
        var scale = left.Sign != 0 && right.Sign != 0 ? Math.Min(left.Top, right.Top) : 0;
        return SignOf(Sum(this, -other), Math.Max(scale, 0));
    }

    public bool Equals(Number other) => CompareTo(other) == 0;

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

    /// <summary>An approximation of a value that is only known to lie between these two, such as the root of an equation.</summary>
    public static Number Between(Number low, Number high)
    {
        var (middle, half) = ((low + high) / 2, (high - low) / 2);
        return half.IsExactZero ? middle.Inexact() : From(middle.ToBall().Widen(half.ToBall().Top));
    }

    /// <summary>The simplest form of an exact value, whatever its size.</summary>
    internal static Number Exact(Rational x) =>
        x.Bits < 64 ? new(new SmallFraction((long)x.Numerator, (long)x.Denominator)) : new(x);

    /// <summary>An exact result, approximated if it is too long for the size limit.</summary>
    internal static Number From(Rational x) =>
        x.IsLongerThan(Calculation.Current.Options.MaxNumberDigits) ? From(new Number(x).ToBall()) : Exact(x);

    /// <summary>An approximate result, refused if it is too large for the size limit. One too small can still be calculated with.</summary>
    internal static Number From(Ball x)
    {
        var calculation = Calculation.Current;
        var limit = calculation.Options.MaxNumberDigits;
        if (x.Sign != 0)
            calculation.Attempt.Note(Math.Min(Math.Abs(x.Top), 4L * limit));

        // A ball may shrink without end, as in sin(pi)^1000. A wider one holds the same value.
        if (x.Top < calculation.LowestTop)
            return new(Ball.AroundZero(calculation.LowestTop, x.Bits, x.Sign == 0 ? x.TinySign : x.Sign));
        if (x.Top < 3 * limit)
            return new(x);
        if (x.Accuracy < 8)
            throw calculation.TooWide();
        return x.Log10 <= limit + 1e-7 ? new(x) : throw calculation.TooLarge();
    }

    /// <summary>Whether the number is closer to zero than the size limit, and so cannot be shown.</summary>
    internal bool IsTooSmall => _large is Ball ball
        && (ball.TinySign is not null || (ball.Sign != 0 && ball.Log10 < -Calculation.Current.Options.MaxNumberDigits - 1e-7));

    /// <summary>Holds a number that came from outside, such as a host's BigInteger, to the size limit.</summary>
    internal Number WithinLimit() => _large is Rational fraction ? From(fraction) : this;

    /// <summary>
    /// For an exact number only. This and <see cref="ToBall(int)"/> are the ways to a number's digits, and both pay for a few
    /// passes over them. Anything slower than that goes through <see cref="Integers"/>, which pays too.
    /// </summary>
    internal Rational ToRational()
    {
        var reduced = _small.Reduced;
        var fraction = _large as Rational ?? new(reduced.Numerator, reduced.Denominator);
        Calculation.Current.Spend(Cost.Add(4 * fraction.Bits));
        return fraction;
    }

    internal Ball ToBall() => ToBall(WorkingBits);

    internal Ball ToBall(int bits)
    {
        if (_large is Ball ball)
        {
            Calculation.Current.Spend(Cost.Add(4L * ball.Bits));
            return ball.At(bits);
        }

        var fraction = ToRational();
        Calculation.Current.Attempt.Note(fraction.Bits);
        return Ball.From(fraction, bits);
    }

    /// <summary>The same value, marked as an approximation.</summary>
    internal Number Inexact() => IsExact && ToBall() is var ball ? new(ball.Widen((Sign == 0 ? 0 : ball.Top) - ball.Bits)) : this;

    /// <summary>The same value, printing as a calculator with this notation shows it.</summary>
    internal Number In(Notation notation) => new(_large, _small, notation.WithGuess(_notation.IsGuess));

    private static (Ball Left, Ball Right) Balls(Number left, Number right) =>
        Math.Max(left.WorkingBits, right.WorkingBits) is var bits ? (left.ToBall(bits), right.ToBall(bits)) : default;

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
    private static Number AtBoundary(Number x, Number value) => x.IsExact || Calculation.Current.IsRunning ? value : value.Inexact();
}
