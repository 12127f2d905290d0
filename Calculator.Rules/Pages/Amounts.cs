using System.Globalization;

namespace Calculator.Rules;

/// <summary>Values as a bill shows them.</summary>
internal static class Amounts
{
    private const int MostDecimals = 8;

    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    public static string Of(Value value, bool decimalComma) => value.Kind switch
    {
        ValueKind.Number when !Brief.IsHuge(value.AsNumber()) => Of(value.AsNumber(), decimalComma),
        ValueKind.Text => Brief.Cut(value.AsText()),
        ValueKind.Truth => value.AsTruth() ? "yes" : "no",
        ValueKind.Nothing => "none",
        ValueKind.List when RecordsIn(value) is { Count: > 0 and var count } =>
            count == 1 ? "1 item" : $"{count} items",
        _ => Brief.Of(value, decimalComma),
    };

    /// <summary>The value if it is a record, or its items if they all are. Otherwise none.</summary>
    public static IReadOnlyList<Value> RecordsIn(Value value)
    {
        var items = value.Kind == ValueKind.List ? value.AsList() : [value];
        return items.All(item => item.Kind == ValueKind.Record) ? items : [];
    }

    // A year or a postcode has no marks between its digits.
    private static string Of(Number x, bool decimalComma)
    {
        var marks = decimalComma ? Comma : NumberFormatInfo.InvariantInfo;
        return x.CountDecimals() switch
        {
            0 => x.ToString(Number.Abs(x) < 100_000 ? "F0" : "N0", marks),
            <= MostDecimals and var decimals => x.ToString($"N{Math.Max(decimals, 2)}", marks),
            _ => x.ToString(null, marks),
        };
    }
}
