namespace Calculator.Steps;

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
}
