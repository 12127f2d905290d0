using Calculator.Checking.Advice;
using Calculator.Checking.Claims;
using Calculator.Checking.Sources;

namespace Calculator.Checking.Findings;

/// <summary>What the search for slips found in one rule set. Its findings have their places as the rules know them.</summary>
internal sealed class SlipFindings
{
    private const int MostUntried = 10;

    private readonly RuleSource _source;
    private readonly SlipReport _report;

    /// <param name="source">The rules.</param>
    /// <param name="passing">The examples.</param>
    /// <param name="progress">Hears how many slips are done, and of how many.</param>
    public SlipFindings(RuleSource source, IEnumerable<Trial> passing, Action<int, int> progress)
    {
        var trials = passing.ToDictionary(trial => AsExample(trial.Claim));
        _source = source;
        _report = source.Rules!.FindSlips(trials.Keys, progress);
        Examples = [.. _report.Suggestions.Select(each => new SuggestedExample(each, trials[each.Origin], source))];
    }

    public List<SuggestedExample> Examples { get; }

    public IReadOnlyList<Finding> Unsettled => _report.Unsettled;

    public IReadOnlyList<Finding> Harmless => _report.Harmless;

    public IReadOnlyList<Finding> Unchecked => _report.Unchecked;

    public IReadOnlyList<Finding> CutShort => _report.CutShort is { } limit ? [limit] : [];

    /// <summary>Why it is not true that the examples would notice any slip. Null if it is.</summary>
    /// <param name="isBrief">Whether the examples to add, and the unsettled changes, are shown elsewhere.</param>
    public string? Problem(bool isBrief)
    {
        var count = Examples.Sum(example => example.Slips.Count);
        var lines = CutShort.Concat(Unchecked).Concat(_report.Untried.Take(isBrief ? 1 : MostUntried)).Select(_source.Placed).Select(FindingText.LineFor).ToList();
        if (count > 0)
            lines.Add(isBrief ? $"{count} would go unnoticed, as listed below." : FindingText.Of(Examples));
        return lines.Count == 0 ? null : $"The examples would not notice every slip.\n{string.Join('\n', lines)}";
    }

    private static Example AsExample(Claim claim) => new(claim.Rule, claim.Inputs, verdict => claim.Fault(verdict) is null)
    {
        Columns = claim.Columns.Select(column => column.Name).ToHashSet(),
    };
}
