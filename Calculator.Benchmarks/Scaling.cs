namespace Calculator.Benchmarks;

/// <summary>Ten times the work should cost about ten times the time.</summary>
public class Scaling
{
    private string _sum = "";

    [Params(4_000, 40_000, 400_000)]
    public int Size { get; set; }

    [GlobalSetup]
    public void CheckAnswers()
    {
        _sum = string.Join('+', Enumerable.Range(0, Size).Select(i => i % 10));
        Workload.RequireSame<Value>(Size * 4.5m, TermsInAFormula(), nameof(TermsInAFormula));
        Workload.RequireSame(Size, EntriesInTheHistory(), nameof(EntriesInTheHistory));
    }

    [Benchmark]
    public Value TermsInAFormula() => new ExtensibleCalculator().Evaluate(_sum);

    [Benchmark]
    public int EntriesInTheHistory()
    {
        var calculator = new ExtensibleCalculator();
        while (calculator.History.Count < Size)
            calculator.Add(Size, 1);
        return calculator.History.Count;
    }
}
