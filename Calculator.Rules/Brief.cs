using System.Globalization;

namespace Calculator.Rules;

/// <summary>Values as a working or a message shows them: on one line, and short however much they hold.</summary>
internal static class Brief
{
    private const int MostItems = 6;

    public static string Of(Value value) => Of(value, depth: 0);

    public static string Cut(string text, int most = 60) =>
        string.Concat(text.Take(most).Select(c => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format ? ' ' : c)) + (text.Length > most ? "…" : "");

    public static string Join(IReadOnlyList<string> names, string between = ", ", int most = 12) => Join(names, name => Cut(name), between, most);

    private static string Of(Value value, int depth) => value.Kind switch
    {
        ValueKind.Nothing => "null",
        ValueKind.Text => $"\"{Cut(value.AsText())}\"",
        ValueKind.Number when Number.Abs(value.AsNumber()).Bounds.High >= 1e40 => value.ToString("G20"),
        ValueKind.List or ValueKind.Record when depth == 2 => "{…}",
        ValueKind.List => OfList(value.AsList(), depth),
        ValueKind.Record => $"{{{Join(value.AsRecord(), field => $"{Cut(field.Key)}: {Of(field.Value, depth + 1)}", ", ", MostItems)}}}",
        _ => value.ToString(),
    };

    private static string OfList(IReadOnlyList<Value> items, int depth)
    {
        // Between numbers with a decimal comma, a comma would be hard to see.
        var between = items.Take(MostItems).Any(item => item.Kind == ValueKind.Number && Of(item).Contains(',')) ? "; " : ", ";
        return $"{{{Join(items, item => Of(item, depth + 1), between, MostItems)}}}";
    }

    private static string Join<T>(IReadOnlyList<T> items, Func<T, string> show, string between, int most) => items.Count <= most
        ? string.Join(between, items.Select(show))
        : string.Join(between, items.Take(most - 2).Select(show).Append($"… {items.Count - most + 2} more"));
}
