namespace Calculator.Core;

// Every built-in type has a conversion of its own, or C# would go through a neighbouring type and lose data unnoticed.
// A type that has no implicit one here reaches one that holds it exactly.
public readonly partial struct Number
{
    // A tie between two doubles can need this many digits to see.
    private const int BinaryDigits = 800;
    private const int DecimalDigits = 40;

    // Below 2 to this power, every binary type has only zero.
    private const int LowestBinaryTop = -1100;

    /// <summary>Exact, and with no allocation.</summary>
    public static implicit operator Number(int value) => new(new SmallFraction(value, 1));

    /// <summary>Exact, however large it is.</summary>
    public static implicit operator Number(long value) =>
        value == long.MinValue ? new BigInteger(value) : new Number(new SmallFraction(value, 1));

    /// <inheritdoc cref="implicit operator Number(int)"/>
    public static implicit operator Number(ushort value) => (long)value;

    /// <inheritdoc cref="implicit operator Number(int)"/>
    public static implicit operator Number(uint value) => (long)value;

    /// <inheritdoc cref="implicit operator Number(long)"/>
    public static implicit operator Number(ulong value) => (BigInteger)value;

    /// <inheritdoc cref="implicit operator Number(long)"/>
    public static implicit operator Number(Int128 value) => (BigInteger)value;

    /// <inheritdoc cref="implicit operator Number(long)"/>
    public static implicit operator Number(UInt128 value) => (BigInteger)value;

    /// <summary>Exact. The size limit applies only once it is calculated with.</summary>
    public static implicit operator Number(BigInteger value) => Exact(new Rational(value, BigInteger.One));

    /// <summary>Exact. Trailing zeros are not kept, so 2.50 prints as 2.5.</summary>
    public static implicit operator Number(decimal value)
    {
        var small = SmallFraction.From(value);
        return small.Fits ? new(small) : FromLongDecimal(value);
    }

    /// <summary>The digits that it prints as, so 0.1 is one tenth.</summary>
    /// <exception cref="CalculatorException">It is NaN or infinite.</exception>
    public static implicit operator Number(double value) => FromPrinted(value);

    /// <inheritdoc cref="implicit operator Number(double)"/>
    public static implicit operator Number(float value) => FromPrinted(value);

    /// <inheritdoc cref="implicit operator Number(double)"/>
    public static implicit operator Number(Half value) => FromPrinted(value);

    /// <summary>The whole part, cut toward zero. It never wraps around, even in an unchecked context.</summary>
    /// <exception cref="OverflowException">The whole part does not fit the type.</exception>
    public static explicit operator long(Number value) =>
        value._large is null ? value._small.Numerator / value._small.Denominator : (long)(BigInteger)value;

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator int(Number value) => checked((int)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator uint(Number value) => checked((uint)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator short(Number value) => checked((short)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator ushort(Number value) => checked((ushort)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator sbyte(Number value) => checked((sbyte)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator byte(Number value) => checked((byte)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator char(Number value) => checked((char)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator nint(Number value) => checked((nint)(long)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator nuint(Number value) => checked((nuint)(ulong)value);

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator ulong(Number value) => (ulong)(BigInteger)value;

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator Int128(Number value) => (Int128)(BigInteger)value;

    /// <inheritdoc cref="explicit operator long(Number)"/>
    public static explicit operator UInt128(Number value) => (UInt128)(BigInteger)value;

    /// <summary>The whole part, cut toward zero.</summary>
    /// <exception cref="CalculatorException">It is an approximation whose whole part is not known.</exception>
    public static explicit operator BigInteger(Number value)
    {
        if (value._large is null)
            return (long)value;
        var whole = Truncate(value);
        if (whole.IsExact)
            return whole.ToRational().Numerator;
        return Rounded.ToUnits(whole, 0) ?? throw Calculation.Current.TooWide();
    }

    /// <summary>The nearest value of the type, rounded once. A number too close to zero for it becomes 0.</summary>
    /// <exception cref="OverflowException">The number is too large for the type.</exception>
    /// <exception cref="CalculatorException">It is an approximation of which no digit is known.</exception>
    public static explicit operator decimal(Number value)
    {
        var nearest = value._large is null ? value._small.ToDecimal() : value.Nearest<decimal>(DecimalDigits);

        // A sum has the larger of two scales.
        return value.FixedDecimals is { } scale ? decimal.Round(nearest, scale) + new decimal(0, 0, 0, false, (byte)scale) : nearest;
    }

    /// <inheritdoc cref="explicit operator decimal(Number)"/>
    public static explicit operator float(Number value) => value.Nearest<float>(BinaryDigits);

    /// <inheritdoc cref="explicit operator decimal(Number)"/>
    public static explicit operator Half(Number value) => value.Nearest<Half>(DecimalDigits);

    /// <inheritdoc cref="explicit operator decimal(Number)"/>
    public static explicit operator double(Number value)
    {
        var small = value._small;
        var partsAreExactDoubles = value._large is null && (Math.Abs(small.Numerator) | small.Denominator) < 1L << 53;
        return partsAreExactDoubles ? (double)small.Numerator / small.Denominator : value.Nearest<double>(BinaryDigits);
    }

    private static Number FromLongDecimal(decimal value)
    {
        var parts = decimal.GetBits(value);
        var units = new decimal(parts[0], parts[1], parts[2], value < 0, scale: 0);
        return Exact(Rational.Reduce(new BigInteger(units), BigInteger.Pow(10, value.Scale)));
    }

    private static Number FromPrinted<T>(T value)
        where T : IFloatingPoint<T>
    {
        if (!T.IsFinite(value))
            throw Fail.InvalidParams($"{value} is not a number that can be calculated with.");
        return Parse(value.ToString("R", CultureInfo.InvariantCulture), decimalComma: false);
    }

    // The type's own parser does the only rounding. A last digit of 1 stands for all that was cut, so no tie appears.
    private static T Nearest<T>(Rational x, int digits)
        where T : IFloatingPoint<T>
    {
        var place = x.Numerator.IsZero ? 0 : (int)x.Log10 - digits;
        var (units, wasCut) = x.Cut(place);
        var mantissa = Integers.Print(units) + (wasCut ? "1" : "0");
        return Parsed<T>(string.Create(CultureInfo.InvariantCulture, $"{mantissa}e{place - 1}"));
    }

    private static T Parsed<T>(string text)
        where T : IFloatingPoint<T>
    {
        var nearest = T.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        if (!T.IsFinite(nearest))
            throw new OverflowException($"The number is too large for a {typeof(T).Name}.");
        return nearest;
    }

    private T Nearest<T>(int digits)
        where T : IFloatingPoint<T>
    {
        if (_large is not Ball ball)
            return Nearest<T>(ToRational(), digits);
        if (ball.Top < LowestBinaryTop)
            return T.Zero;
        if (ball.Sign != 0)
        {
            var (low, high) = ball.Ends();
            var nearest = Nearest<T>(low, digits);
            if (nearest == Nearest<T>(high, digits))
                return nearest;
        }

        // The bound is lost in the conversion, so a running calculation tries to make it tight enough not to matter.
        Calculation.Current.Doubt(ball.Sign != 0 || ball.IsNarrow);
        var known = Rounded.ToDigits(this, digits);
        return known.Width > 0 ? Parsed<T>(known.Layout(".")) : throw Calculation.Current.TooWide();
    }
}
