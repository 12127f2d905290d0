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

        // The peer's last digits of a long logarithm can be wrong, so for the check it gets twenty more.
        var finer = _context.WithPrecision(Digits + 20);
        for (var i = 0; i < Count; i++)
        {
            var theirs = Number.Parse(Theirs(_theirArguments[i], finer).RoundToPrecision(_context).ToString());
            Workload.RequireSame(theirs, Number.Parse(Ours().ToString()), $"{Function}({_arguments[i]})");
        }
    }

    [Benchmark(Baseline = true)]
    public EDecimal PeterO() => Theirs(_theirArguments[_next++ % Count], _context);

    [Benchmark]
    public Value Ours() => _formula.Evaluate(_arguments[_next++ % Count]);

    private EDecimal Theirs(EDecimal x, EContext context) => Function == "exp" ? x.Exp(context) : Function == "ln" ? x.Log(context) : x.Sqrt(context);
}
