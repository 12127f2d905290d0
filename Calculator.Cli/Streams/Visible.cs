using System.Globalization;
using System.Text;
using Wcwidth;

namespace Calculator.Cli.Streams;

/// <summary>Makes text safe to echo: nothing that a terminal would obey, and nothing that hides.</summary>
internal static class Visible
{
    private const int ShortLength = 60;
    private const int LongestCell = 1_000_000;

    public static string Text(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? string.Concat(text.Where(IsSeen).Select(Harmless)) : text;

    /// <summary>The same for text whose line breaks and tabs count.</summary>
    public static string Lines(string text) =>
        string.Concat(text.Replace("\r\n", "\n").Where(IsSeen).Select(c => c is '\n' or '\t' ? c : Harmless(c)));

    public static string Short(string text) => text.Length > ShortLength ? Text(text[..ShortLength]) + "…" : Text(text);

    /// <summary>A value on one line. Only a chart has more.</summary>
    public static string Cell(Value value)
    {
        var text = new StringBuilder();
        foreach (var piece in value.PrintInPieces())
        {
            if (piece.Contains('\n'))
                return "(chart)";
            if (text.Length > LongestCell)
                return Text(text + "…");
            text.Append(piece);
        }

        return Text(text.ToString());
    }

    /// <summary>How many columns it takes: two for each full-width character.</summary>
    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : WideWidth(text);

    private static int WideWidth(string text) =>
        text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));

    private static bool IsSeen(char c) => char.GetUnicodeCategory(c) != UnicodeCategory.Format;

    private static char Harmless(char c) => c switch
    {
        _ when char.IsWhiteSpace(c) => ' ',
        _ when char.IsControl(c) => '\uFFFD',
        _ => c,
    };
}
