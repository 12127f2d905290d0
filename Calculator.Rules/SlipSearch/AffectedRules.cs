using System.Collections.Concurrent;

namespace Calculator.Rules.SlipSearch;

/// <summary>The rules that matter to a slip: the checked ones that depend on the slip's own, and all that those use.</summary>
internal sealed class AffectedRules(int[] positions, List<string> targets)
{
    private const int MostAsked = 5;

    private readonly ConcurrentDictionary<Example, List<string>> _targetsByExample = [];

    public int[] Positions => positions;

    /// <summary>The checked rules. Those that use least come first, since there least can hide a slip.</summary>
    public List<string> Targets => targets;

    public HashSet<string> TargetSet { get; } = [.. targets];

    /// <summary>The few that a case is asked for. Those that its example checks come first, so that it fits the same table.</summary>
    public List<string> TargetsFor(Example origin) =>
        _targetsByExample.GetOrAdd(origin, _ => [.. targets.OrderBy(rule => !origin.Has(rule)).Take(MostAsked)]);
}
