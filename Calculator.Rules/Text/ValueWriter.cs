using System.Globalization;

namespace Calculator.Rules.Text;

/// <summary>The one writer of values, with a style for each reader. Wherever something is left out, a "…" says so.</summary>
internal static class ValueWriter
{
    private const int MostItems = 6;
    private const int DeepestShown = 2;
    private const int MostDecimalsInFormula = 40;
    private const int MostDecimalsOnPage = 8;
    private const int LongestFraction = 15;
    private const int LongestResult = 200;

    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    /// <summary>Short, and on one line. If nothing is left out, a formula reads it as the same value.</summary>
    public static string InFormula(Value value, bool decimalComma) => Write(value, decimalComma, isWhole: false);

    /// <summary>The same for a value that stands alone, where a number or a date can be as it prints.</summary>
    public static string InMessage(Value value, bool decimalComma = false) => value.Kind switch
    {
        ValueKind.Number when IsHuge(value.AsNumber()) => value.ToString("G20"),
        ValueKind.Number or ValueKind.Date => value.ToString(),
        _ => InFormula(value, decimalComma),
    };

    /// <summary>As a bill shows it.</summary>
    public static string OnPage(Value value, bool decimalComma) => value.Kind switch
    {
        ValueKind.Number when !IsHuge(value.AsNumber()) => Amount(value.AsNumber(), decimalComma),
        ValueKind.Text => Excerpt.Cut(value.AsText()),
        ValueKind.Truth => value.AsTruth() ? "yes" : "no",
        ValueKind.Nothing => "none",
        ValueKind.List when RecordsIn(value).Count == 1 => "1 item",
        ValueKind.List when RecordsIn(value).Count > 1 => $"{value.AsList().Count} items",
        _ => InMessage(value, decimalComma),
    };

    /// <summary>The same for a number that is surely no year or postcode.</summary>
    public static string AsAmount(Number x, bool decimalComma) =>
        x is { IsExact: true, IsInteger: true, FixedDecimals: null or 0 } && !IsHuge(x) ? x.ToString("N0", Marks(decimalComma)) : OnPage(x, decimalComma);

    /// <summary>Whole, so that the cell of an example reads as the same value.</summary>
    public static string InCell(Value value, bool decimalComma) => value.Kind switch
    {
        ValueKind.Text when NeedsNoQuotes(value.AsText()) => value.AsText(),
        ValueKind.Text => $"\"{value}\"",
        ValueKind.Date => value.ToString(),
        _ => Write(value, decimalComma, isWhole: true),
    };

    /// <summary>As the command prints it, up to about two lines.</summary>
    public static string AsResult(Value value)
    {
        var text = value.Kind == ValueKind.Nothing ? "null" : "";
        foreach (var piece in value.PrintInPieces())
        {
            text += piece;
            if (text.Length > LongestResult)
                return text[..LongestResult] + "…";
        }

        return text;
    }

    /// <summary>The same beside a value that was expected, where quotes or a late digit may be the difference.</summary>
    public static string AsUnexpected(Value value) => value.Kind switch
    {
        ValueKind.Text => $"\"{value}\"",
        ValueKind.Number when HasUnprintedDigits(value) => value.ToString("G100"),
        _ => AsResult(value),
    };

    /// <summary>The way that it was <paramref name="typed"/> is kept if that only adds zeros, as 12.50% does.</summary>
    public static string AsPercentage(Number x, bool decimalComma, string typed = "")
    {
        var plain = InFormula(x * 100, decimalComma);
        var mark = decimalComma ? ',' : '.';
        var isSame = typed.Contains(mark) && typed.TrimEnd('%').TrimEnd('0').TrimEnd(mark) == plain;
        return isSame ? typed : plain + "%";
    }

    /// <summary>For what <see cref="InFormula"/> gave: an amount with one decimal gets a second.</summary>
    public static string WithCents(string written) => written is [.., '.' or ',', >= '0' and <= '9'] ? written + "0" : written;

    /// <summary>In square brackets, unless it is plain.</summary>
    public static string Name(string name) => Name(name, Excerpt.Cut(name));

    /// <summary>What stands between arguments or items.</summary>
    public static string Separator(bool decimalComma) => decimalComma ? "; " : ", ";

    /// <summary>The number that someone would get who read it as it prints.</summary>
    public static Number AsRead(Value number) => Number.Parse(number.ToString(null, CultureInfo.InvariantCulture));

    public static NumberFormatInfo Marks(bool decimalComma) => decimalComma ? Comma : NumberFormatInfo.InvariantInfo;

    public static bool IsHuge(Number x) => Number.Abs(x).Bounds.High >= 1e40;

    /// <summary>What a page draws as a table: the value if it is a record, or its items if they all are.</summary>
    public static IReadOnlyList<Value> RecordsIn(Value value)
    {
        var items = value.Kind == ValueKind.List ? value.AsList() : [value];
        return items.All(item => item.Kind == ValueKind.Record) ? items : [];
    }

    private static string Write(Value value, bool decimalComma, bool isWhole, int depth = 0)
    {
        return value.Kind switch
        {
            ValueKind.Nothing => "null",
            ValueKind.Number when isWhole => WithAllDecimals(value.AsNumber(), decimalComma),
            ValueKind.Number => ShortNumeral(value.AsNumber(), decimalComma),
            ValueKind.Date when isWhole => $"date(\"{value}\")",
            ValueKind.Text or ValueKind.Date => Quoted(Shortened(value.ToString())),
            ValueKind.List or ValueKind.Record when !isWhole && depth == DeepestShown => "{…}",
            ValueKind.List => InBraces(value.AsList(), Item),
            ValueKind.Record => InBraces(value.AsRecord(), Field),
            _ => value.ToString(),
        };

        string Shortened(string text) => isWhole ? text : Excerpt.Cut(text);

        string Item(Value item) => Write(item, decimalComma, isWhole, depth + 1);

        string Field(KeyValuePair<string, Value> field) => $"{Name(field.Key, Shortened(field.Key))}: {Item(field.Value)}";

        string InBraces<T>(IReadOnlyList<T> items, Func<T, string> write) =>
            "{" + Excerpt.Join(items, write, Separator(decimalComma), isWhole ? int.MaxValue : MostItems) + "}";
    }

    private static string Name(string name, string shown)
    {
        var isWord = name.Length > 0 && !char.IsDigit(name[0]) && name.All(c => c == '_' || char.IsLetterOrDigit(c));
        return isWord && !Names.IsSignWord(name) ? shown : $"[{shown}]";
    }

    private static string Quoted(string text) => text.Contains('"') ? $"'{text}'" : $"\"{text}\"";

    private static bool NeedsNoQuotes(string text) =>
        text is [var first, ..] && char.IsLetter(first) && text == text.Trim() && text != "null" && !bool.TryParse(text, out _);

    private static bool HasUnprintedDigits(Value number) =>
        number.AsNumber().CountDecimals() is not null && AsRead(number) != number.AsNumber();

    private static string ShortNumeral(Number x, bool decimalComma)
    {
        var marks = Marks(decimalComma);
        var isHuge = IsHuge(x);
        var printed = x.ToString(isHuge ? "G20" : null, marks);
        var (low, high) = x.Bounds;
        if (Number.TryParse(printed, marks, out var shown) && shown >= low && shown <= high)
            return printed;
        if (isHuge || !x.TryGetFraction(out var numerator, out var denominator))
            return printed + "…";
        if (x.CountDecimals() is { } decimals and <= MostDecimalsInFormula)
            return x.ToString($"F{decimals}", marks);

        var isShort = Number.Abs(numerator) * denominator < Number.Pow(10, LongestFraction);
        return isShort ? $"({(Number)numerator}/{(Number)denominator})" : printed + "…";
    }

    private static string WithAllDecimals(Number x, bool decimalComma) =>
        x.ToString(x.CountDecimals() is { } decimals ? $"F{AtLeastCents(decimals)}" : null, Marks(decimalComma));

    // A year or a postcode has no marks between its digits.
    private static string Amount(Number x, bool decimalComma) => x.CountDecimals() switch
    {
        _ when x.FixedDecimals is { } decimals and > 0 => x.ToString($"N{decimals}", Marks(decimalComma)),
        0 when Number.Abs(x) < 100_000 => x.ToString("F0", Marks(decimalComma)),
        { } decimals and <= MostDecimalsOnPage => x.ToString($"N{AtLeastCents(decimals)}", Marks(decimalComma)),
        _ => x.ToString(null, Marks(decimalComma)),
    };

    // One decimal looks unfinished in an amount.
    private static int AtLeastCents(int decimals) => decimals == 1 ? 2 : decimals;
}
