using Calculator.Checking.Claims;
using Calculator.Checking.Sources;

namespace Calculator.Checking.Findings;

/// <summary>All that was found about one rule set, from all its examples together, with its places as the rules know them.</summary>
internal sealed class RuleFindings
{
    public RuleFindings(RuleSource source, SlipSearches searches)
    {
        var rules = source.Rules!;
        var coverage = new Coverage(rules);
        foreach (var claim in source.Trials.Select(trial => trial.Claim))
            Verdict.Of(() => coverage.Evaluate(claim.Rule, claim.Inputs));

        Source = source;
        Gaps = rules.FindGaps();
        Warnings = rules.Warnings;
        Untried = coverage.Findings;
        Slips = source.Trials.Count == 0 ? null : searches.In(source, feature: null);

        foreach (var example in Slips?.Examples ?? [])
        {
            foreach (var rule in example.Slips.Select(slip => slip.Rule).Distinct())
                Verdict.Of(() => coverage.Reach(rule, example.Inputs));
        }

        StillUntried = [.. Untried.Intersect(coverage.Findings)];
    }

    public RuleSource Source { get; }
    public IReadOnlyList<Finding> Gaps { get; }
    public IReadOnlyList<Finding> Warnings { get; }
    public IReadOnlyList<Finding> Untried { get; }

    /// <summary>Those of them that no suggested example reaches either.</summary>
    public IReadOnlyList<Finding> StillUntried { get; }

    /// <summary>Null if the rules have no examples.</summary>
    public SlipFindings? Slips { get; }
}
