using Calculator.Checking.Sources;

namespace Calculator.Checking.Findings;

/// <summary>The searches for slips in one run. A step and the report may ask for the same one, and it is made once.</summary>
/// <param name="progress">Hears of each search: the rule file, how many slips are done, and of how many.</param>
internal sealed class SlipSearches(Action<string, int, int>? progress = null)
{
    private readonly Dictionary<(RuleSource Source, string? Feature), SlipFindings> _made = [];

    /// <summary>From the examples in one feature file, or in all for null.</summary>
    public SlipFindings In(RuleSource source, string? feature)
    {
        if (feature is not null && source.IsOnlyIn(feature))
            feature = null;
        if (_made.TryGetValue((source, feature), out var findings))
            return findings;

        var passing = source.Trials.Where(trial => trial.Problem is null && (feature is null || trial.Feature == feature));
        return _made[(source, feature)] = new SlipFindings(source, passing, (done, all) => progress?.Invoke(source.Name, done, all));
    }
}
