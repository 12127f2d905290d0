namespace Calculator.Core;

// Every built-in type has a conversion of its own, or C# would go through a neighbouring type and lose data unnoticed.
// A type that is left out of the first group reaches one that holds it exactly.
public readonly partial struct Number
{
    // A tie between two doubles can need this many digits to see.
    private const int BinaryDigits = 800;
    private const int DecimalDigits = 40;

    /// <summary>Whole numbers and decimals convert exactly.</summary>
    public static implicit operator Number(int value) => new(new SmallFraction(value, 1));
    public static implicit operator Number(long value) => value == long.MinValue ? new BigInteger(value) : new Number(new SmallFraction(value, 1));
    public static implicit operator Number(ushort value) => (long)value;
    public static implicit operator Number(uint value) => (long)value;
    public static implicit operator Number(ulong value) => (BigInteger)value;
    public static implicit operator Number(Int128 value) => (BigInteger)value;
    public static implicit operator Number(UInt128 value) => (BigInteger)value;
    public static implicit operator Number(BigInteger value) => Exact(new Rational(value, BigInteger.One));
    public static implicit operator Number(decimal value) => SmallFraction.From(value) is { Fits: true } small ? new(small) : FromLongDecimal(value);

    /// <summary>A binary number means the digits that it prints as, so 0.1 is one tenth. NaN and infinity are refused.</summary>
    public static implicit operator Number(double value) => FromPrinted(value);
    public static implicit operator Number(float value) => FromPrinted(value);
    public static implicit operator Number(Half value) => FromPrinted(value);

    /// <summary>A whole type gets the whole part. Throws <see cref="OverflowException"/> if it does not fit.</summary>
    public static explicit operator long(Number value) => value._large is null ? value._small.Numerator / value._small.Denominator : (long)(BigInteger)value;
    public static explicit operator int(Number value) => checked((int)(long)value);
    public static explicit operator uint(Number value) => checked((uint)(long)value);
    public static explicit operator short(Number value) => checked((short)(long)value);
    public static explicit operator ushort(Number value) => checked((ushort)(long)value);
    public static explicit operator sbyte(Number value) => checked((sbyte)(long)value);
    public static explicit operator byte(Number value) => checked((byte)(long)value);
    public static explicit operator char(Number value) => checked((char)(long)value);
    public static explicit operator nint(Number value) => checked((nint)(long)value);
    public static explicit operator nuint(Number value) => checked((nuint)(ulong)value);
    public static explicit operator ulong(Number value) => (ulong)(BigInteger)value;
    public static explicit operator Int128(Number value) => (Int128)(BigInteger)value;
    public static explicit operator UInt128(Number value) => (UInt128)(BigInteger)value;
    public static explicit operator BigInteger(Number value) => value._large is null ? (long)value
        : Truncate(value) is var whole && whole.IsExact ? whole.ToRational().Numerator
        : Rounded.ToUnits(whole, 0) ?? throw Calculation.Current.TooWide();

    /// <summary>
    /// Any other type gets its nearest value, rounded once. Throws <see cref="OverflowException"/> if it does not fit, and
    /// <see cref="CalculatorException"/> for an approximation of which no digit is known.
    /// </summary>
    public static explicit operator decimal(Number value) => value._large is null ? value._small.ToDecimal() : value.Nearest<decimal>(DecimalDigits);
    public static explicit operator float(Number value) => value.Nearest<float>(BinaryDigits);
    public static explicit operator Half(Number value) => value.Nearest<Half>(DecimalDigits);
    public static explicit operator double(Number value) => value._large is null && (Math.Abs(value._small.Numerator) | value._small.Denominator) < 1L << 53
        ? (double)value._small.Numerator / value._small.Denominator
        : value.Nearest<double>(BinaryDigits);

    private static Number FromLongDecimal(decimal value)
    {
        var parts = decimal.GetBits(value);
        var units = new decimal(parts[0], parts[1], parts[2], value < 0, scale: 0);
        return Exact(Rational.Reduce(new BigInteger(units), BigInteger.Pow(10, value.Scale)));
    }

    private static Number FromPrinted<T>(T value)
        where T : IFloatingPoint<T> => T.IsFinite(value)
        ? Parse(value.ToString("R", CultureInfo.InvariantCulture), decimalComma: false)
        : throw Fail.InvalidParams($"{value} is not a number that can be calculated with.");

    // The type's own parser does the only rounding. A last digit of 1 stands for all that was cut, so no tie appears.
    private static T Nearest<T>(Rational x, int digits)
        where T : IFloatingPoint<T>
    {
        var place = x.Numerator.IsZero ? 0 : (int)x.Log10 - digits;
        var (units, wasCut) = x.Cut(place);
        return Parsed<T>(string.Create(CultureInfo.InvariantCulture, $"{Integers.Print(units)}{(wasCut ? 1 : 0)}e{place - 1}"));
    }

    private static T Parsed<T>(string text)
        where T : IFloatingPoint<T> => T.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture) is var nearest && T.IsFinite(nearest)
        ? nearest
        : throw new OverflowException($"The number is too large for a {typeof(T).Name}.");

    private T Nearest<T>(int digits)
        where T : IFloatingPoint<T>
    {
        if (_large is not Ball ball)
            return Nearest<T>(ToRational(), digits);
        if (ball.Top < -1100)
            return T.Zero;
        if (ball.Sign != 0 && ball.Ends() is var (low, high) && Nearest<T>(low, digits) is var nearest && nearest == Nearest<T>(high, digits))
            return nearest;

        // The bound is lost in the conversion, so a running calculation tries to make it tight enough not to matter.
        Calculation.Current.Doubt(ball.Sign != 0 || ball.IsNarrow);
        var known = Rounded.ToDigits(this, digits);
        return known.Width > 0 ? Parsed<T>(known.Layout(".")) : throw Calculation.Current.TooWide();
    }
}
