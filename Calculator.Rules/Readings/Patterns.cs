using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace Calculator.Rules.Readings;

/// <summary>Reads a text that may stand for all that start, end or look like it: <c>CB2*</c>, <c>10xxx</c>, <c>starts with AB</c>.</summary>
internal static partial class Patterns
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Advice = "Test that in a heading, such as startswith(code, \"AB\"), with yes or no below it.";

    // Matching takes the pattern's length times the text's, and is not paid for.
    private const int LongestText = 200;

    /// <summary>Null if it is none.</summary>
    public static OtherReading? Of(string text)
    {
        var pattern = InWords().Match(text) is { Success: true } words ? FromWords(words) : OtherWildcard().Replace(text, "*").TrimStart('^');
        var firstWildcard = pattern.AsSpan().IndexOfAny('*', '?');
        if (firstWildcard < 0)
            return null;
        return new OtherReading(Advice) { Start = pattern[..firstWildcard], Covers = value => Fits(pattern, value) };
    }

    private static string FromWords(Match words)
    {
        var part = Keys.Tidied(words.Groups["part"].Value);
        if (part.Contains('%'))
            return part.Replace('%', '*');
        return (words.Groups["start"].Success ? "" : "*") + part + (words.Groups["end"].Success ? "" : "*");
    }

    private static bool Fits(string pattern, Value value)
    {
        var text = value.Kind == ValueKind.Text ? Keys.Tidied(value.AsText()) : Keys.Of(value);
        var start = text.AsSpan(0, Math.Min(text.Length, LongestText));
        return value.Kind != ValueKind.Nothing && FileSystemName.MatchesSimpleExpression(pattern, start);
    }

    [GeneratedRegex(@"^((?<start>(start|begin)(s|n?ing)? ?with)|(?<end>end(s|ing)? ?(with|in))|contain(s|ing)|like|matches)[ (:]+(?<part>[^()]+)\)?$", AnyCase)]
    private static partial Regex InWords();

    // As SQL, a regular expression or a postcode book writes it.
    [GeneratedRegex(@"\.\*|\.\.\.$|(?<=\p{L}[0-9]*)%$|^%|(?<=[0-9])x+$|(?<=\w)(xx+|#+)$|(?<=^\^.+)$", AnyCase)]
    private static partial Regex OtherWildcard();
}
