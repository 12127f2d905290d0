using Calculator.Checking.Advice;
using Calculator.Checking.Findings;

namespace Calculator.Checking.Reports;

/// <summary>All that a check found, for a report to give it a form.</summary>
/// <param name="Passed">How many scenarios passed.</param>
/// <param name="Failed">Those that failed.</param>
/// <param name="NotRun">Those that were not run.</param>
/// <param name="Mistakes">What keeps a file from being read.</param>
/// <param name="FeatureWarnings">What is doubtful in the feature files.</param>
/// <param name="Rules">What was found about each rule set that loads.</param>
internal sealed record CheckResult(
    int Passed,
    IReadOnlyList<Finding> Failed,
    IReadOnlyList<Finding> NotRun,
    IReadOnlyList<Finding> Mistakes,
    IReadOnlyList<Finding> FeatureWarnings,
    List<RuleFindings> Rules)
{
    public List<Finding> Gaps => All(each => each.Gaps);

    public List<Finding> Warnings => [.. FeatureWarnings, .. All(each => each.Warnings)];

    public List<Finding> Untried => All(each => each.Untried);

    public List<Finding> StillUntried => All(each => each.StillUntried);

    public List<Finding> Unsettled => All(each => each.Slips?.Unsettled ?? []);

    public List<Finding> Harmless => All(each => each.Slips?.Harmless ?? []);

    public List<Finding> CutShort => All(each => each.Slips?.CutShort ?? []);

    public List<SuggestedExample> Examples => [.. Rules.SelectMany(each => each.Slips?.Examples ?? [])];

    private List<Finding> All(Func<RuleFindings, IEnumerable<Finding>> pick) =>
        [.. Rules.SelectMany(found => pick(found).Select(found.Source.Placed)).Distinct()];
}
