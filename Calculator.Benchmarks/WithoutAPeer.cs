namespace Calculator.Benchmarks;

/// <summary>Work that no peer here does.</summary>
public class WithoutAPeer
{
    private readonly Formula _sin50 = Formula.Parse("sin(x)", ["x"], new CalculatorOptions { Digits = 50 });
    private readonly Formula _sin1000 = Formula.Parse("sin(x)", ["x"], new CalculatorOptions { Digits = 1000 });
    private readonly ExtensibleCalculator _calculator = new(new CalculatorOptions { HistoryLimit = 1 });
    private int _next;

    private decimal Next => 0.3571m + (_next++ % 64 * 0.3137m);

    [Benchmark]
    public Value Sin50() => _sin50.Evaluate(Next);

    [Benchmark]
    public Value Sin1000() => _sin1000.Evaluate(Next);

    [Benchmark]
    [Arguments("-x**2")]
    [Arguments("sin(x)")]
    [Arguments("tan(x)")]
    public Value Plot(string formula) => _calculator.Perform("plot", formula, "-2pi", "2pi");

    [Benchmark]
    public string Print100000Digits() => _calculator.Evaluate("7^118329").ToString();
}
