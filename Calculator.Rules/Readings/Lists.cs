using System.Text.RegularExpressions;

namespace Calculator.Rules.Readings;

/// <summary>Takes a list apart as people write one: <c>DE, AT</c>, <c>{1, 2}</c>, <c>Band A/B</c>, <c>all except DE</c>.</summary>
internal static partial class Lists
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Each once, and tidied. Text that is no list is its own one item.</summary>
    public static string[] ItemsOf(string text)
    {
        var inner = Opening().Replace(text, "");
        if (InBrackets().Match(inner) is { Success: true } brackets)
            inner = brackets.Groups["inner"].Value;
        var parts = Codes().IsMatch(inner) ? inner.Split(' ') : Separator().Split(inner);
        string[] items = [.. parts.Select(part => Keys.Tidied(Aside().Replace(part, ""))).Where(item => item.Length > 0).Distinct()];

        // In "Zone 1, 2" the word belongs to each.
        var shared = items is [var first, _, ..] ? SharedWord().Match(first).Value : "";
        return Array.ConvertAll(items, item => item.Length <= 2 && item.All(c => char.IsDigit(c) || char.IsUpper(c)) ? shared + item : item);
    }

    public static bool IsNegated(string text) => Negation().IsMatch(text);

    /// <summary>The items that a negated list leaves out.</summary>
    public static string[] LeftOutBy(string text) =>
        Array.ConvertAll(ItemsOf(Negation().Replace(text, "")), item => Keys.Tidied(Negation().Replace(item, "")).Trim('(', ')'));

    /// <summary>Whether text that starts and ends with a quote is several texts.</summary>
    public static bool HasSeveralQuoted(string text) => BetweenQuotes().IsMatch(text);

    // Names such as "non-resident" and "Outside Sales" are not, but "non-EU" and "outside the EU" are.
    [GeneratedRegex(
        @"^(((any|all|every)\p{L}*( \p{L}+)?|\*) \(?)?"
        + @"((is )?not( in| one of| equal to)?|but|except( for)?|other than|excluding|excl|ex|neither|without|non"
        + @"|nicht|ohne|außer|sauf|hors)\b(?!-(?-i:[a-z]{4}))[ :.-]*"
        + @"|^outside( of)?( the)? (?=(?-i:[A-Z]{2}|[0-9]))|^(!|<>|≠)=? *",
        AnyCase)]
    private static partial Regex Negation();

    [GeneratedRegex(@"^(in(?= *[\[({])|(one|any) of\b|either |is |\? *=) *:? *", AnyCase)]
    private static partial Regex Opening();

    // Also after a name for the whole, as in "EU (DE, AT)".
    [GeneratedRegex(@"^([\[({](?<inner>.*)[\])}]|[\p{L} ]+\((?<inner>[^()]*,[^()]*|(?-i:[A-Z]{2,3}))\))$", AnyCase | RegexOptions.Singleline)]
    private static partial Regex InBrackets();

    [GeneratedRegex("""[,;/|&\r\n\t、，]|(?<=\w) ?\+ ?(?=\w)|\b(and|n?or|und|oder|ou)\b|(?<=") (?=")| (?=<>|!=)""", AnyCase)]
    private static partial Regex Separator();

    [GeneratedRegex("^([A-Z]{2}( (- )?[A-Z]{2})+|[A-Z]{3}( [A-Z]{3})+|[A-Z0-9]( [A-Z0-9])+)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Codes();

    [GeneratedRegex(@" (only|etc\.?)$|^only ", AnyCase)]
    private static partial Regex Aside();

    [GeneratedRegex(@"^\p{L}{3,} (?=[A-Z0-9]{1,2}$)")]
    private static partial Regex SharedWord();

    [GeneratedRegex("""["'] *[,;/ ] *["']""")]
    private static partial Regex BetweenQuotes();
}
