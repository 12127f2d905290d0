using Gherkin;

namespace Calculator.Checking.Features;

/// <summary>
/// How the languages of Gherkin write numbers. It is a list, so that no machine's culture data can change it.
/// </summary>
internal static class Languages
{
    private static readonly string[] WithDecimalComma =
    [
        "af", "an", "ast", "az", "be", "bg", "bs", "ca", "cs", "da", "de", "el", "eo", "es", "et", "fi", "fr", "gl",
        "hr", "ht", "hu", "hy", "id", "is", "it", "jv", "ka", "lb", "lt", "lu", "lv", "mk", "nb", "nl", "nn", "no",
        "pl", "pt", "ro", "ru", "sk", "sl", "sr", "sv", "tr", "tt", "uk", "uz", "vi",
    ];

    private static readonly string[] RegionsWithPoint = ["CH", "LI", "MX", "US"];

    /// <summary>For a language such as <c>de</c> or <c>de-CH</c>.</summary>
    public static bool WritesDecimalComma(string language)
    {
        var parts = language.Split('-');
        return WithDecimalComma.Contains(parts[0]) && !RegionsWithPoint.Contains(parts[^1]);
    }

    /// <summary>Each with the blank after it, if the language has one.</summary>
    public static (string When, string Then) KeywordsOf(string language)
    {
        var dialect = NearestDialect(language);
        return (dialect.WhenStepKeywords.First(IsWord), dialect.ThenStepKeywords.First(IsWord));

        static bool IsWord(string keyword) => keyword != "* ";
    }

    public static IEnumerable<string> StepKeywordsOf(string language) =>
        NearestDialect(language).StepKeywords.Select(keyword => keyword.Trim());

    private static GherkinDialect NearestDialect(string language) =>
        DialectOf(language) ?? DialectOf(language.Split('-')[0]) ?? DialectOf("en")!;

    private static GherkinDialect? DialectOf(string language)
    {
        try
        {
            return new GherkinDialectProvider().GetDialect(language, location: null);
        }
        catch (NoSuchLanguageException)
        {
            return null;
        }
    }
}
