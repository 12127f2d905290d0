using RulesEngine.Models;

namespace Calculator.Benchmarks;

/// <summary>A decision of 100 rows, ten countries by ten bands, beside Microsoft's RulesEngine with a rule for each row.</summary>
public class Decision
{
    private readonly RuleSet _ours;
    private readonly global::RulesEngine.RulesEngine _theirs;
    private readonly Order[] _orders = [.. Enumerable.Range(0, Workload.Count).Select(i => new Order($"C{i % 10}", i * 37 % 100))];
    private int _next;

    public Decision()
    {
        var rows = Enumerable.Range(0, 100).Select(row => (Country: $"C{row / 10}", From: row % 10 * 10, Rate: row)).ToList();
        var lines = rows.Select(row => $"| {row.Country} | {row.From} to {row.From + 9} | {row.Rate} |");
        _ours = RuleSet.Parse($"input country, qty\nrate = table\n| country | qty | rate |\n{string.Join('\n', lines)}");
        var rules = rows.ConvertAll(row => new Rule
        {
            RuleName = $"Row{row.Rate}",
            SuccessEvent = $"{row.Rate}",
            Expression = $"input1.Country == \"{row.Country}\" && input1.Qty >= {row.From} && input1.Qty <= {row.From + 9}",
        });
        _theirs = new([new Workflow { WorkflowName = "rate", Rules = rules }]);
    }

    private Order Next => _orders[_next++ & (Workload.Count - 1)];

    [GlobalSetup]
    public void CheckAnswers() => Workload.RequireAgreement(Ours, RulesEngine);

    [Benchmark(Baseline = true)]
    public decimal RulesEngine()
    {
        var results = _theirs.ExecuteAllRulesAsync("rate", Next).AsTask().Result;
        return decimal.Parse(results.First(result => result.IsSuccess).Rule.SuccessEvent);
    }

    [Benchmark]
    public decimal Ours() => (decimal)_ours.Evaluate("rate", Value.From(Next));

    public sealed record Order(string Country, int Qty);
}
