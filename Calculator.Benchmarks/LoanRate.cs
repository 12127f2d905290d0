namespace Calculator.Benchmarks;

/// <summary>The rate of an ordinary mortgage, to every digit that is shown.</summary>
public class LoanRate
{
    private readonly Formula _rate = Formula.Parse("rate(300, payment, 250000)", ["payment"], operations: StandardOperations.With(BusinessOperations.All));
    private int _next;

    [GlobalSetup]
    public void CheckAnswer() => Workload.RequireSame(0.00375m, Math.Round((decimal)_rate.Evaluate(-1389.58m), 7), nameof(Rate));

    [Benchmark]
    public Value Rate() => _rate.Evaluate(-1_200.55m - (_next++ & (Workload.Count - 1)));
}
