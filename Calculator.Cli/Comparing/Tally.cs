using Calculator.Cli.Cases;

namespace Calculator.Cli.Comparing;

/// <summary>Counts the cases that are done. For a comparison, it also adds up each rule on each side.</summary>
internal sealed class Tally
{
    private readonly Dictionary<string, RuleTotal> _totals = [];

    public long Cases { get; private set; }
    public long Unreadable { get; private set; }
    public bool HasFailure { get; private set; }
    public long Changed { get; private set; }
    public long RefusedByOne { get; private set; }

    /// <summary>How many of those it is the new file that refuses.</summary>
    public long NowRefused { get; private set; }

    public long RefusedByBoth { get; private set; }

    /// <summary>How many of those that both refuse still have some rule that both answer.</summary>
    public long PartlyAnswered { get; private set; }

    public RuleTotal TotalOf(string rule)
    {
        if (!_totals.TryGetValue(rule, out var total))
            _totals[rule] = total = new RuleTotal();
        return total;
    }

    public void Add(Case done, Answer answer)
    {
        Cases++;
        Unreadable += done.Problem is null ? 0 : 1;
        HasFailure |= answer.Error is not null;
    }

    public void Add(Comparison comparison)
    {
        Changed += comparison.Differs ? 1 : 0;
        if (comparison.Rules.Count == 0)
            AddOneSided(comparison);
        RefusedByBoth += comparison.IsRefusedByBoth ? 1 : 0;
        PartlyAnswered += comparison.IsRefusedByBoth && comparison.Rules.Exists(rule => rule.IsAnswered) ? 1 : 0;
        foreach (var rule in comparison.Rules)
            TotalOf(rule.Name).Add(rule);
    }

    public void Add(Tally later)
    {
        Cases += later.Cases;
        Unreadable += later.Unreadable;
        HasFailure |= later.HasFailure;
        Changed += later.Changed;
        RefusedByOne += later.RefusedByOne;
        NowRefused += later.NowRefused;
        RefusedByBoth += later.RefusedByBoth;
        PartlyAnswered += later.PartlyAnswered;
        foreach (var (name, total) in later._totals)
            TotalOf(name).Add(total);
    }

    private void AddOneSided(Comparison comparison)
    {
        var isNowRefused = comparison.Now.Error is not null;
        RefusedByOne++;
        NowRefused += isNowRefused ? 1 : 0;
        foreach (var (i, name) in comparison.Names.Index())
        {
            if (isNowRefused)
                TotalOf(name).AddLost(comparison.Before.Values[i]);
            else
                TotalOf(name).AddGained(comparison.Now.Values[i]);
        }
    }
}
