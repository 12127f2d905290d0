namespace Calculator.Core;

/// <summary>The quick way between UTF-8 and most numbers: up to 18 digits, with perhaps a point among them.</summary>
internal static class ShortDecimal
{
    public const int LongestText = 40;

    private const int MostDigits = 18;

    /// <summary>For a JSON number. One with an exponent, or with more digits, does not fit.</summary>
    public static SmallFraction Read(ReadOnlySpan<byte> json)
    {
        var digits = json.TrimStart((byte)'-');
        if (digits.Length > MostDigits)
            return SmallFraction.NoFit;
        long units = 0;
        var decimals = 0;
        for (var i = 0; i < digits.Length; i++)
        {
            if (char.IsAsciiDigit((char)digits[i]))
                units = (units * 10) + (digits[i] - '0');
            else if (digits[i] == '.')
                decimals = digits.Length - i - 1;
            else
                return SmallFraction.NoFit;
        }

        return new SmallFraction(digits.Length < json.Length ? -units : units, SmallFraction.PowersOfTen[decimals]);
    }

    /// <summary>Gives how many bytes it wrote, or 0 if the number is no short decimal.</summary>
    public static int Write(Number number, Span<byte> text, char point = '.', int mostDecimals = MostDigits)
    {
        var x = number.Small;
        var leastDecimals = number.Parts.Notation.Decimals ?? 0;
        if (!x.Fits || x.Denominator > long.MaxValue / 10 || leastDecimals > mostDecimals)
            return 0;
        var (whole, rest) = Math.DivRem(Math.Abs(x.Numerator), x.Denominator);
        var length = 0;
        if (x.Numerator < 0)
            text[length++] = (byte)'-';
        whole.TryFormat(text[length..], out var wholeDigits, provider: CultureInfo.InvariantCulture);
        length += wholeDigits;
        if (rest != 0 || leastDecimals > 0)
            text[length++] = (byte)point;
        for (var decimals = 0; (rest != 0 || decimals < leastDecimals) && decimals < mostDecimals; decimals++)
        {
            (var digit, rest) = Math.DivRem(rest * 10, x.Denominator);
            text[length++] = (byte)('0' + digit);
        }

        return rest == 0 ? length : 0;
    }
}
