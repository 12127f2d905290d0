using System.Data;
using System.Globalization;
using NCalc;

namespace Calculator.Benchmarks;

/// <summary>A formula that is seen once: text in, number out.</summary>
public class ParseAndEvaluate
{
    private const ExpressionOptions Decimals = ExpressionOptions.DecimalAsDefault | ExpressionOptions.NoCache;

    private static readonly DataTable Table = new() { Locale = CultureInfo.InvariantCulture };

    private readonly string[] _texts = [.. Workload.Inputs().Select(input => input.Text)];
    private readonly ExtensibleCalculator _calculator = new(new CalculatorOptions { HistoryLimit = 100 });
    private int _next;

    private string Next => _texts[_next++ & (Workload.Count - 1)];

    [GlobalSetup]
    public void CheckAnswers()
    {
        Check(() => Convert.ToDecimal(NCalc()), nameof(NCalc));
        Check(() => Convert.ToDecimal(DataTableCompute()), nameof(DataTableCompute));
        Check(() => (decimal)OurFormula().AsNumber(), nameof(OurFormula));
        Check(() => (decimal)OurCalculatorWithHistory().AsNumber(), nameof(OurCalculatorWithHistory));

        static void Check(Func<decimal> next, string contender) =>
            Array.ForEach(Workload.Inputs(), input => Workload.RequireSame(input.Answer, next(), contender));
    }

    [Benchmark(Baseline = true)]
    public object? NCalc() => new Expression(Next, Decimals).Evaluate();

    [Benchmark]
    public object DataTableCompute() => Table.Compute(Next, null);

    [Benchmark]
    public Value OurFormula() => Formula.Parse(Next).Evaluate();

    [Benchmark]
    public Value OurCalculatorWithHistory() => _calculator.Evaluate(Next);
}
