namespace Calculator.Rules.SlipSearch;

/// <summary>One slip, held against one case after another.</summary>
internal sealed record Attempt(SlippedRules Slipped, RuleVariant Unchanged)
{
    /// <summary>A quick look, by what the watched copy of the rules has given.</summary>
    public bool IsShownBy(Observation candidate) => candidate.Verdicts.Exists(each =>
        !each.Verdict.IsOverLimit && Slipped.Ask(each.Rule, candidate.Case.Checked) is { } wouldGive && each.Verdict.Exposes(wouldGive));

    /// <summary>Null if the case does not show the slip.</summary>
    public UnnoticedSlip? On(TrialCase trial)
    {
        foreach (var rule in Slipped.Affected.TargetsFor(trial.Origin))
        {
            if (Slipped.Ask(rule, trial.Checked) is not { } wouldGive)
                return null;
            var gives = Unchanged.Ask(rule, trial.Checked);
            if (gives.Exposes(wouldGive))
                return new UnnoticedSlip(Finding.At(Slipped.Slip.Place, $"No example would notice if {Slipped.Slip.InWords()}."), rule, gives, wouldGive);
        }

        return null;
    }

    /// <summary>False only if every checked rule gives the same value with the slip, or is refused for the same reason.</summary>
    public bool MayDifferOn(TrialCase trial) => Slipped.Affected.Targets.Exists(rule =>
        Slipped.Ask(rule, trial.Checked) is { } wouldGive && !Unchanged.Ask(rule, trial.Checked).IsLike(wouldGive));
}
