using System.Text.RegularExpressions;
using Calculator.Checking.Features;
using Calculator.Rules.Text;
using Gherkin;
using Io.Cucumber.Messages.Types;

namespace Calculator.Checking.Proofreading;

/// <summary>What is to follow a description.</summary>
internal enum Below
{
    Headings,
    Steps,
    Table,
}

/// <summary>
/// Below a heading, Gherkin takes any line that it does not know for a description. So a step with a slip in its keyword never
/// runs, nor does a scenario with a slip in its heading.
/// </summary>
internal sealed partial class StrayLines(string language)
{
    private const int LongestLine = 1_000;
    private const int MostWordsInValue = 4;
    private const string CureForStep = "A step stands in a scenario, and starts with a keyword such as Given, with a capital letter and no colon.";
    private const string CureForHeading = "A heading is written as \"Scenario:\" is, with a capital letter and a colon.";

    private readonly GherkinDialect[] _dialects = [Dialects.Of(language), Dialects.Of(Dialects.English)];

    private string[] StepKeywords => field ??= Keywords(dialect => dialect.StepKeywords);

    private string[] HeadingKeywords => field ??=
        Keywords(dialect => [.. dialect.ScenarioKeywords, .. dialect.ScenarioOutlineKeywords, .. dialect.BackgroundKeywords]);

    /// <summary>The first in each description.</summary>
    public IEnumerable<Flaw> In(Feature feature, string[] lines)
    {
        (Location Heading, string Description, Below Below)[] parts =
        [
            (feature.Location, feature.Description, Below.Headings),
            .. feature.Rules().Select(rule => (rule.Location, rule.Description, Below.Headings)),
            .. feature.Backgrounds().Select(background => (background.Location, background.Description, Below.Steps)),
            .. feature.Scenarios().Select(scenario => (scenario.Location, scenario.Description, Below.Steps)),
            .. feature.Examples().Select(examples => (examples.Location, examples.Description, Below.Table)),
        ];
        foreach (var (heading, description, below) in parts)
        {
            if (In(description, below) is var (stray, flaw))
                yield return flaw with { Line = Array.FindIndex(lines, heading.LineNumber(), line => line.Trim() == stray) + 1 };
        }
    }

    /// <summary>The line, and what is wrong with it. Null if all is prose.</summary>
    public (string Line, Flaw Flaw)? In(string? description, Below below)
    {
        var lines = (description ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        foreach (var (i, line) in lines.Index())
        {
            if (i + 1 < lines.Length && IsHeading(line) && StartsWithKeyword(lines[i + 1]))
                return (line, Skipped(line, CureForHeading));
            if (below == Below.Table && line.EndsWith('|'))
                return (line, Skipped(line, "A row starts with a bar."));
            if (IsKnownStep(line, mayLackKeyword: below == Below.Steps && i == 0))
                return (line, Skipped(line, CureForStep));
        }

        // These may be steps of the team's own, or prose.
        var mayBeSteps = below == Below.Steps && lines.Length > 0 && Array.TrueForAll(lines, StartsWithKeyword);
        return mayBeSteps ? (lines[0], Skipped(lines[0], $"{CureForStep} End a description with a full stop.") with { IsMistake = false }) : null;
    }

    private static Flaw Skipped(string line, string cure) => Flaw.Mistake(line: 0, $"This line would be skipped: {Excerpt.Cut(line, most: 200)}\n  {cure}");

    private static bool IsSentence(string line) => line.Length > LongestLine || line.EndsWith('.');

    // Prose may well say "when the input qty is large, there is a discount".
    private static bool IsPhrase(string text) => StepPhrases.All.Select(phrase => Regex.Match(text, phrase))
        .Any(match => match.Success && WordsOutsideQuotes(match.Groups[2].Value) <= MostWordsInValue);

    private static int WordsOutsideQuotes(string value) => Quoted().Replace(value, "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;

    private static bool IsNearly(string word, string[] keywords) =>
        keywords.Contains(word, StringComparer.OrdinalIgnoreCase) || (word.Length > 3 && Spelling.Suggest(word, keywords) is not null);

    private string[] Keywords(Func<GherkinDialect, string[]> pick) => [.. _dialects.SelectMany(pick).Select(keyword => keyword.Trim()).Where(keyword => keyword != "*")];

    private bool IsKnownStep(string line, bool mayLackKeyword)
    {
        if (IsSentence(line) || StartOfPhrase().Match(line) is not { Success: true, Index: var start })
            return false;
        var keyword = line[..start].Trim().TrimEnd(':');
        var hasKeyword = keyword.Length == 0 ? mayLackKeyword : keyword == "*" || IsNearly(keyword, StepKeywords);
        return hasKeyword && IsPhrase(line[start..]);
    }

    private bool StartsWithKeyword(string line) => !IsSentence(line)
        && Array.Exists(StepKeywords, keyword => line.StartsWith(keyword, StringComparison.OrdinalIgnoreCase) && line[keyword.Length..] is [' ' or ':', ..]);

    private bool IsHeading(string line) => !IsSentence(line) && IsNearly(line.Split(' ', ':')[0], HeadingKeywords);

    [GeneratedRegex("the |every ")]
    private static partial Regex StartOfPhrase();

    [GeneratedRegex(@""".*""|\{.*\}|\[.*\]")]
    private static partial Regex Quoted();
}
