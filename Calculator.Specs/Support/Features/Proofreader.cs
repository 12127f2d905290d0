using System.Text.RegularExpressions;
using Gherkin;
using Gherkin.Ast;

namespace Calculator.Specs;

/// <summary>Finds what would let a scenario pass without checking what its writer meant it to.</summary>
public static partial class Proofreader
{
    private static readonly string[] Keywords = ["Given", "When", "Then", "And", "But"];

    public static IEnumerable<string> Problems(FeatureFile file)
    {
        if (file.Feature is null || !file.Scenarios.Any())
            return [file.At(1, "This file has no scenario. Each starts with \"Scenario:\", with a capital letter and a colon.")];
        return file.Feature.Children.OfType<Gherkin.Ast.Rule>().Prepend<IHasDescription>(file.Feature).SelectMany(part => StrayLines(file, part, isAmongSteps: false))
            .Concat(file.Scenarios.SelectMany(each => Problems(file, each.Scenario, each.Backgrounds))).Distinct();
    }

    public static IEnumerable<string> Problems(FeatureFile file, Scenario scenario, Background[] backgrounds)
    {
        List<string> problems = [.. backgrounds.Append<IHasDescription>(scenario).SelectMany(part => StrayLines(file, part, isAmongSteps: true))];
        var steps = Steps(scenario, backgrounds);
        if (problems.Count == 0 && !steps.TakeLast(scenario.Steps.Count()).Any(step => step.Kind == "Then"))
            problems.Add(file.At(scenario.Location.Line, $"\"{scenario.Name}\" has no Then step, so it checks nothing."));

        var rows = scenario.Examples.SelectMany(examples => (examples.TableBody ?? []).Select(row => examples.TableHeader.Cells.Zip(row.Cells).ToList())).ToList();
        if (rows.Count == 0 && scenario.Examples.Any())
            problems.Add(file.At(scenario.Location.Line, $"\"{scenario.Name}\" has no rows under Examples, so it never runs."));
        foreach (var (step, kind) in steps)
        {
            var texts = rows.Count == 0 ? [step.Text] : rows.Select(row => row.Aggregate(step.Text, (text, cell) => text.Replace($"<{cell.First.Value}>", cell.Second.Value)));
            if (texts.Select(text => $"{kind} {text}").FirstOrDefault(phrase => !Phrases.IsKnown(phrase)) is { } unknown)
                problems.Add(file.At(step.Location.Line, $"This phrase is not known: {unknown}\nThe nearest one is: {Phrases.Nearest(unknown)}"));
        }

        return problems;
    }

    /// <summary>The steps in the order that they run, each with the kind that its And or But stands for.</summary>
    public static List<(Step Step, string Kind)> Steps(Scenario scenario, Background[] backgrounds)
    {
        var kind = "Given";
        return [.. backgrounds.SelectMany(background => background.Steps).Concat(scenario.Steps)
            .Select(step => (step, kind = KindOf(step) ?? kind))];
    }

    private static string? KindOf(Step step) => step.KeywordType switch
    {
        StepKeywordType.Context => "Given",
        StepKeywordType.Action => "When",
        StepKeywordType.Outcome => "Then",
        _ => null,
    };

    // Gherkin takes any line that it does not know for a description. Under a feature or a rule, that is mostly what it is.
    private static IEnumerable<string> StrayLines(FeatureFile file, IHasDescription part, bool isAmongSteps)
    {
        foreach (var line in (part.Description ?? "").Split('\n').Select(text => text.Trim()))
        {
            var (first, rest) = line.Split(' ', 2) is [var word, var more] ? (word.TrimEnd(':'), more) : (line, "");
            var looksLikeStep = Keywords[..3].Any(kind => Phrases.IsKnown($"{kind} {line}") || (Phrases.IsKnown($"{kind} {rest}") && (isAmongSteps || IsKeyword(first))))
                || (isAmongSteps && IsKeyword(first));
            if (looksLikeStep || Heading().IsMatch(line))
            {
                var number = Array.FindIndex(file.Lines, ((IHasLocation)part).Location.Line, text => text.Trim() == line) + 1;
                yield return file.At(number, $"This line would be skipped: {line}\n" + (looksLikeStep
                    ? "A step stands in a scenario, and starts with Given, When, Then, And or But, with a capital letter and no colon."
                    : "A heading is written as \"Scenario:\" is, with a capital letter and a colon."));
                yield break;
            }
        }
    }

    private static bool IsKeyword(string word) =>
        Keywords.Contains(word, StringComparer.OrdinalIgnoreCase) || Keywords[..3].Any(keyword => keyword.ToLowerInvariant().Order().SequenceEqual(word.ToLowerInvariant().Order()));

    [GeneratedRegex(@"^((?i:scenario|scenario outline|example|examples|background|rule)\s*:|Scenario\b|\|)")]
    private static partial Regex Heading();
}
