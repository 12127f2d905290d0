namespace Calculator.Checking;

/// <summary>All that was found about one rule set, from all its examples together.</summary>
internal sealed class RuleFindings
{
    public RuleFindings(RuleSource source)
    {
        var rules = source.Rules!;
        var coverage = new Coverage(rules);
        foreach (var claim in source.Trials.Select(trial => trial.Claim))
            Claim.VerdictOf(() => coverage.Evaluate(claim.Rule, claim.Inputs));

        Source = source;
        Gaps = [.. rules.FindGaps().Select(source.Place)];
        Warnings = [.. rules.FindWarnings().Select(source.Place)];
        Untried = [.. coverage.Findings.Select(source.Place)];
        Slips = source.Trials.Count == 0 ? null : source.Slips(feature: null);
    }

    public RuleSource Source { get; }
    public List<Finding> Gaps { get; }
    public List<Finding> Warnings { get; }
    public List<Finding> Untried { get; }

    /// <summary>Null if the rules have no examples.</summary>
    public SlipFindings? Slips { get; }
}
