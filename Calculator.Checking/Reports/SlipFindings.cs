namespace Calculator.Checking;

/// <summary>What the search for slips found in one rule set, with the places and words that its reader needs.</summary>
internal sealed class SlipFindings
{
    public SlipFindings(RuleSource source, IEnumerable<Trial> passing)
    {
        var trials = passing.ToDictionary(
            trial => new Example(trial.Claim.Rule, trial.Claim.Inputs, verdict => trial.Claim.Fault(verdict) is null));
        var report =
            source.Rules!.FindSlips(trials.Keys, (done, all) => source.Progress?.Invoke(source.Name, done, all));
        Additions = [.. report.Suggestions.Select(each => new Addition(each, trials[each.Origin], source))];
        Unsettled = [.. report.Unsettled.Select(source.Place)];
        Unchecked = [.. report.Unchecked.Select(source.Place)];
        CutShort = report.CutShort is { } limit ? [source.Place(limit)] : [];
    }

    public List<Addition> Additions { get; }
    public List<Finding> Unsettled { get; }
    public List<Finding> Unchecked { get; }
    public List<Finding> CutShort { get; }

    /// <summary>Why it is not true that the examples would notice any slip. Null if it is.</summary>
    /// <param name="isBrief">Whether the examples to add are shown elsewhere.</param>
    public string? Problem(bool isBrief)
    {
        var count = Additions.Sum(addition => addition.Slips.Count);
        var lines = CutShort.Concat(Unchecked).Select(ReportText.LineFor).ToList();
        if (count > 0)
            lines.Add(isBrief ? $"{count} would go unnoticed, as listed below." : ReportText.Of(Additions));
        return lines.Count == 0 ? null : $"The examples would not notice every slip.\n{string.Join('\n', lines)}";
    }
}
