using System.Globalization;
using System.Text;
using Wcwidth;

namespace Calculator.Cli;

/// <summary>Makes text safe to echo: nothing that a terminal would obey, and nothing that hides.</summary>
internal static class Visible
{
    public static string Text(string text) => string.Concat(text
        .Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format)
        .Select(c => char.IsWhiteSpace(c) ? ' ' : char.IsControl(c) ? '\uFFFD' : c));

    public static string Short(string text) => text.Length > 60 ? Text(text[..60]) + "…" : Text(text);

    /// <summary>A value on one line. Only a chart has more.</summary>
    public static string Cell(Value value) => value.ToString() is var text && text.Contains('\n') ? "(chart)" : Text(text);

    /// <summary>How many columns it takes: two for each full-width character.</summary>
    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : WideWidth(text);

    private static int WideWidth(string text) => text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));
}
