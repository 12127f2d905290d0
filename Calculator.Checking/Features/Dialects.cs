using Gherkin;
using Gherkin.Ast;

namespace Calculator.Checking.Features;

/// <summary>The keywords of each language. As in Reqnroll, one with a region, such as <c>de-DE</c>, has those of its language.</summary>
/// <param name="usual">The language of a file that names none.</param>
internal sealed class Dialects(string usual) : GherkinDialectProvider(usual)
{
    public const string English = "en";

    private static readonly Dialects All = new(English);

    /// <summary>English, for a language that Gherkin does not have.</summary>
    public static GherkinDialect Of(string language) => All.TryGetDialect(language, location: null, out var dialect) ? dialect : All.DefaultDialect;

    /// <summary>The one to write, of several that mean the same.</summary>
    public static string Usual(string[] keywords) => keywords.First(keyword => keyword != "* ");

    protected override bool TryGetDialect(string language, Location? location, out GherkinDialect dialect)
    {
        if (base.TryGetDialect(language, location, out dialect))
            return true;
        if (!base.TryGetDialect(language.Split('-')[0], location, out var general))
            return false;
        dialect = new GherkinDialect(
            language,
            general.FeatureKeywords,
            general.RuleKeywords,
            general.BackgroundKeywords,
            general.ScenarioKeywords,
            general.ScenarioOutlineKeywords,
            general.ExamplesKeywords,
            general.GivenStepKeywords,
            general.WhenStepKeywords,
            general.ThenStepKeywords,
            general.AndStepKeywords,
            general.ButStepKeywords);
        return true;
    }
}
