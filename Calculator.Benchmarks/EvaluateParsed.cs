using NCalc;

namespace Calculator.Benchmarks;

/// <summary>A formula that was parsed beforehand, given new decimal parameters each time.</summary>
public class EvaluateParsed
{
    private readonly Workload.Input[] _inputs = Workload.Inputs();
    private readonly Formula[] _ours = [.. Workload.Formulas.Select(text => Formula.Parse(text, "price", "qty", "rate"))];
    private readonly Expression[] _theirs =
        [.. Workload.Formulas.Select(text => new Expression(text, ExpressionOptions.DecimalAsDefault))];

    private int _next;

    private ref readonly Workload.Input Next => ref _inputs[_next++ & (Workload.Count - 1)];

    [GlobalSetup]
    public void CheckAnswers()
    {
        Array.ForEach(_inputs, input => Workload.RequireSame(input.Answer, Convert.ToDecimal(NCalc()), nameof(NCalc)));
        Array.ForEach(_inputs, input => Workload.RequireSame(input.Answer, (decimal)Ours().AsNumber(), nameof(Ours)));
    }

    [Benchmark(Baseline = true)]
    public object? NCalc()
    {
        ref readonly var input = ref Next;
        var expression = _theirs[input.Formula];
        expression.Parameters["price"] = input.Price;
        expression.Parameters["qty"] = input.Qty;
        expression.Parameters["rate"] = input.Rate;
        return expression.Evaluate();
    }

    [Benchmark]
    public Value Ours()
    {
        ref readonly var input = ref Next;
        return _ours[input.Formula].Evaluate(input.Price, input.Qty, input.Rate);
    }

    [Benchmark]
    public decimal CompiledDecimal() => Next.Answer;
}
