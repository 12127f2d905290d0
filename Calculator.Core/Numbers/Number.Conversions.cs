using System.Globalization;
using System.Numerics;

namespace Calculator.Core;

public readonly partial struct Number
{
    // More than a double or a decimal holds, so their own parsers do the last rounding.
    private const int ConversionDigits = 50;

    /// <summary>Exact.</summary>
    public static implicit operator Number(int value) => new(new SmallFraction(value, 1));

    /// <summary>Exact.</summary>
    public static implicit operator Number(long value) => value == long.MinValue ? new BigInteger(value) : new Number(new SmallFraction(value, 1));

    /// <summary>Exact.</summary>
    public static implicit operator Number(BigInteger value) => Exact(new Rational(value, BigInteger.One));

    /// <summary>Exact.</summary>
    public static implicit operator Number(decimal value)
    {
        Span<int> parts = [0, 0, 0, 0];
        decimal.GetBits(value, parts);
        var units = ((long)parts[1] << 32) | (uint)parts[0];
        if (parts[2] != 0 || units < 0 || value.Scale >= SmallFraction.PowersOfTen.Length)
            return FromLongDecimal(value);
        return new(new SmallFraction(parts[3] < 0 ? -units : units, SmallFraction.PowersOfTen[value.Scale]));
    }

    /// <summary>Exactly the digits that the double prints as, so 0.1 is one tenth. NaN and infinity are refused.</summary>
    public static implicit operator Number(double value) => double.IsFinite(value)
        ? Parse(value.ToString("R", CultureInfo.InvariantCulture), decimalComma: false)
        : throw Fail.InvalidParams($"{value} is not a number that can be calculated with.");

    /// <summary>The whole part.</summary>
    public static explicit operator BigInteger(Number value)
    {
        if (value._large is null)
            return (long)value;
        var whole = Truncate(value);
        return whole.IsExact ? whole.ToRational().Numerator : Rounded.ToUnits(whole, 0) ?? throw Calculation.Current.TooWide();
    }

    /// <summary>The whole part. Throws <see cref="OverflowException"/> if it does not fit.</summary>
    public static explicit operator long(Number value) =>
        value._large is null ? value._small.Numerator / value._small.Denominator : (long)(BigInteger)value;

    /// <summary>The whole part. Throws <see cref="OverflowException"/> if it does not fit.</summary>
    public static explicit operator int(Number value) => checked((int)(long)value);

    /// <summary>The nearest decimal. Throws <see cref="OverflowException"/> if it does not fit.</summary>
    public static explicit operator decimal(Number value) => value._large is null
        ? (decimal)value._small.Numerator / value._small.Denominator
        : decimal.Parse(value.ForConversion(), NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>The nearest double. Throws <see cref="OverflowException"/> if it does not fit.</summary>
    public static explicit operator double(Number value)
    {
        if (value._large is null && (Math.Abs(value._small.Numerator) | value._small.Denominator) < 1L << 53)
            return (double)value._small.Numerator / value._small.Denominator;
        var nearest = double.Parse(value.ForConversion(), CultureInfo.InvariantCulture);
        return double.IsFinite(nearest) ? nearest : throw new OverflowException($"{value.Brief} is too large for a double.");
    }

    private static Number FromLongDecimal(decimal value)
    {
        var parts = decimal.GetBits(value);
        var units = new decimal(parts[0], parts[1], parts[2], value < 0, scale: 0);
        return Exact(Rational.Reduce(new BigInteger(units), BigInteger.Pow(10, value.Scale)));
    }

    // The bound is lost in the conversion, so a running calculation must first make it tight enough not to matter.
    private string ForConversion()
    {
        if (_large is Ball ball && ball.Accuracy < Precision.Bits(30) && Calculation.Current is { IsRunning: true } calculation)
            calculation.Doubt(ball.Sign != 0 || ball.IsNarrow);
        return Rounded.ToDigits(this, ConversionDigits).Layout(".");
    }
}
