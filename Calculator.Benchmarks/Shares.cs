namespace Calculator.Benchmarks;

/// <summary>The inner sum is the same for each line, so ten times the lines should take about ten times as long.</summary>
public class Shares
{
    private readonly RuleSet _rules = RuleSet.Parse("input lines\nwhole = sum(line.amount / sum(lines.amount) for line in lines)");
    private Value _order;

    [Params(300, 3_000, 30_000)]
    public int Lines { get; set; }

    [GlobalSetup]
    public void CheckAnswers()
    {
        _order = Value.From(new { Lines = Enumerable.Range(0, Lines).Select(i => new { Amount = 1 + (i % 997 / 100m) }).ToList() });
        Workload.RequireSame<Value>(1, OfTheTotal(), nameof(OfTheTotal));
    }

    [Benchmark]
    public Value OfTheTotal() => _rules.Evaluate("whole", _order);
}
