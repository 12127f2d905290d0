namespace Calculator.Core;

/// <summary>
/// Reads one unsigned numeral: <c>12.5e3</c>, <c>0xFF</c>, <c>0b101</c>. Digits may be grouped anyhow by <c>_</c>,
/// or in threes by a space, an apostrophe, or whichever of point and comma is not the decimal mark.
/// </summary>
internal static class Numeral
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsAt(string text, int index, bool decimalComma) =>
        IsDigit(text, index) || (At(text, index) == (decimalComma ? ',' : '.') && IsDigit(text, index + 1));

    /// <summary>The fast path: a few digits with perhaps a point, and nothing after them that could carry the numeral on.</summary>
    public static SmallFraction ReadPlain(string text, ref int index)
    {
        long units = 0;
        int end = index, point = -1;
        for (; end < text.Length; end++)
        {
            var c = text[end];
            if (char.IsAsciiDigit(c))
                units = (units * 10) + (c - '0');
            else if (c == '.' && point < 0)
                point = end;
            else
                break;
        }

        var next = At(text, end);
        var isPlain = end - index <= 18 && (next is '\0' or ')' or '+' or '-' or '*' or '/' || (next == ' ' && !IsDigit(text, end + 1)));
        index = isPlain ? end : index;
        return isPlain ? new SmallFraction(units, SmallFraction.PowersOfTen[point < 0 ? 0 : end - point - 1]) : SmallFraction.NoFit;
    }

    /// <summary>Leaves <paramref name="index"/> after the numeral, or after the text at fault.</summary>
    public static Number Read(string text, ref int index, bool decimalComma, bool commaSeparates)
    {
        var start = index;
        if (text[start] == '0' && At(text, start + 1) is 'x' or 'X' or 'b' or 'B' && char.IsAsciiHexDigit(At(text, start + 2)))
            return ReadInBase(text, ref index);

        var (point, otherMark) = decimalComma ? (',', '.') : ('.', commaSeparates ? '_' : ',');
        var otherGroups = SkipWholePart(text, ref index, otherMark);
        var decimals = 0;
        var hasPoint = At(text, index) == point && (!decimalComma || IsDigit(text, index + 1));
        if (hasPoint)
        {
            index++;
            decimals = SkipDecimals(text, ref index);
        }

        // 12,345 is twelve and a bit to half the world; 12,345.6 and 1,234,567 are not.
        var markFollows = (At(text, index) == point || At(text, index) == otherMark) && IsDigit(text, index + 1);
        if (markFollows || (otherGroups == 1 && !hasPoint))
            throw Misread(text, start, ref index, point, otherMark);

        var mantissa = text.AsSpan(start..index);
        return Build(mantissa, ReadExponent(text, ref index) - decimals);
    }

    /// <summary>Gives the number of groups that <paramref name="otherMark"/> opened.</summary>
    private static int SkipWholePart(string text, ref int index, char otherMark)
    {
        var start = index;
        var length = SkipDigits(text, ref index);
        var separator = At(text, index);
        var groups = 0;
        if (length is >= 1 and <= 3 && text[start] != '0' && (separator is ' ' or '\'' || separator == otherMark))
        {
            for (; IsGroup(text, index, separator); index += 4)
                groups++;
        }

        return separator == otherMark ? groups : 0;
    }

    private static int SkipDecimals(string text, ref int index)
    {
        var count = SkipDigits(text, ref index);
        for (; count > 0 && count % 3 == 0 && (IsGroup(text, index, ' ') || IsGroup(text, index, '\'')); index += 4)
            count += 3;
        return count;
    }

    private static int SkipDigits(string text, ref int index)
    {
        var count = 0;
        for (; IsDigit(text, index); count++)
            index += At(text, index + 1) == '_' && IsDigit(text, index + 2) ? 2 : 1;
        return count;
    }

    // Without digits straight after it, e is the constant: 2e, 2e + 1.
    private static long ReadExponent(string text, ref int index)
    {
        var sign = At(text, index + 1);
        var digits = index + (sign is '+' or '-' ? 2 : 1);
        if (At(text, index) is not ('e' or 'E') || !IsDigit(text, digits))
            return 0;

        long exponent = 0;
        for (index = digits; IsDigit(text, index); index++)
            exponent = Math.Min((exponent * 10) + (text[index] - '0'), 1L << 40);
        return sign == '-' ? -exponent : exponent;
    }

    private static Number Build(ReadOnlySpan<char> mantissa, long exponent)
    {
        if (mantissa.TrimStart("0.,").Length <= 18 && exponent is <= 0 and >= -18)
        {
            long units = 0;
            foreach (var c in mantissa)
                units = char.IsAsciiDigit(c) ? (units * 10) + (c - '0') : units;
            return new Number(new SmallFraction(units, SmallFraction.PowersOfTen[(int)-exponent]));
        }

        var padded = string.Concat(mantissa.ToArray().Where(char.IsAsciiDigit)).TrimStart('0');
        var digits = padded.TrimEnd('0');
        if (digits.Length == 0)
            return 0;

        var calculation = Calculation.Current;
        var limit = calculation.Options.MaxNumberDigits;
        var magnitude = exponent + padded.Length - 1;
        if (digits.Length > limit || magnitude > limit || (magnitude == limit && digits != "1"))
            throw calculation.TooLarge();

        calculation.Spend(4 * Cost.Multiply(2L * digits.Length, 2L * digits.Length));
        var whole = BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        if (magnitude < -limit)
            return whole * Number.Pow(10, magnitude - digits.Length + 1);
        var shift = (int)(magnitude - digits.Length + 1);
        return shift >= 0 ? Integers.Multiply(whole, Integers.PowerOfTen(shift)) : Number.Exact(Rational.Reduce(whole, Integers.PowerOfTen(-shift)));
    }

    private static Number ReadInBase(string text, ref int index)
    {
        var start = index;
        for (index += 2; char.IsAsciiLetterOrDigit(At(text, index)) || At(text, index) is '_' or '.';)
            index++;
        var (style, name) = text[start + 1] is 'x' or 'X' ? (NumberStyles.AllowHexSpecifier, "hexadecimal") : (NumberStyles.AllowBinarySpecifier, "binary");

        // The leading zero keeps a high first digit from being read as a sign.
        if (!BigInteger.TryParse("0" + text[(start + 2)..index].Replace("_", "", StringComparison.Ordinal), style, CultureInfo.InvariantCulture, out var whole))
            throw Fail.Syntax($"{Quote.Text(text[start..index])} is not a whole {name} number.");
        return Integers.IsLongerThan(whole, Calculation.Current.Options.MaxNumberDigits) ? throw Calculation.Current.TooLarge() : whole;
    }

    private static CalculatorException Misread(string text, int start, ref int index, char point, char otherMark)
    {
        while (IsDigit(text, index) || ((At(text, index) == point || At(text, index) == otherMark) && IsDigit(text, index + 1)))
            index++;
        var typed = text[start..index];
        if (typed.Split(otherMark) is not [var whole, var decimals] || decimals.Contains(point, StringComparison.Ordinal))
            return Fail.Syntax($"{Quote.Text(typed)} is not a number. A number has one decimal mark at most, and its digits are grouped in threes.");

        var bare = whole.Replace(point.ToString(), "", StringComparison.Ordinal);
        var (mark, option) = point == '.' ? ("comma", "on") : ("point", "off");
        return Fail.Ambiguous(typed,
            $"Write {Quote.Short(bare + point + decimals)} if the {mark} starts the decimals, or {Quote.Short(whole + decimals)} if it does not. " +
            $"To write decimals with a {mark}, turn {option} the decimal-comma option (--decimal-comma).");
    }

    private static bool IsGroup(string text, int index, char separator) =>
        At(text, index) == separator && IsDigit(text, index + 1) && IsDigit(text, index + 2) && IsDigit(text, index + 3) && !IsDigit(text, index + 4);

    private static bool IsDigit(string text, int index) => char.IsAsciiDigit(At(text, index));

    private static char At(string text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';
}
