using System.Text.RegularExpressions;

namespace Calculator.Rules.Readings;

/// <summary>The words that people write for any value, for all others, and for no value.</summary>
internal static partial class Wildcards
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly OtherReading Anything = new("Write - for anything, or otherwise for all other cases.") { Covers = _ => true };

    private static readonly OtherReading AllOthers = Anything with
    {
        Advice = "Write otherwise for all other cases, and put it last.",
        SettledBy = SettledBy.TestingRow,
    };

    private static readonly OtherReading Ditto = AllOthers with { Advice = "Write the value in each row." };

    /// <summary>Null for any other text. Quotes alone, which tidying leaves nothing of, are a ditto mark.</summary>
    public static OtherReading? Of(string text) => text.Trim('(', ')', '[', ']') switch
    {
        var word when AnyWord().IsMatch(word) => Anything,
        var word when OthersWord().IsMatch(word) => AllOthers,
        var word when DittoWord().IsMatch(word) => Ditto,
        _ => null,
    };

    public static bool MeansNull(string text) => NullWord().IsMatch(text);

    // "All countries" is one, and "All Inclusive" is a name.
    [GeneratedRegex(
        @"^(\*+|%|\?+|_+|-+|\.\*|\.\.\.|#?n/a|n\.a\.?|not applicable|don'?t care|irrelevant|whatever|always|both|either|worldwide"
        + @"|(any|every|each)(thing|where|one| (?!other)\p{L}+)?|all( (?!other)\p{L}+[^s]s)?|alle|egal|beliebig|tous|todos)$",
        AnyCase)]
    private static partial Regex AnyWord();

    [GeneratedRegex(
        @"^(default|fallback|remaining|((any|every)(thing|where|one) |all )?else(where)?|((all|any) )?others?( \p{L}+)?|otherwise\W"
        + @"|(the )?rest( of( the)? \p{L}+)?|(?-i:R[Oo]W)|sonst(ige)?|übrige|autres)$",
        AnyCase)]
    private static partial Regex OthersWord();

    [GeneratedRegex("^(|ditto|dito|〃|as above)$", AnyCase)]
    private static partial Regex DittoWord();

    [GeneratedRegex(@"^[\[(]?(is )?(null|blank|empty|none|missing)[\])]?$", AnyCase)]
    private static partial Regex NullWord();
}
