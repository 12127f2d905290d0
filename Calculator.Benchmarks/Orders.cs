using NCalc;

namespace Calculator.Benchmarks;

/// <summary>The net amount of an order. NCalc has no lists, so its host loops over the lines.</summary>
public class Orders
{
    private const string LineTotal = "round(price * qty * (1 - if(qty >= 15, 0.1, if(qty >= 10, 0.05, 0))), 2)";

    private readonly RuleSet _ours = RuleSet.Parse($"input lines\nnet = sum(line_total(line.price, line.qty) for line in lines)\nline_total(price, qty) = {LineTotal}");
    private readonly Expression _theirs = Peers.NCalc(LineTotal);
    private (decimal Price, decimal Qty)[] _lines = [];
    private Value _order;

    [Params(10, 1_000)]
    public int Lines { get; set; }

    [GlobalSetup]
    public void CheckAnswers()
    {
        var inputs = Workload.Inputs();
        _lines = [.. Enumerable.Range(0, Lines).Select(i => (inputs[i % Workload.Count].Price, inputs[i % Workload.Count].Qty))];
        _order = Value.From(new { Lines = _lines.Select(line => new { line.Price, line.Qty }) });
        Workload.RequireSame(Ours(), NCalc(), nameof(NCalc));
    }

    [Benchmark(Baseline = true)]
    public decimal NCalc()
    {
        decimal net = 0;
        foreach (var line in _lines)
        {
            (_theirs.Parameters["price"], _theirs.Parameters["qty"]) = line;
            net += Convert.ToDecimal(_theirs.Evaluate());
        }

        return net;
    }

    [Benchmark]
    public decimal Ours() => (decimal)_ours.Evaluate("net", _order);
}
