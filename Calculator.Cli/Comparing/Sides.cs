using Calculator.Cli.Cases;

namespace Calculator.Cli.Comparing;

/// <summary>What is asked of the new rules and of the old, and which rule of one is which of the other.</summary>
internal sealed class Sides
{
    // For each rule of the new file, its position in the old one.
    private readonly int?[] _oldPositions;

    public Sides(Question now, Question before)
    {
        Now = now;
        Before = before;
        var oldRules = before.Rules.File.Rules.Index().Where(rule => rule.Item.IsResult).ToLookup(rule => rule.Item.Name, NameMatching.Comparer);
        _oldPositions = [.. now.Rules.File.Rules.Select(rule => OldPositionOf(rule.Name))];

        int? OldPositionOf(string name) => oldRules[name]
            .OrderByDescending(old => old.Item.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(old => (int?)old.Index)
            .FirstOrDefault();
    }

    public Question Now { get; }
    public Question Before { get; }

    /// <summary>The rules that both sides have worked out, in the order of the new side.</summary>
    public IEnumerable<RulePair> Paired(List<(int Rule, Value Value)> now, List<(int Rule, Value Value)> before)
    {
        var oldValues = new Value?[Before.Rules.File.Rules.Count];
        foreach (var (rule, value) in before)
            oldValues[rule] = value;
        foreach (var (rule, value) in now)
        {
            if (_oldPositions[rule] is { } old && oldValues[old] is { } was)
                yield return new RulePair(Now.Rules.File.Rules[rule].Name, value, was);
        }
    }
}
