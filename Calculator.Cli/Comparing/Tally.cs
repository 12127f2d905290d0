using Calculator.Cli.Cases;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Comparing;

/// <summary>Counts the cases that are done. For a comparison, it also adds up each rule on each side.</summary>
internal sealed class Tally
{
    // Exact thirds and sevenths would make a sum longer with each case. The spare decimals keep
    // what is lost in rounding each case out of the digits that are shown.
    private const int DecimalsKept = 30;
    private const int DecimalsShown = 12;

    private readonly Dictionary<string, (Number Before, Number Now)> _totals = [];
    private long _changed;
    private long _refusedByOne;
    private long _refusedByBoth;

    public long Cases { get; private set; }
    public long Unreadable { get; private set; }
    public bool HasFailure { get; private set; }

    public void Add(Case done, Answer answer)
    {
        Cases++;
        Unreadable += done.Problem is null ? 0 : 1;
        HasFailure |= answer.Error is not null;
    }

    public void Add(Comparison comparison)
    {
        var isRefused = comparison.Rules.Count == 0;
        _changed += comparison.Differs ? 1 : 0;
        _refusedByOne += isRefused && comparison.Differs ? 1 : 0;
        _refusedByBoth += isRefused && !comparison.Differs ? 1 : 0;
        foreach (var rule in comparison.Rules)
        {
            if (rule.Now.Kind == ValueKind.Number || rule.Before.Kind == ValueKind.Number)
                AddTo(rule.Name, (AmountOf(rule.Before), AmountOf(rule.Now)));
        }
    }

    public void Add(Tally later)
    {
        Cases += later.Cases;
        Unreadable += later.Unreadable;
        HasFailure |= later.HasFailure;
        _changed += later._changed;
        _refusedByOne += later._refusedByOne;
        _refusedByBoth += later._refusedByBoth;
        foreach (var (name, total) in later._totals)
            AddTo(name, total);
    }

    public string Summary(IEnumerable<string> rules)
    {
        (long Count, string What)[] others =
        [
            (_refusedByOne, "refused by one file"),
            (_refusedByBoth, "refused by both"),
            (Unreadable, "unreadable"),
        ];
        var leftOut = others.Where(each => each.Count > 0).Select(each => $"{each.Count:N0} {each.What}").ToList();
        List<string> lines = [$"{_changed:N0} of {Cases:N0} {(Cases == 1 ? "case" : "cases")} changed."];
        lines.AddRange(rules.Where(_totals.ContainsKey).Select(LineFor));
        if (leftOut.Count > 0)
            lines.Add($"Not in the totals: {string.Join(", ", leftOut)}.");
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static Number AmountOf(Value value)
    {
        var amount = value.Kind == ValueKind.Number ? value.AsNumber() : 0;
        var cents = Number.Round(amount, 2);
        return amount.IsExact && cents == amount ? cents : Number.Round(amount, DecimalsKept);
    }

    private static Number Shown(Number total) => Number.Round(total, DecimalsShown);

    private string LineFor(string rule)
    {
        var (before, now) = _totals[rule];
        var change = Shown(now - before);
        var remark = change == 0 ? "" : $" ({(change > 0 ? "+" : "")}{change})";
        return $"  {Visible.Text(rule)}: {Shown(before)} before, {Shown(now)} after{remark}";
    }

    private void AddTo(string rule, (Number Before, Number Now) amounts)
    {
        var (before, now) = _totals.GetValueOrDefault(rule);
        _totals[rule] = (before + amounts.Before, now + amounts.Now);
    }
}
