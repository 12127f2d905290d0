using Calculator.Checking.Advice;
using Calculator.Checking.Claims;
using Calculator.Checking.Findings;
using Calculator.Checking.Sources;
using TableRow = Io.Cucumber.Messages.Types.TableRow;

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
            AddSuggestions(found);
        }

        return _page.ToString();
    }

    private static IEnumerable<Finding> FindingsIn(RuleFindings found)
    {
        var slips = found.Slips?.Examples.SelectMany(example => example.Slips).Select(slip => slip.Finding) ?? [];
        return [.. found.Warnings, .. found.Slips?.CutShort ?? [], .. found.Gaps, .. slips, .. found.StillUntried, .. found.Slips?.Unsettled ?? []];
    }

    private static string SummaryOf(List<Trial> trials)
    {
        var (claim, cells) = (trials[0].Claim, trials[0].Cells);
        var given = claim.Inputs.AsRecord()
            .Where(input => input.Value.Kind is not (ValueKind.List or ValueKind.Record or ValueKind.Nothing))
            .OrderByDescending(input => claim.Columns.Any(column => column.Name == input.Key))
            .Select(input => $"{input.Key} {cells.Write(input.Value, input.Key)}")
            .Take(MostInputsNamed)
            .ToList();
        var wishes = string.Join(", ", trials.Select(trial => $"{trial.Claim.Subject} is {trial.Claim.Wish}"));
        return given.Count == 0 ? wishes : $"With {string.Join(", ", given)}: {wishes}";
    }

    private static List<string> NotesOf(Trial trial) => [.. trial.Claim.Notes, .. Column.NotesIn(CellsOf(trial.Scenario!.Headings), CellsOf(trial.Scenario.Row))];

    private static IEnumerable<string> CellsOf(TableRow? row) => row?.Cells.Select(cell => cell.Value) ?? [];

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

    private void AddSuggestions(RuleFindings found)
    {
        if (found.Slips?.Examples is not [_, ..] examples)
            return;
        _page.AddHeading($"Examples to add for {found.Source.Name}");
        foreach (var paste in Paste.For(examples))
            _page.AddLines($"{paste.Instruction} {Paste.Caution}", paste.Lines);
    }

    private void AddExamples(RuleSource source)
    {
        var cases = source.Trials.GroupBy(trial => (trial.Scenario!.Line, trial.Step, trial.Claim.Inputs)).Select(same => same.ToList()).ToList();
        var failedFirst = cases.OrderBy(trials => trials.TrueForAll(trial => trial.Problem is null));
        var shown = failedFirst.Take(MostExamples).ToHashSet();
        if (cases.Count > 0)
            _page.AddHeading($"Examples for {source.Name}");
        foreach (var scenario in cases.Where(shown.Contains).GroupBy(trials => (trials[0].Feature, trials[0].Scenario!.Title)))
        {
            _page.AddSubheading(scenario.Key.Title, scenario.Key.Feature!);
            foreach (var trials in scenario)
            {
                var problem = trials.Select(trial => trial.Problem?.Sentence).OfType<string>().FirstOrDefault();
                _page.AddExample(SummaryOf(trials), problem, WorkingsOf(trials, source.Rules!), trials[0].Claim.Inputs, NotesOf(trials[0]));
            }
        }

        if (cases.Count > shown.Count)
            _page.AddText($"And {cases.Count - shown.Count} more examples, which are not shown.");
    }
}
