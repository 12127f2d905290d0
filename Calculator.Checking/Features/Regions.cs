namespace Calculator.Checking.Features;

/// <summary>
/// How the languages of Gherkin, such as <c>de</c> or <c>de-CH</c>, write numbers and dates. The facts are those of CLDR 48. They
/// are listed here so that no machine's culture data can change them.
/// </summary>
internal static class Regions
{
    private static readonly HashSet<string> WithDecimalComma = Listed(
        "af an ast az be bg bs ca cs da de el eo es et fi fr gl hr ht hu hy id is it jv ka lb lt lu lv mk nb nl nn no pl pt ro ru",
        "sk sl sr sv tr tt uk uz vi");

    private static readonly HashSet<string> WithOtherMark = Listed(
        "ar: DZ LB LY MA MR TN",
        "de: CH LI",
        "en: AT BE CZ DE DK EE ES FI FR GE HU ID IT LT LV NL NO PL PT RO SE SI SK UA ZA",
        "es: BR BZ CU DO GT HN MX NI PA PE PR SV US",
        "it: CH",
        "ms: BN ID");

    private static readonly HashSet<string> WithMonthFirst = Listed("en: AS BI GU MH MP PH PR UM US VI", "es: PA PR");

    private static readonly HashSet<string> WithYearFirst =
        Listed("af eo fa hu ja ko lt mn ne sv zh", "en: CA JP SE ZA", "fr: CA", "uz: AF");

    private static readonly HashSet<string> WithDayFirstAfterAll = Listed("sv: AX FI", "zh: HK MO SG");

    public static bool WritesDecimalComma(string language) =>
        WithDecimalComma.Contains(General(language)) != WithOtherMark.Contains(WithRegion(language));

    /// <summary>Null if the language does not say what 03/04/2026 is: it puts the year first, or is English of no region.</summary>
    public static bool? WritesDayFirst(string language)
    {
        var (general, regional) = (General(language), WithRegion(language));
        if (WithMonthFirst.Contains(regional))
            return false;
        if (WithDayFirstAfterAll.Contains(regional))
            return true;
        var isAnyEnglish = general == Dialects.English && regional == general;
        return isAnyEnglish || WithYearFirst.Contains(general) || WithYearFirst.Contains(regional) ? null : true;
    }

    private static string General(string language) => language.Split('-')[0];

    /// <summary>Without its script, or a dialect such as that of <c>en-pirate</c>.</summary>
    private static string WithRegion(string language) =>
        language.Split('-') is [var general, .., { Length: 2 } region] ? $"{general}-{region}" : General(language);

    /// <param name="lines">Each has languages, or one language with a colon and its regions.</param>
    private static HashSet<string> Listed(params string[] lines) => lines.SelectMany(InLine).ToHashSet(StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<string> InLine(string line) =>
        line.Split(": ") is [var language, var regions] ? regions.Split(' ').Select(region => $"{language}-{region}") : line.Split(' ');
}
