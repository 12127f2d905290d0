using System.Globalization;
using PeterO.Numbers;

namespace Calculator.Benchmarks;

/// <summary>Scientific functions of 64 different arguments. PeterO.Numbers has no sine.</summary>
public class Functions
{
    private const int Count = 64;

    private readonly decimal[] _arguments = [.. Enumerable.Range(0, Count).Select(i => 0.3571m + (i * 0.3137m))];
    private EDecimal[] _theirArguments = [];
    private EContext _context = EContext.Unlimited;
    private Formula _formula = Formula.Parse("0");
    private int _next;

    [Params("exp", "ln", "sqrt")]
    public string Function { get; set; } = "";

    [Params(50, 1000)]
    public int Digits { get; set; }

    [GlobalSetup]
    public void CheckAnswers()
    {
        _formula = Formula.Parse($"{Function}(x)", ["x"], new CalculatorOptions { Digits = Digits });
        _context = EContext.ForPrecisionAndRounding(Digits, ERounding.HalfUp);
        _theirArguments = [.. _arguments.Select(x => EDecimal.FromString(x.ToString(CultureInfo.InvariantCulture)))];
        for (var i = 0; i < Count; i++)
        {
            _next = i;
            var theirs = Number.Parse(PeterO().ToString());
            _next = i;
            Workload.RequireSame(theirs, Number.Parse(Ours().ToString()), $"{Function}({_arguments[i]})");
        }
    }

    [Benchmark(Baseline = true)]
    public EDecimal PeterO()
    {
        var x = _theirArguments[_next++ % Count];
        return Function == "exp" ? x.Exp(_context) : Function == "ln" ? x.Log(_context) : x.Sqrt(_context);
    }

    [Benchmark]
    public Value Ours() => _formula.Evaluate(_arguments[_next++ % Count]);
}
