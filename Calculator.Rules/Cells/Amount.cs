using System.Buffers;
using System.Text.RegularExpressions;

namespace Calculator.Rules.Cells;

/// <summary>A cell that may be an amount, taken apart. For <c>$(1,200.00)</c> the numeral is 1,200.00, and the frame <c>$(#)</c>.</summary>
/// <param name="Numeral">Its digits and marks, without leading zeros.</param>
/// <param name="Frame">What stands around them.</param>
/// <param name="IsPadded">Whether it had leading zeros, as a code may.</param>
internal readonly partial record struct Amount(string Numeral, AmountFrame Frame, bool IsPadded)
{
    private static readonly SearchValues<char> InPlainNumeral = SearchValues.Create("0123456789.,");

    public Marks Marks { get; } = Numerals.MarksOf(Numeral);

    /// <summary>Whether it is a number even where the rules do not say that they want one.</summary>
    public bool LooksLikeNumber => Frame.IsEveryday && !IsPadded && !Numerals.HasLakhs(Numeral);

    /// <summary>A postcode stays text, even where a column of ranges tests it.</summary>
    public bool IsCode => IsPadded && Frame == AmountFrame.Bare && Marks == Marks.None;

    /// <summary>Whether it is such as £1,934, which is a thousand and more unless the file's other amounts say otherwise.</summary>
    public bool SuggestsPoint => Marks == Marks.Either && Frame.GroupsByComma && Numeral.Contains(',');

    /// <summary>Whether it can hardly be a time or a list of sizes.</summary>
    public bool IsSurelyMoney => Frame.HasCurrency || (Numeral.Contains('.') && Numeral.Contains(','));

    /// <summary>For a trimmed cell. Null if it is no amount.</summary>
    public static Amount? Of(string cell)
    {
        if (cell is [.., >= '0' and <= '9'] && !cell.AsSpan().ContainsAnyExcept(InPlainNumeral))
            return Of(cell, AmountFrame.Bare);
        if (!cell.AsSpan().ContainsAnyInRange('0', '9') || DateText.StartsAsIso(cell) || Parts().Match(cell) is not { Success: true } parts)
            return null;

        // In 12,- the dash stands for no cents.
        var cents = parts.Groups["noCents"] is { Success: true } mark ? $"{mark.Value}0" : "";
        if (AmountFrame.Of($"{parts.Groups["before"]}#{parts.Groups["after"]}") is not { } frame)
            return null;
        var amount = Of(parts.Groups["numeral"].Value + cents, cents.Length > 0 ? frame with { IsEveryday = false } : frame);

        // 10+ is ten or more.
        return cell.EndsWith('+') && amount.Marks == Marks.None ? null : amount;
    }

    /// <summary>Null if it is no number with this mark.</summary>
    public Number? Read(bool decimalComma)
    {
        if (Numerals.Read(Numeral, decimalComma) is not { } size)
            return null;
        var number = Frame.IsNegative ? -size : size;
        return Frame.IsPercentage ? number / 100 : number;
    }

    private static Amount Of(string numeral, AmountFrame frame)
    {
        var zeros = 0;
        while (numeral.AsSpan(zeros) is ['0', >= '0' and <= '9', ..])
            zeros++;
        return new Amount(numeral[zeros..], frame, IsPadded: zeros > 0);
    }

    // The point of Rs.50 is no decimal mark.
    [GeneratedRegex(@"^(?<before>[^0-9#]{0,40}?)(?<numeral>((?<!\p{L})[.,])?[0-9]([0-9.,'’/\s]*[0-9])?(e-?[0-9]+|E[-+][0-9]+)?)"
        + @"((?<noCents>[.,])[-–—]{1,2})?(?<after>[^0-9#]{0,40})$")]
    private static partial Regex Parts();
}
