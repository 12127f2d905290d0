using System.Buffers;

namespace Calculator.Rules.Csv;

/// <summary>What the points and commas in a cell say about its decimal mark.</summary>
internal static class AmountText
{
    private static readonly SearchValues<char> InNumeral = SearchValues.Create("0123456789.,'’ \u00A0\u202F");

    public enum Marks
    {
        /// <summary>It has none, or is no amount.</summary>
        None,
        Point,
        Comma,

        /// <summary>1.200 and 1,200 are each a thousand and more to some, and one and a bit to others.</summary>
        Either,
    }

    public static Marks MarksOf(ReadOnlySpan<char> cell)
    {
        var last = cell.LastIndexOfAny('.', ',');
        if (last < 0)
            return Marks.None;
        var numeral = WithoutSigns(cell);
        last = numeral.LastIndexOfAny('.', ',');
        if (last < 0 || !char.IsAsciiDigit(numeral[^1]) || numeral.ContainsAnyExcept(InNumeral))
            return Marks.None;

        var mark = numeral[last];
        var before = numeral[..last];
        var threeFollow = numeral.Length - last - 1 == 3;
        var startsDecimals = mark == ',' ? Marks.Comma : Marks.Point;
        if (before.Contains(mark))
            return threeFollow ? Opposite(startsDecimals) : Marks.None;
        var mayLeadGroups = before is [not '0', ..] and { Length: <= 3 } && !before.ContainsAnyExceptInRange('0', '9');
        return threeFollow && mayLeadGroups ? Marks.Either : startsDecimals;
    }

    private static Marks Opposite(Marks marks) => marks == Marks.Comma ? Marks.Point : Marks.Comma;

    private static ReadOnlySpan<char> WithoutSigns(ReadOnlySpan<char> cell)
    {
        var exponent = cell.IndexOfAny('e', 'E');
        if (exponent > 0 && cell[(exponent + 1)..] is ['+' or '-' or (>= '0' and <= '9'), ..])
            cell = cell[..exponent];
        while (cell is [var first, ..] && IsSign(first))
            cell = cell[1..];
        while (cell is [.., var last] && IsSign(last))
            cell = cell[..^1];
        return cell;
    }

    private static bool IsSign(char c) => c is not ('.' or ',') && !char.IsLetterOrDigit(c);
}
