namespace Calculator.Core;

/// <summary>Makes a stranger's text fit for a message: short, and with nothing that a terminal would obey.</summary>
internal static class Quote
{
    public static string Text(string text) => $"\"{Short(text)}\"";

    public static string Short(string text, int most = 60)
    {
        var shown = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (shown.Length >= most)
                return shown.Append('…').ToString();
            shown.Append(IsPrintable(rune) ? rune.ToString() : $"\\u{rune.Value:X4}");
        }

        return shown.ToString();
    }

    private static bool IsPrintable(Rune rune) => Rune.GetUnicodeCategory(rune) is not
        (UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
}
