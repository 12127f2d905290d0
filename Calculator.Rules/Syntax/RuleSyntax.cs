using System.Text.RegularExpressions;

namespace Calculator.Rules.Syntax;

/// <summary>
/// The patterns of a rule file, apart from its formulas. None of them backtracks far, whatever the text.
/// </summary>
internal static partial class RuleSyntax
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Blanks = @"(?>\s*)";
    private const string PlainName = @"[\p{L}_][\p{L}\p{Mn}\p{Mc}0-9_]*";
    private const string BracketedName = @"\[\s*[^\]\s\p{Cc}][^\]\p{Cc}]*\]";
    private const string Name = $"(?>{PlainName}|{BracketedName})";
    private const string Parameters = $@"(?<parameter>{Name})(?>\s*[,;]\s*(?<parameter>{Name}))*";
    private const string Brackets = $@"(?<brackets>\({Blanks}({Parameters})?{Blanks}\))";
    private const string FileName = "[\"'“”„‘’](?<file>[^\"“”\\r\\n]*)[\"'“”‘’]";
    private const string Results = $@"(?<name>{Name})(?>\s*[,;]\s*(?<name>{Name}))*";
    private const string NameWithFields = $@"(?<name>{Name})(\.(?<name>{Name}))*";

    /// <summary>A name without its square brackets.</summary>
    public static string Bare(string name) => name is ['[', .., ']'] ? name[1..^1].Trim() : name;

    /// <summary>The names in <c>order.[ship to]</c>. Empty for any other text.</summary>
    public static string[] PathIn(string text) => [.. OnlyPath().Match(text).Groups["name"].Captures.Select(name => Bare(name.Value))];

    /// <summary>For an entry that starts as <c>redundancy pay =</c> does, what to write. Null for any other.</summary>
    public static string? AdviceOnBlanks(ReadOnlySpan<char> entry)
    {
        var words = NameWithBlanks().Match(entry.Trim().ToString()).Groups["word"].Captures.Select(word => word.Value).ToList();
        return words.Count == 0 ? null : $"A name has no blanks. Write {string.Join('_', words)} or [{string.Join(' ', words)}].";
    }

    /// <summary>What starts a rule: <c>total =</c> or <c>fee(amount) =</c>.</summary>
    [GeneratedRegex($"^(?<name>{Name}){Blanks}{Brackets}?{Blanks}[=＝](?!=)")]
    public static partial Regex Head();

    /// <summary>All of the line that opens a table: <c>zone, days = table first "zones.csv"</c>.</summary>
    [GeneratedRegex(
        $@"^{Results}{Blanks}{Brackets}?{Blanks}[=＝]{Blanks}table(\s+(?<policy>first|all))?({Blanks}{FileName})?$",
        AnyCase)]
    public static partial Regex TableHead();

    /// <summary>A formula that would open a table, if there were rows below it.</summary>
    [GeneratedRegex($@"^{Blanks}table(\s+(first|all))?$", AnyCase)]
    public static partial Regex TableWords();

    [GeneratedRegex($"^use{Blanks}{FileName}$", AnyCase)]
    public static partial Regex Use();

    /// <summary>All of a line such as <c>lines.price is a number &gt; 0 or null</c>.</summary>
    [GeneratedRegex($@"^{NameWithFields}(?>\s+)is(?>\s+)(?<demand>.+)$", AnyCase | RegexOptions.Singleline)]
    public static partial Regex Requirement();

    [GeneratedRegex(@"^inputs?(\s+|$)", AnyCase)]
    public static partial Regex InputWord();

    /// <summary>One input: <c>country</c> or <c>coupon = null</c>.</summary>
    [GeneratedRegex($"^{Blanks}(?<name>{Name}){Blanks}(=(?<default>.*))?$", RegexOptions.Singleline)]
    public static partial Regex Input();

    [GeneratedRegex(@"^\s*(and|or|mod|in)\b", AnyCase)]
    public static partial Regex StartsWithOperator();

    [GeneratedRegex(@"(\b(and|or|not|where|inputs?)|[-+*/^=<>?:,;&|])\s*$", AnyCase | RegexOptions.RightToLeft)]
    public static partial Regex EndsUnfinished();

    [GeneratedRegex($@"^(?<word>(?>{PlainName}))( (?<word>(?>[\p{{L}}0-9_]+))){{1,7}}?( is |{Blanks}({Brackets}{Blanks})?=|$)")]
    private static partial Regex NameWithBlanks();

    [GeneratedRegex($"^{NameWithFields}$")]
    private static partial Regex OnlyPath();
}
