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
public readonly partial struct Number
{
    // More than the error in a ball's logarithm.
    private const double LogSlack = 1e-7;

    // Null for a number held in _small; otherwise a Rational or a Ball.
    private readonly object? _large;
    private readonly SmallFraction _small;
    private readonly Notation _notation;

    internal Number(SmallFraction small) => _small = small;

    internal Number(object? large, SmallFraction small = default, Notation notation = default)
    {
        _large = large;
        _small = small;
        _notation = notation;
    }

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

    /// <summary>
    /// The exact ends of an approximation's bound; for an exact number, itself twice. Comparing these is never a guess.
    /// </summary>
    public (Number Low, Number High) Bounds
    {
        get
        {
            if (_large is not Ball ball)
                return (this, this);
            var (low, high) = ball.Ends();
            return (Exact(low), Exact(high));
        }
    }

    /// <summary>How many digits approximations have now. In an operation, it is what the calculation needs.</summary>
    public static int WorkingDigits => (int)(Calculation.Current.Attempt.Bits * 0.30103);

    /// <summary>The three fields, for a value to hold.</summary>
    internal (object? Large, SmallFraction Small, Notation Notation) Parts => (_large, _small, _notation);

    internal SmallFraction Small => _large is null ? _small : SmallFraction.NoFit;

    /// <summary>How many decimals it is shown with, if that is fixed. It never hides a digit.</summary>
    internal int? FixedDecimals => _notation.Decimals is { } count && Round(this, count) == this ? count : null;

    internal Ball? Approximation => _large as Ball;

    // A running calculation can try again with more bits. Elsewhere there is one chance, so no bits are dropped.
    private int WorkingBits
    {
        get
        {
            var calculation = Calculation.Current;
            var ownBits = calculation.IsRunning ? 0 : Approximation?.Bits ?? 0;
            return Math.Max(ownBits, calculation.Attempt.Bits);
        }
    }

    private int? TinySign => Approximation?.TinySign;

    /// <summary>About how much memory the number holds outside itself.</summary>
    internal long Bytes => _large switch
    {
        Rational fraction => 100 + (fraction.Bits / 4),
        Ball ball => 100 + (ball.Bits / 8),
        _ => 0,
    };

    /// <summary>Whether the number is closer to zero than the size limit, and so cannot be shown.</summary>
    internal bool IsTooSmall => _large switch
    {
        Ball { TinySign: not null } => true,
        Ball { Sign: not 0 } ball => ball.Log10 < -Calculation.Current.Options.MaxNumberDigits - LogSlack,
        _ => false,
    };

    /// <summary>
    /// How many decimals it takes to write the number in full: 0 for 12, and 3 for an eighth. Null if they never end,
    /// as for a third, and for any approximation.
    /// </summary>
    public int? CountDecimals() => IsExact ? ToRational().CountDecimals() : null;

    /// <summary>Gives an exact number's fraction in lowest terms, or false for an approximation.</summary>
    public bool TryGetFraction(out BigInteger numerator, out BigInteger denominator)
    {
        var fraction = IsExact ? ToRational() : new Rational(0, 1);
        numerator = fraction.Numerator;
        denominator = fraction.Denominator;
        return IsExact;
    }

    /// <summary>An approximation of a value that is only known to lie between these two, such as a root.</summary>
    public static Number Between(Number low, Number high)
    {
        var middle = (low + high) / 2;
        var half = (high - low) / 2;
        return half.IsExactZero ? middle.Inexact() : From(middle.ToBall().Widen(half.ToBall().Top));
    }

    /// <summary>The simplest form of an exact value, whatever its size.</summary>
    internal static Number Exact(Rational x) =>
        x.Bits < 64 ? new(new SmallFraction((long)x.Numerator, (long)x.Denominator)) : new(x);

    /// <summary>An exact result, approximated if it is too long for the size limit.</summary>
    internal static Number From(Rational x) =>
        x.IsLongerThan(Calculation.Current.Options.MaxNumberDigits) ? From(new Number(x).ToBall()) : Exact(x);

    /// <summary>
    /// An approximate result, refused if it is too large. One too small can still be calculated with.
    /// </summary>
    internal static Number From(Ball x)
    {
        var calculation = Calculation.Current;
        var limit = calculation.Options.MaxNumberDigits;
        if (x.Sign != 0)
            calculation.Attempt.Note(Math.Min(Math.Abs(x.Top), 4L * limit));

        // A ball may shrink without end, as in sin(pi)^1000. A wider one holds the same value.
        if (x.Top < calculation.LowestTop)
            return new(Ball.AroundZero(calculation.LowestTop, x.Bits, x.Sign == 0 ? x.TinySign : x.Sign));

        // A digit is over three bits.
        if (x.Top < 3 * limit)
            return new(x);
        if (x.Accuracy < 8)
            throw calculation.TooWide();
        return x.Log10 <= limit + LogSlack ? new(x) : throw calculation.TooLarge();
    }

    /// <summary>Holds a number that came from outside, such as a host's BigInteger, to the size limit.</summary>
    internal Number WithinLimit() => _large is Rational fraction ? From(fraction) : this;

    /// <summary>
    /// For an exact number only. This and <see cref="ToBall(int)"/> are the ways to a number's digits, and both pay
    /// for a few passes over them. Anything slower than that goes through <see cref="Integers"/>, which pays too.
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
    internal Number Inexact()
    {
        if (!IsExact)
            return this;
        var ball = ToBall();
        var top = Sign == 0 ? 0 : ball.Top;
        return new(ball.Widen(top - ball.Bits));
    }

    /// <summary>The same value, printing as a calculator with this notation shows it.</summary>
    internal Number In(Notation notation) => new(_large, _small, notation.InPlaceOf(_notation));

    /// <summary>The same number, shown with so many decimals.</summary>
    internal Number WithDecimals(int count) => new(_large, _small, Notation.WithDecimals(count).OrGuess(_notation.IsGuess));

    private static (Ball Left, Ball Right) Balls(Number left, Number right)
    {
        var bits = Math.Max(left.WorkingBits, right.WorkingBits);
        return (left.ToBall(bits), right.ToBall(bits));
    }
}
