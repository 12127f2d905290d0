namespace Calculator.Benchmarks;

/// <summary>The worked examples: ten times the lines or months should take about ten times as long.</summary>
public class Invoices
{
    private readonly RuleSet _invoice = RuleSet.Load(Path.Combine(AppContext.BaseDirectory, "vat-invoice.rules"));
    private readonly RuleSet _loan = RuleSet.Load(Path.Combine(AppContext.BaseDirectory, "loan.rules"));
    private Value _order;
    private Value _terms;

    [Params(1, 10, 100)]
    public int Times { get; set; }

    [GlobalSetup]
    public void CheckAnswers()
    {
        var lines = Enumerable.Range(0, 1_000 * Times).Select(i => new { Price = 1 + (i % 997 / 100m), Qty = 1 + (i % 7), Vat = i % 3 == 0 ? 0.07m : 0.19m }).ToList();
        _order = Value.From(new { Lines = lines, Discount = 123.45m });
        _terms = Value.From(new { Loan = 250_000, Rate = 0.045m, Months = 5 * Times });
        Workload.RequireSame<Value>(lines.Sum(line => line.Price * line.Qty) - 123.45m, ThousandsOfLines()["net"], nameof(ThousandsOfLines));
        Workload.RequireSame<Value>(0, FivesOfMonths().AsList()[^1]["balance"], nameof(FivesOfMonths));
    }

    [Benchmark]
    public Value ThousandsOfLines() => _invoice.Evaluate(_order);

    [Benchmark]
    public Value FivesOfMonths() => _loan.Evaluate("schedule", _terms);
}
