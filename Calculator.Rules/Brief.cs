using System.Globalization;

namespace Calculator.Rules;

/// <summary>Values as a working or a message shows them: on one line, and short however much they hold.</summary>
internal static class Brief
{
    private const int MostItems = 6;
    private const int DeepestShown = 2;

    public static string Of(Value value) => Of(value, depth: 0);

    /// <summary>The start of a text, with spaces for anything that a terminal would obey.</summary>
    public static string Cut(string text, int most = 60)
    {
        var shown = string.Concat(text.Take(most).Select(c => IsHidden(c) ? ' ' : c));
        return text.Length > most ? shown + "…" : shown;
    }

    public static string Join(IReadOnlyList<string> names, string between, int most) =>
        Join(names, name => Cut(name), between, most);

    private static bool IsHidden(char c) => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    private static string Of(Value value, int depth) => value.Kind switch
    {
        ValueKind.Nothing => "null",
        ValueKind.Text => $"\"{Cut(value.AsText())}\"",
        ValueKind.Number when Number.Abs(value.AsNumber()).Bounds.High >= 1e40 => value.ToString("G20"),
        ValueKind.List or ValueKind.Record when depth == DeepestShown => "{…}",
        ValueKind.List => "{" + OfItems(value.AsList(), depth + 1) + "}",
        ValueKind.Record => "{" + OfFields(value.AsRecord(), depth + 1) + "}",
        _ => value.ToString(),
    };

    private static string OfItems(IReadOnlyList<Value> items, int depth)
    {
        // Between numbers with a decimal comma, a comma would be hard to see.
        var hasComma = items.Take(MostItems).Any(item => item.Kind == ValueKind.Number && Of(item).Contains(','));
        return Join(items, item => Of(item, depth), hasComma ? "; " : ", ", MostItems);
    }

    private static string OfFields(IReadOnlyList<KeyValuePair<string, Value>> fields, int depth) =>
        Join(fields, field => $"{Cut(field.Key)}: {Of(field.Value, depth)}", ", ", MostItems);

    private static string Join<T>(IReadOnlyList<T> items, Func<T, string> show, string between, int most)
    {
        if (items.Count <= most)
            return string.Join(between, items.Select(show));

        // The count of the rest takes about the room of two items.
        var shown = most - 2;
        return string.Join(between, items.Take(shown).Select(show).Append($"… {items.Count - shown} more"));
    }
}
