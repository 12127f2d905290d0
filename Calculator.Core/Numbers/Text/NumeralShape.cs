namespace Calculator.Core;

/// <summary>Where the parts of a <see cref="Numeral"/> end. Finding that out costs no arithmetic.</summary>
internal struct NumeralShape
{
    // Far past any size limit, and far from overflowing.
    private const long LargestExponent = 1L << 40;

    // A mark and three digits.
    private const int GroupLength = 4;

    private readonly string _text;

    public NumeralShape(string text, int start, bool decimalComma, bool commaSeparates)
    {
        _text = text;
        End = start;
        Point = decimalComma ? ',' : '.';
        var commaOrNone = commaSeparates ? '_' : ',';
        OtherMark = decimalComma ? '.' : commaOrNone;
        IsInOtherBase = Ahead(0) == '0' && Ahead(1) is 'x' or 'X' or 'b' or 'B' && char.IsAsciiHexDigit(Ahead(2));
        if (IsInOtherBase)
            SkipOtherBase();
        else
            SkipDecimalNumeral();
    }

    /// <summary>The decimal mark.</summary>
    public char Point { get; }

    /// <summary>The mark that may group digits here, but starts the decimals in other countries.</summary>
    public char OtherMark { get; }

    public bool IsInOtherBase { get; }

    /// <summary>Whether its points and commas make it malformed or ambiguous.</summary>
    public bool HasDoubtfulMarks { get; private set; }

    public int Decimals { get; private set; }
    public int MantissaEnd { get; private set; }
    public long Exponent { get; private set; }
    public int End { get; private set; }

    private readonly bool MarkAndDigitFollow => (Ahead(0) == Point || Ahead(0) == OtherMark) && IsDigitAhead(1);

    private void SkipOtherBase()
    {
        while (char.IsAsciiLetterOrDigit(Ahead(0)) || Ahead(0) is '_' or '.')
            End++;
    }

    private void SkipDecimalNumeral()
    {
        var otherGroups = SkipWholePart();
        var hasPoint = Ahead(0) == Point && (Point == '.' || IsDigitAhead(1));
        if (hasPoint)
        {
            End++;
            SkipDecimals();
        }

        // 12,345 is twelve and a bit to half the world; 12,345.6 and 1,234,567 are not.
        HasDoubtfulMarks = MarkAndDigitFollow || (otherGroups == 1 && !hasPoint);
        MantissaEnd = End;
        if (HasDoubtfulMarks)
            SkipDigitsAndMarks();
        else
            SkipExponent();
    }

    /// <summary>Gives the number of groups that <see cref="OtherMark"/> opened.</summary>
    private int SkipWholePart()
    {
        var startsWithZero = Ahead(0) == '0';
        var length = SkipDigits();
        var mark = Ahead(0);
        var mayBeGrouped = length is >= 1 and <= 3 && !startsWithZero && (mark is ' ' or '\'' || mark == OtherMark);
        var groups = 0;
        while (mayBeGrouped && GroupFollows(mark))
        {
            End += GroupLength;
            groups++;
        }

        return mark == OtherMark ? groups : 0;
    }

    private void SkipDecimals()
    {
        Decimals = SkipDigits();
        var mayBeGrouped = Decimals > 0 && Decimals % 3 == 0;
        while (mayBeGrouped && (GroupFollows(' ') || GroupFollows('\'')))
        {
            End += GroupLength;
            Decimals += 3;
        }
    }

    /// <summary>Gives how many there were, without the underscores between them.</summary>
    private int SkipDigits()
    {
        var count = 0;
        while (IsDigitAhead(0))
        {
            count++;
            End++;
            if (Ahead(0) == '_' && IsDigitAhead(1))
                End++;
        }

        return count;
    }

    private void SkipDigitsAndMarks()
    {
        while (IsDigitAhead(0) || MarkAndDigitFollow)
            End++;
    }

    // Without digits straight after it, e is the constant: 2e, 2e + 1.
    private void SkipExponent()
    {
        var sign = Ahead(1);
        var firstDigit = sign is '+' or '-' ? 2 : 1;
        if (Ahead(0) is not ('e' or 'E') || !IsDigitAhead(firstDigit))
            return;

        long size = 0;
        for (End += firstDigit; IsDigitAhead(0); End++)
            size = Math.Min((size * 10) + (Ahead(0) - '0'), LargestExponent);
        Exponent = sign == '-' ? -size : size;
    }

    private readonly bool GroupFollows(char mark) =>
        Ahead(0) == mark && IsDigitAhead(1) && IsDigitAhead(2) && IsDigitAhead(3) && !IsDigitAhead(4);

    private readonly bool IsDigitAhead(int distance) => Numeral.IsDigit(_text, End + distance);

    private readonly char Ahead(int distance) => Numeral.At(_text, End + distance);
}
