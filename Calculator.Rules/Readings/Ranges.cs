using System.Text.RegularExpressions;
using Calculator.Rules.Conditions;

namespace Calculator.Rules.Readings;

/// <summary>Reads a range as people write one: <c>10-49</c>, <c>10 or more</c>, <c>from 2026-01-01</c>.</summary>
internal static partial class Ranges
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string UnclearAdvice = "Write a test such as <= 10, 10 to 49 or >= 2026-01-01.";
    private const string Upward = "more|over|above|higher|greater|larger|bigger|longer|heavier|older|later|after|exceeding";
    private const string Downward = "less|fewer|under|below|lower|smaller|shorter|lighter|younger|earlier|before";

    // Each is tried on the text with # in the place of its one number or date. The first that fits counts.
    private static readonly (Regex Words, Sign Sign)[] OpenEnded =
        [(UpTo(), Sign.AtMost), (From(), Sign.AtLeast), (Below(), Sign.Less), (Above(), Sign.Greater)];

    /// <summary>Null if it is no range.</summary>
    public static OtherReading? Of(string text)
    {
        if (!CellSyntax.HasDigit(text))
            return null;
        var ends = End().Matches(text).Select(end => end.Value).ToList();
        var words = Glued().Replace(End().Replace(text, "#"), " #");
        return ends switch
        {
            [var from, var to] when Between().IsMatch(words) => OfTwoEnds(words, from, to),
            [var end] when SignIn(words) is { } sign => Reading($"Write {sign.InWords()}{end}.", words, (sign, end)),
            _ => null,
        };
    }

    /// <summary>For text with digits that is no clear range: it may stand for any number or date, if it is among such.</summary>
    public static OtherReading? Unclear(string text, AtomMap column)
    {
        var coversNumbers = column.OrdersNumbers || InWords().IsMatch(text);
        var coversDates = column.HasDates || Year().IsMatch(text);
        if (!CellSyntax.HasDigit(text) || !(coversNumbers || coversDates))
            return null;
        return new OtherReading(UnclearAdvice)
        {
            IsUnclear = true,
            Start = null,
            Covers = value => Ordered(value) is { } ordered && (ordered.Kind == ValueKind.Date ? coversDates : coversNumbers),
        };
    }

    /// <summary>The number or date that a value is or spells. Otherwise null.</summary>
    public static Value? Ordered(Value value)
    {
        if (Timestamp.Of(value) is { } stamp)
            return stamp.Date;
        if (value.Kind == ValueKind.Text && Operands.NumeralIn(value.AsText()) is { } amount)
            return amount;
        return value.Kind == ValueKind.Number ? value : default(Value?);
    }

    private static OtherReading OfTwoEnds(string words, string from, string to)
    {
        var lower = LeavesOutFirst().IsMatch(words) ? Sign.Greater : Sign.AtLeast;
        var upper = LeavesOutLast().IsMatch(words) ? Sign.Less : Sign.AtMost;
        var test = (lower, upper) == (Sign.AtLeast, Sign.AtMost) ? $"{from} to {to}" : $"{lower.InWords()}{from} and {upper.InWords()}{to}";

        // Round brackets at both ends may only be brackets.
        return words is ['(', .., ')']
            ? Reading($"Write {from} to {to}, or without its ends, {test}.", words, (Sign.AtLeast, from), (Sign.AtMost, to))
            : Reading($"Write {test}.", words, (lower, from), (upper, to));
    }

    private static Sign? SignIn(string words) =>
        Array.FindIndex(OpenEnded, each => each.Words.IsMatch(words)) is >= 0 and var found ? OpenEnded[found].Sign : null;

    /// <summary>If its ends are not plain, it may stand for any number or date.</summary>
    private static OtherReading Reading(string advice, string words, params (Sign Sign, string Typed)[] ends)
    {
        var limits = Array.ConvertAll(ends, end => (end.Sign, Value: ValueOfEnd(end.Typed)));
        if (Unplain().IsMatch(words) || Array.Exists(limits, limit => limit.Value is null))
            return new OtherReading(UnclearAdvice) { IsUnclear = true, Start = null, Covers = value => Ordered(value) is not null };
        return new OtherReading(advice)
        {
            Start = null,
            Covers = value => Ordered(value) is { } ordered && Array.TrueForAll(limits, limit => Holds(ordered, limit.Sign, limit.Value!.Value)),
        };
    }

    // 1,000 may be one or a thousand.
    private static Value? ValueOfEnd(string typed) => ThreeDigitGroup().IsMatch(typed) ? default(Value?) : Ordered(typed.Replace(',', '.'));

    private static bool Holds(Value value, Sign sign, Value limit) => (value.Kind, limit.Kind) switch
    {
        (ValueKind.Number, ValueKind.Number) => sign.HoldsFor(value.AsNumber().CompareTo(limit.AsNumber())),
        (ValueKind.Date, ValueKind.Date) => sign.HoldsFor(value.AsDate().CompareTo(limit.AsDate())),

        // A bare number among dates is a year.
        (ValueKind.Date, _) => sign.HoldsFor(((Number)value.AsDate().Year).CompareTo(limit.AsNumber())),
        _ => false,
    };

    // Digits that follow a letter belong to a code. A dash that follows a number, or its unit, is no minus sign.
    [GeneratedRegex(
        @"[0-9]{4}-[0-9]{2}-[0-9]{2}|"
        + @"((?<![0-9] ?[%\p{Sc}]?|\p{L}|[0-9] ?(?!to|and)\p{L}+ )-)?"
        + @"((?<![\p{L}0-9])|(?<=over|under|above|below|upto))"
        + @"[0-9]+([.,'][0-9]+)*",
        AnyCase)]
    private static partial Regex End();

    [GeneratedRegex(
        @"#[^#,;]*(-|\.\.|~|<|≤|\b(to|through|thru|until|till|bis|à|but|under|below)\b)[^#]*#"
        + @"|between[^#]*#[^#]*#"
        + @"|^[\[(\]]#, ?#[)\[]$|^\(#, ?#\]$",
        AnyCase)]
    private static partial Regex Between();

    [GeneratedRegex(
        $@"\b((or|and|&) ({Downward})|up ?to|at most|max(imum)?|to|until|till|through|within|bis|not? ({Upward}))\b"
        + $@"|(<=|≤|^\.\.+) ?\W?#|# ?(>=|≥)",
        AnyCase)]
    private static partial Regex UpTo();

    [GeneratedRegex(
        $@"\b((or|and|&) ({Upward}|up)|from|since|at least|min(imum)?|plus|up(wards?)?|onwards?|starting|not? ({Downward}))\b"
        + $@"|^ab #|(>=|≥) ?\W?#|# ?(<=|≤)|#[^#]*(\+|-|\.\.)$|# ?\+",
        AnyCase)]
    private static partial Regex From();

    [GeneratedRegex($@"\b({Downward}|unter)\b|< ?\W?#|# ?>", AnyCase)]
    private static partial Regex Below();

    [GeneratedRegex($@"\b({Upward}|über)\b|> ?\W?#|# ?<", AnyCase)]
    private static partial Regex Above();

    [GeneratedRegex(@"^([(\]]|(over|above|more than|after) \W?#|# ?<(?!=) ?\p{L})", AnyCase)]
    private static partial Regex LeavesOutFirst();

    [GeneratedRegex(@"#[)\[]$|(<|under|below|less than|before) ?\p{Sc}?#[^#]*$", AnyCase)]
    private static partial Regex LeavesOutLast();

    [GeneratedRegex(@"(?<=\p{L})#")]
    private static partial Regex Glued();

    // A share, a multiple, a month's name, or a range that is turned inside out.
    [GeneratedRegex(@"%|# ?(k|m|mn|bn|thousand|million)\b|\b(outside|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)", AnyCase)]
    private static partial Regex Unplain();

    [GeneratedRegex("[.,'][0-9]{3}")]
    private static partial Regex ThreeDigitGroup();

    [GeneratedRegex(@"\b(to|from|over|under|above|below|more|less|between|least|most|up)\b|[0-9] *[<>]|[0-9] [0-9]{3}\b", AnyCase)]
    private static partial Regex InWords();

    [GeneratedRegex(@"\b(19|20)[0-9]{2}\b")]
    private static partial Regex Year();
}
