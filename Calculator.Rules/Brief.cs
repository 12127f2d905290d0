using System.Globalization;

namespace Calculator.Rules;

/// <summary>Values as a working or a message shows them: on one line, and short however much they hold.</summary>
internal static class Brief
{
    /// <summary>A value that stands alone, where a number or a date can be as it prints.</summary>
    public static string Of(Value value, bool decimalComma = false) => value.Kind switch
    {
        ValueKind.Number when IsHuge(value.AsNumber()) => value.ToString("G20"),
        ValueKind.Number or ValueKind.Date => value.ToString(),
        _ => AsWritten.Of(value, decimalComma),
    };

    public static bool IsHuge(Number x) => Number.Abs(x).Bounds.High >= 1e40;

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

    private static bool IsHidden(char c) => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
}
