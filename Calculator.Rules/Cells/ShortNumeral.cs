namespace Calculator.Rules.Cells;

/// <summary>
/// A cell such as <c>-85.94</c>, as most are, read straight from its bytes. Whether its mark is the decimal one is for
/// <see cref="FileHabits"/> to say. Any other cell is left to <see cref="CellReader"/>.
/// </summary>
/// <param name="Value">What it is if its mark is the decimal one.</param>
/// <param name="Marks">What it shows.</param>
/// <param name="HasComma">Whether its mark is a comma.</param>
internal readonly record struct ShortNumeral(SmallFraction Value, Marks Marks, bool HasComma)
{
    private const int MostCharacters = 18;

    /// <summary>False unless it is digits with no leading zero, perhaps with a minus before and one mark between them.</summary>
    public static bool TryRead(ReadOnlySpan<byte> cell, out ShortNumeral numeral)
    {
        numeral = default;
        var isNegative = cell is [(byte)'-', ..];
        var digits = isNegative ? cell[1..] : cell;
        if (digits.Length is 0 or > MostCharacters)
            return false;

        long units = 0;
        var wholeDigits = digits.Length;
        for (var i = 0; i < digits.Length; i++)
        {
            if (char.IsAsciiDigit((char)digits[i]))
                units = (units * 10) + (digits[i] - '0');
            else if (digits[i] is (byte)'.' or (byte)',' && wholeDigits == digits.Length && i > 0 && i < digits.Length - 1)
                wholeDigits = i;
            else
                return false;
        }

        var startsWithZero = digits[0] == '0';
        if (startsWithZero && wholeDigits > 1)
            return false;
        var decimals = Math.Max(digits.Length - wholeDigits - 1, 0);
        var hasComma = decimals > 0 && digits[wholeDigits] == ',';
        var marks = decimals == 0 ? Marks.None : Numerals.OfOneMark(hasComma, wholeDigits, decimals, startsWithZero);
        numeral = new ShortNumeral(new SmallFraction(isNegative ? -units : units, SmallFraction.PowersOfTen[decimals]), marks, hasComma);
        return true;
    }
}
