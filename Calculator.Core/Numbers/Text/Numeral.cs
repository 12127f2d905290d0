namespace Calculator.Core;

/// <summary>
/// Reads one unsigned numeral: <c>12.5e3</c>, <c>0xFF</c>, <c>0b101</c>. Digits may be grouped anyhow by <c>_</c>,
/// or in threes by a space, an apostrophe, or whichever of point and comma is not the decimal mark.
/// </summary>
internal static class Numeral
{
    // This many digits always fit a long.
    private const int SmallDigits = 18;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsAt(string text, int index, bool decimalComma) =>
        IsDigit(text, index) || (At(text, index) == (decimalComma ? ',' : '.') && IsDigit(text, index + 1));

    /// <summary>The fast path: a few digits with perhaps a point, and then nothing that could carry them on.</summary>
    public static SmallFraction ReadPlain(string text, ref int index)
    {
        long units = 0;
        var point = -1;
        var end = index;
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
        var endsHere = next is '\0' or ')' or '+' or '-' or '*' or '/' || (next == ' ' && !IsDigit(text, end + 1));
        if (!endsHere || end - index > SmallDigits)
            return SmallFraction.NoFit;
        index = end;
        var decimals = point < 0 ? 0 : end - point - 1;
        return new SmallFraction(units, SmallFraction.PowersOfTen[decimals]);
    }

    /// <summary>Where the numeral ends, even if it is malformed.</summary>
    public static int EndOf(string text, int start, bool decimalComma, bool commaSeparates) =>
        new NumeralShape(text, start, decimalComma, commaSeparates).End;

    /// <summary>Leaves <paramref name="index"/> after the numeral, or after the text at fault.</summary>
    public static Number Read(string text, ref int index, bool decimalComma, bool commaSeparates)
    {
        var start = index;
        var shape = new NumeralShape(text, start, decimalComma, commaSeparates);
        index = shape.End;
        if (shape.IsInOtherBase)
            return ReadInBase(text[start..index]);
        if (shape.HasDoubtfulMarks)
            throw Misread(text[start..index], shape.Point, shape.OtherMark);
        return Build(text.AsSpan(start..shape.MantissaEnd), shape.Exponent - shape.Decimals);
    }

    public static bool IsDigit(string text, int index) => char.IsAsciiDigit(At(text, index));

    public static char At(string text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    /// <summary>The digits of the mantissa, whatever marks are among them, times 10 to the exponent.</summary>
    private static Number Build(ReadOnlySpan<char> mantissa, long exponent)
    {
        var isSmall = mantissa.TrimStart("0.,").Length <= SmallDigits && exponent is <= 0 and >= -SmallDigits;
        if (!isSmall)
            return BuildLarge(string.Concat(mantissa.ToArray().Where(char.IsAsciiDigit)).TrimStart('0'), exponent);

        long units = 0;
        foreach (var c in mantissa)
        {
            if (char.IsAsciiDigit(c))
                units = (units * 10) + (c - '0');
        }

        return new Number(new SmallFraction(units, SmallFraction.PowersOfTen[(int)-exponent]));
    }

    private static Number BuildLarge(string digits, long exponent)
    {
        var significant = digits.TrimEnd('0');
        if (significant.Length == 0)
            return 0;

        var calculation = Calculation.Current;
        var limit = calculation.Options.MaxNumberDigits;
        var magnitude = exponent + digits.Length - 1;
        var isTooLarge = magnitude > limit || (magnitude == limit && significant != "1");
        if (significant.Length > limit || isTooLarge)
            throw calculation.TooLarge();

        calculation.Spend(Cost.Parse(significant.Length));
        var whole = BigInteger.Parse(significant, CultureInfo.InvariantCulture);
        var shift = magnitude - significant.Length + 1;
        if (magnitude < -limit)
            return whole * Number.Pow(10, shift);
        var scale = Integers.PowerOfTen((int)Math.Abs(shift));
        return shift >= 0 ? Integers.Multiply(whole, scale) : Number.Exact(Rational.Reduce(whole, scale));
    }

    private static Number ReadInBase(string typed)
    {
        var isHexadecimal = typed[1] is 'x' or 'X';
        var style = isHexadecimal ? NumberStyles.AllowHexSpecifier : NumberStyles.AllowBinarySpecifier;

        // The leading zero keeps a high first digit from being read as a sign.
        var digits = "0" + typed[2..].Replace("_", "", StringComparison.Ordinal);
        if (!BigInteger.TryParse(digits, style, CultureInfo.InvariantCulture, out var whole))
        {
            var name = isHexadecimal ? "hexadecimal" : "binary";
            throw Fail.Syntax($"{Quote.Text(typed)} is not a whole {name} number.");
        }

        if (Integers.IsLongerThan(whole, Calculation.Current.Options.MaxNumberDigits))
            throw Calculation.Current.TooLarge();
        return whole;
    }

    private static CalculatorException Misread(string typed, char point, char otherMark)
    {
        var parts = typed.Split(otherMark);
        if (parts is not [var whole, var decimals] || decimals.Contains(point, StringComparison.Ordinal))
        {
            return Fail.Syntax(
                $"{Quote.Text(typed)} is not a number. "
                + "A number has one decimal mark at most, and its digits are grouped in threes.");
        }

        var ungrouped = whole.Replace(point.ToString(), "", StringComparison.Ordinal);
        var withDecimals = Quote.Short(ungrouped + point + decimals);
        var grouped = Quote.Short(whole + decimals);
        var mark = point == '.' ? "comma" : "point";
        return Fail.Ambiguous(
            typed, $"Write {withDecimals} if the {mark} starts the decimals, or {grouped} if it does not.");
    }
}
