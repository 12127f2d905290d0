using System.Text.RegularExpressions;

namespace Calculator.Rules.Cells;

/// <summary>What the points and commas of a numeral say about its decimal mark.</summary>
internal enum Marks
{
    /// <summary>It has none, or they fit neither way.</summary>
    None,
    Point,
    Comma,

    /// <summary>1.200 and 1,200 are each a thousand and more to some, and one and a bit to others.</summary>
    Either,
}

/// <summary>Reads the digits of an amount, with the marks among them.</summary>
internal static partial class Numerals
{
    private const string Gap = @"['’\s]";
    private const string Lakhs = "[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}";
    private const string Exponent = "([eE][-+]?[0-9]+)?";

    public static Marks MarksOf(string numeral)
    {
        var place = numeral.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (place < 0)
            return Marks.None;
        var after = numeral.AsSpan(place + 1);
        if (numeral[place] is '.' or ',' && !after.ContainsAnyExceptInRange('0', '9'))
            return OfOneMark(isComma: numeral[place] == ',', before: place, after.Length, startsWithZero: numeral[0] == '0');

        if (!numeral.AsSpan().ContainsAny('.', ','))
            return Marks.None;
        if (HasPoint().IsMatch(numeral))
            return Marks.Point;
        return HasComma().IsMatch(numeral) ? Marks.Comma : Marks.None;
    }

    /// <summary>For a numeral with one point or comma, and so many digits before and after it.</summary>
    public static Marks OfOneMark(bool isComma, int before, int after, bool startsWithZero)
    {
        var mayBeGrouped = after == 3 && before is >= 1 and <= 3 && !startsWithZero;
        if (mayBeGrouped)
            return Marks.Either;
        return isComma ? Marks.Comma : Marks.Point;
    }

    /// <summary>Whether it is grouped as in India: 1,23,456.</summary>
    public static bool HasLakhs(string numeral) => numeral.Length > 7 && InLakhs().IsMatch(numeral);

    /// <summary>Null if it is no number with this mark.</summary>
    /// <exception cref="CalculatorException">It is one with the other mark, as 1,5 is.</exception>
    public static Number? Read(string numeral, bool decimalComma)
    {
        if (ReadPlain(numeral, decimalComma ? ',' : '.') is { } plain)
            return plain;
        if (IsMonth(numeral))
            return null;

        // The calculator refuses 1,200 on its own, but once the mark is known it can only be a thousand and more.
        if (MarksOf(numeral) == Marks.Either || (HasLakhs(numeral) && !decimalComma))
            numeral = numeral.Replace(decimalComma ? "." : ",", "");
        try
        {
            return Number.Parse(numeral, decimalComma);
        }
        catch (CalculatorException error) when (error.Kind is ErrorKind.Syntax or ErrorKind.DivisionByZero)
        {
            return null;
        }
    }

    /// <summary>The quick way for most cells: a few digits with perhaps a decimal mark.</summary>
    private static decimal? ReadPlain(ReadOnlySpan<char> numeral, char point)
    {
        const int MostDigits = 18;
        if (numeral.Length > MostDigits)
            return null;
        long units = 0;
        var pointAt = -1;
        for (var i = 0; i < numeral.Length; i++)
        {
            if (char.IsAsciiDigit(numeral[i]))
                units = (units * 10) + (numeral[i] - '0');
            else if (numeral[i] == point && pointAt < 0)
                pointAt = i;
            else
                return null;
        }

        var decimals = pointAt < 0 ? 0 : numeral.Length - pointAt - 1;
        return new decimal((int)units, (int)(units >> 32), 0, isNegative: false, (byte)decimals);
    }

    /// <summary>Whether the calculator refuses to take it for a fraction, as it does 12/2026.</summary>
    private static bool IsMonth(string numeral)
    {
        if (!Fraction().IsMatch(numeral))
            return false;
        try
        {
            StandardOperations.Add.Invoke(numeral);
            return false;
        }
        catch (CalculatorException error)
        {
            return error.Kind == ErrorKind.Ambiguous;
        }
    }

    [GeneratedRegex($@"^([0-9]*|[1-9][0-9]{{0,2}}((,|{Gap})[0-9]{{3}})+|{Lakhs})(\.[0-9]+({Gap}[0-9]+)*)?{Exponent}$")]
    private static partial Regex HasPoint();

    [GeneratedRegex($@"^([0-9]*|[1-9][0-9]{{0,2}}((\.|{Gap})[0-9]{{3}})+)(,[0-9]+({Gap}[0-9]+)*)?{Exponent}$")]
    private static partial Regex HasComma();

    [GeneratedRegex($@"^{Lakhs}(\.[0-9]+)?$")]
    private static partial Regex InLakhs();

    [GeneratedRegex("^[0-9]{1,4}/[0-9]{1,4}$")]
    private static partial Regex Fraction();
}
