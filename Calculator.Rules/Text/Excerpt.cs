using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Calculator.Rules.Text;

/// <summary>Cuts texts, lists and formulas down to what fits in a message or a working.</summary>
internal static partial class Excerpt
{
    // Nobody checks more than this by hand.
    private const int LongestText = 2_000;

    private const int Opening = 80;
    private const int Before = 80;
    private const int After = 40;
    private const int MostPlaces = 8;

    /// <summary>The start of a text, with spaces for anything that a terminal would obey.</summary>
    public static string Cut(string text, int most = 60)
    {
        var shown = string.Concat(text.Take(most).Select(c => IsHidden(c) ? ' ' : c));
        return text.Length > most ? shown + "…" : shown;
    }

    public static string Join(IReadOnlyList<string> names, string between, int most) =>
        Join(names, name => Cut(name), between, most);

    public static string Join<T>(IReadOnlyList<T> items, Func<T, string> show, string between, int most)
    {
        if (items.Count <= most)
            return string.Join(between, items.Select(show));

        // The count of the rest takes about the room of two items.
        var shown = most - 2;
        return string.Join(between, items.Take(shown).Select(show).Append($"… {items.Count - shown} more"));
    }

    public static string OneLine(string text) => Cut(LineBreak().Replace(text.Trim(), " "), LongestText);

    /// <summary>A short text whole. Of a long one, its opening, its end, and what stands around these places.</summary>
    public static string Around(string text, IReadOnlyList<Place> places)
    {
        var whole = OneLine(text);
        if (whole.Length <= LongestText || places.Count == 0)
            return whole;

        var excerpt = new StringBuilder();
        var done = 0;
        Show(0, Opening);
        foreach (var place in places.OrderBy(place => place.Start).Take(MostPlaces))
            Show(place.Start - Before, Math.Min(place.End, place.Start + Before) + After);
        Show(text.Length - After, text.Length);
        return OneLine(excerpt.ToString());

        void Show(int from, int to)
        {
            var start = Math.Max(done, AfterSeparator(text, from));
            var end = AfterSeparator(text, to);
            if (start >= end)
                return;
            excerpt.Append(start > done ? " … " : "").Append(text.AsSpan(start..end));
            done = end;
        }
    }

    private static bool IsHidden(char c) => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    /// <summary>Moves a cut a little to the right, to between two arguments.</summary>
    private static int AfterSeparator(string text, int index)
    {
        if (index <= 0 || index >= text.Length)
            return Math.Clamp(index, 0, text.Length);
        var distance = text.AsSpan(index, Math.Min(After, text.Length - index)).IndexOfAny(',', ';');
        return index + distance + 1;
    }

    [GeneratedRegex(@"(?<!\s)(?>[^\S\r\n]*)[\r\n]\s*")]
    private static partial Regex LineBreak();
}
