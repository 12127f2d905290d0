using NCalc;

namespace Calculator.Benchmarks;

/// <summary>The formulas that people really use, parsed beforehand. Each call takes new decimals and gives a decimal.</summary>
public class Realistic
{
    private static readonly Dictionary<string, (string Formula, string CSharp)[]> Kinds = new()
    {
        ["prices"] =
        [
            ("round(if(qty >= 10, price * qty * 0.95, price * qty) * (1 + rate), 2)", "round((qty >= 10 ? price * qty * 0.95m : price * qty) * (1 + rate))"),
            ("round(min(price * qty * rate, 50) + if(price * qty > 100, 0, 4.95), 2)", "round(Math.Min(price * qty * rate, 50m) + (price * qty > 100 ? 0m : 4.95m))"),
            ("round(max(min(price, 60) - 20, 0) * 0.2 + max(price - 60, 0) * 0.4, 2)", "round(Math.Max(Math.Min(price, 60m) - 20, 0m) * 0.2m + Math.Max(price - 60, 0m) * 0.4m)"),
            ("if(qty > 5 and price < 50, round(price * (1 - rate), 2), price)", "qty > 5 && price < 50 ? round(price * (1 - rate)) : price"),
        ],
        ["roots and logs"] =
        [
            ("round(sqrt(2 * price * qty / rate), 2)", "rough(Math.Sqrt((double)(2 * price * qty / rate)))"),
            ("round(price * exp(rate * qty), 2)", "rough((double)price * Math.Exp((double)(rate * qty)))"),
            ("round(ln(price) / ln(1 + rate), 2)", "rough(Math.Log((double)price) / Math.Log((double)(1 + rate)))"),
            ("round(price * exp(-rate) + sqrt(qty + 0.5), 2)", "rough((double)price * Math.Exp((double)-rate) + Math.Sqrt((double)qty + 0.5))"),
        ],
    };

    private readonly Workload.Input[] _inputs = Workload.Inputs();
    private readonly Dictionary<string, Value> _named = [];
    private Formula[] _ours = [];
    private Expression[] _theirs = [];
    private Func<decimal, decimal, decimal, decimal>[] _compiled = [];
    private int _next;

    [Params("prices", "roots and logs")]
    public string Kind { get; set; } = "";

    private ref readonly Workload.Input Next => ref _inputs[_next++ & (Workload.Count - 1)];

    [GlobalSetup]
    public void CheckAnswers()
    {
        _ours = [.. Kinds[Kind].Select(text => Formula.Parse(text.Formula, "price", "qty", "rate"))];
        _theirs = [.. Kinds[Kind].Select(text => Peers.NCalc(text.Formula))];
        _compiled = [.. Kinds[Kind].Select(text => Peers.Compiled<Func<decimal, decimal, decimal, decimal>>(text.CSharp, "price", "qty", "rate"))];
        Workload.RequireAgreement(Ours, NCalc, OursByName, Compiled);
    }

    [Benchmark(Baseline = true)]
    public decimal NCalc()
    {
        ref readonly var input = ref Next;
        var expression = _theirs[input.Formula];
        expression.Parameters["price"] = input.Price;
        expression.Parameters["qty"] = input.Qty;
        expression.Parameters["rate"] = input.Rate;
        return Convert.ToDecimal(expression.Evaluate());
    }

    [Benchmark]
    public decimal Ours()
    {
        ref readonly var input = ref Next;
        return (decimal)_ours[input.Formula].Evaluate(input.Price, input.Qty, input.Rate);
    }

    [Benchmark]
    public decimal OursByName()
    {
        ref readonly var input = ref Next;
        _named["price"] = input.Price;
        _named["qty"] = input.Qty;
        _named["rate"] = input.Rate;
        return (decimal)_ours[input.Formula].Evaluate(_named);
    }

    [Benchmark]
    public decimal Compiled()
    {
        ref readonly var input = ref Next;
        return _compiled[input.Formula](input.Price, input.Qty, input.Rate);
    }
}
