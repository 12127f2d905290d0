using Calculator.Checking.Claims;
using Calculator.Checking.Findings;
using Calculator.Checking.Sources;

namespace Calculator.Checking.Reports;

/// <summary>A report as one page: each rule set with its findings, and then its examples.</summary>
internal sealed class RuleBook(CheckResult report)
{
    private const int MostProblems = 100;
    private const int MostExamples = 200;
    private const int MostInputsNamed = 6;

    private readonly RulePage _page = new("Rule book");

    public string Write()
    {
        _page.AddText(ReportText.Summary(report));
        foreach (var problem in report.Mistakes.Concat(report.Failed).Concat(report.NotRun).Concat(report.FeatureWarnings).Take(MostProblems))
            _page.AddProblem(FindingText.LineFor(problem));
        foreach (var found in report.Rules)
        {
            _page.AddHeading(found.Source.Name);
            _page.AddRules(found.Source.Rules!, FindingsIn(found));
            AddExamples(found.Source);
        }

        return _page.ToString();
    }

    private static IEnumerable<Finding> FindingsIn(RuleFindings found)
    {
        var slips =
            from example in found.Slips?.Examples ?? []
            let advice = string.Join('\n', [.. example.Advice(), "", .. example.Lines()])
            from slip in example.Slips
            select slip.Finding with { Message = $"{slip.Finding.Message}\n{advice}" };
        return found.Warnings.Concat(found.Slips?.CutShort ?? []).Concat(found.Gaps).Concat(slips)
            .Concat(found.Untried)
            .Concat(found.Slips?.Unsettled ?? []);
    }

    private static string SummaryOf(List<Trial> trials)
    {
        var (claim, cells) = (trials[0].Claim, trials[0].Cells);
        var given = claim.Inputs.AsRecord()
            .Where(input => input.Value.Kind is not (ValueKind.List or ValueKind.Record or ValueKind.Nothing))
            .Where(input => claim.Columns.Count == 0 || claim.Columns.Any(column => column.Name == input.Key))
            .Select(input => $"{input.Key} {cells.Write(input.Value, input.Key)}")
            .Take(MostInputsNamed)
            .ToList();
        var wishes = string.Join(", ", trials.Select(trial => $"{trial.Claim.Subject} is {trial.Claim.Wish}"));
        return given.Count == 0 ? wishes : $"With {string.Join(", ", given)}: {wishes}";
    }

    private static IReadOnlyList<Working> WorkingsOf(List<Trial> trials, RuleSet rules)
    {
        try
        {
            return rules.Explain(trials.Select(trial => trial.Claim.Rule), trials[0].Claim.Inputs);
        }
        catch (CalculatorException)
        {
            return [];
        }
    }

    private void AddExamples(RuleSource source)
    {
        var cases = source.Trials.GroupBy(trial => (trial.Scenario, trial.Step, trial.Claim.Inputs)).Select(same => same.ToList()).ToList();
        var failedFirst = cases.OrderBy(trials => trials.TrueForAll(trial => trial.Problem is null));
        var shown = failedFirst.Take(MostExamples).ToHashSet();
        if (cases.Count > 0)
            _page.AddHeading($"Examples for {source.Name}");
        foreach (var scenario in cases.Where(shown.Contains).GroupBy(trials => (trials[0].Feature, trials[0].Scenario)))
        {
            _page.AddSubheading(scenario.Key.Scenario, scenario.Key.Feature!);
            foreach (var trials in scenario)
            {
                var problem = trials.Select(trial => trial.Problem?.Sentence).OfType<string>().FirstOrDefault();
                _page.AddExample(SummaryOf(trials), problem, WorkingsOf(trials, source.Rules!), trials[0].Claim.Inputs);
            }
        }

        if (cases.Count > shown.Count)
            _page.AddText($"And {cases.Count - shown.Count} more examples, which are not shown.");
    }
}
