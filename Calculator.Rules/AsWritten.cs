using System.Globalization;

namespace Calculator.Rules;

/// <summary>Values as a formula would write them. Wherever something is left out, a "…" says so.</summary>
internal static class AsWritten
{
    private const int MostItems = 6;
    private const int DeepestShown = 2;
    private const int MostDecimals = 40;
    private const int LongestFraction = 15;

    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = "," };

    public static string Of(Value value, bool decimalComma) => Of(value, decimalComma, depth: 0);

    /// <summary>In square brackets, unless it is plain.</summary>
    public static string Name(string name)
    {
        var isPlain = name.Length > 0 && !char.IsDigit(name[0]) && name.All(c => c == '_' || char.IsLetterOrDigit(c));
        return isPlain ? Brief.Cut(name) : $"[{Brief.Cut(name)}]";
    }

    private static string Of(Value value, bool decimalComma, int depth)
    {
        var between = decimalComma ? "; " : ", ";
        return value.Kind switch
        {
            ValueKind.Nothing => "null",
            ValueKind.Text or ValueKind.Date => Quoted(Brief.Cut(value.ToString())),
            ValueKind.Number => OfNumber(value.AsNumber(), decimalComma ? Comma : NumberFormatInfo.InvariantInfo),
            ValueKind.List or ValueKind.Record when depth == DeepestShown => "{…}",
            ValueKind.List => "{" + Brief.Join(value.AsList(), Item, between, MostItems) + "}",
            ValueKind.Record => "{" + Brief.Join(value.AsRecord(), Field, between, MostItems) + "}",
            _ => value.ToString(),
        };

        string Item(Value item) => Of(item, decimalComma, depth + 1);

        string Field(KeyValuePair<string, Value> field) => $"{Name(field.Key)}: {Item(field.Value)}";
    }

    private static string Quoted(string text) => text.Contains('"') ? $"'{text}'" : $"\"{text}\"";

    private static string OfNumber(Number x, NumberFormatInfo marks)
    {
        var isHuge = Brief.IsHuge(x);
        var printed = x.ToString(isHuge ? "G20" : null, marks);
        var (low, high) = x.Bounds;
        if (Number.TryParse(printed, marks, out var shown) && shown >= low && shown <= high)
            return printed;
        if (isHuge || !x.TryGetFraction(out var numerator, out var denominator))
            return printed + "…";
        if (x.CountDecimals() is <= MostDecimals and var decimals)
            return x.ToString($"F{decimals}", marks);
        var isShort = Number.Abs(numerator) * denominator < Number.Pow(10, LongestFraction);
        return isShort ? $"({(Number)numerator}/{(Number)denominator})" : printed + "…";
    }
}
