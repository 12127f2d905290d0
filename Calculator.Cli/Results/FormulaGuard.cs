using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Calculator.Rules.Cells;

namespace Calculator.Cli.Results;

/// <summary>Keeps a spreadsheet from running text as a formula, by an apostrophe before it.</summary>
/// <param name="separator">The file's own. A spreadsheet may well open it with another.</param>
internal sealed partial class FormulaGuard(char separator)
{
    private const string Splitters = ",;\t|\r\n";
    private const string Starters = "=+-@＝＋－＠";

    private static readonly SearchValues<byte> SplittersAndQuote = SearchValues.Create(Encoding.ASCII.GetBytes(Splitters + '"'));

    // Quotes do not hold a cell together where the separator before them is not known.
    private readonly SearchValues<char> _otherSplitters = SearchValues.Create(Splitters.Replace($"{separator}", ""));

    public static string Text(string text) => MayRun(text) ? "'" + text : text;

    /// <summary>The same for a cell of the input, which may be a negative amount.</summary>
    public static string Typed(string cell) => MayRun(cell) && !IsHarmless(cell) ? "'" + cell : cell;

    /// <summary>Whether it is empty, a numeral, or a single part that starts with a letter or a digit.</summary>
    public static bool IsPlainlySafe(ReadOnlySpan<byte> cell) =>
        cell.IsEmpty || (char.IsAsciiLetterOrDigit((char)cell[0]) && !cell.ContainsAny(SplittersAndQuote)) || ShortNumeral.TryRead(cell, out _);

    /// <summary>Guards the parts that another separator would cut a cell into. If any looks like a formula, it must be quoted too.</summary>
    public (string Cell, bool NeedsQuotes) Parts(string cell)
    {
        if (!cell.AsSpan().ContainsAny(_otherSplitters))
            return (cell, NeedsQuotes: false);
        var needsQuotes = false;
        var guarded = BeforeStarter().Replace(cell, splitter =>
        {
            if (splitter.Value[0] == separator)
                return splitter.Value;
            needsQuotes = true;
            return IsSafeInQuotes(cell.AsSpan(splitter.Index + 1), splitter.Value[0]) ? splitter.Value : splitter.Value + "'";
        });
        return (guarded, needsQuotes);
    }

    private static bool MayRun(string text) => text.AsSpan().TrimStart() is [var first, ..] && Starters.Contains(first);

    // A dash, a signed amount, or the ="00501" that keeps a leading zero.
    private static bool IsHarmless(string text) => text.Trim() switch
    {
        "-" or "--" => true,
        ['=', '"', .. var kept, '"'] => !kept.Contains('"'),
        var cell => AmountFrame.IsZero(cell) || (Amount.Of(cell) is { } amount && PlainDigits().IsMatch(amount.Numeral)),
    };

    // A last part is followed by the closing quote, and no formula has a quote straight after a letter or a digit.
    private static bool IsSafeInQuotes(ReadOnlySpan<char> rest, char splitter)
    {
        var length = rest.IndexOfAny(splitter, '\r', '\n');
        if (IsHarmless((length < 0 ? rest : rest[..length]).ToString()))
            return true;
        return length < 0 && !rest.ContainsAny(Splitters + "\"'[") && char.IsLetterOrDigit(rest[^1]);
    }

    [GeneratedRegex("[,;\t|\r\n](?=(?>[^\\S\t\r\n]|\")*[-=+@＝＋－＠])")]
    private static partial Regex BeforeStarter();

    // Blanks group digits only in threes, so +44 20 7946 is no amount. Nor is -1/2.
    [GeneratedRegex(@"^(?>[0-9.,']+)(\s[0-9]{3}(?>[0-9.,]*))*([eE][-+]?[0-9]+)?$")]
    private static partial Regex PlainDigits();
}
