namespace Calculator.Benchmarks;

/// <summary>A million evaluations of one formula, shared out between threads.</summary>
public class SharedFormula
{
    private const int Evaluations = 1_000_000;

    private readonly Formula _formula = Formula.Parse($"round({Workload.Formulas[0]}, 2)", "price", "qty", "rate");
    private readonly Workload.Input[] _inputs = Workload.Inputs();

    [Benchmark(Baseline = true)]
    public void OneThread() => Run(1);

    [Benchmark]
    public void TwoThreads() => Run(2);

    private void Run(int count)
    {
        var threads = Enumerable.Range(0, count).Select(_ => new Thread(() =>
        {
            for (var i = 0; i < Evaluations / count; i++)
            {
                var input = _inputs[i & (Workload.Count - 1)];
                _formula.Evaluate(input.Price, input.Qty, input.Rate);
            }
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
    }
}
