using NCalc;

namespace Calculator.Benchmarks;

/// <summary>Seven rules, to a decimal. NCalc runs them as seven expressions in the right order, over shared parameters.</summary>
public class Payroll
{
    private static readonly (string Name, string Formula)[] Rules =
    [
        ("overtime", "max(hours - 160, 0)"),
        ("gross", "round(wage * (hours + overtime * 0.5), 2)"),
        ("pension", "round(gross * share, 2)"),
        ("taxable", "max(gross - pension - 1000, 0)"),
        ("tax", "round(if(taxable > 3000, 600 + (taxable - 3000) * 0.4, taxable * 0.2), 2)"),
        ("insurance", "round(min(gross, 5000) * 0.08, 2)"),
        ("net", "gross - pension - tax - insurance"),
    ];

    private readonly RuleSet _ours = RuleSet.Parse("input wage, hours, share\n" + string.Join('\n', Rules.Select(rule => $"{rule.Name} = {rule.Formula}")));
    private readonly ExpressionContext _shared = new();
    private readonly Expression[] _theirs;
    private readonly Employee[] _staff = [.. Workload.Inputs().Select(input => new Employee(input.Price, 150 + input.Qty, input.Rate))];
    private readonly Value[] _records;
    private readonly TypedRules<Employee, Pay> _typed;
    private int _next;

    public Payroll()
    {
        _theirs = [.. Rules.Select(rule => Peers.NCalc(rule.Formula, _shared))];
        _records = [.. _staff.Select(employee => Value.From(employee))];
        _typed = _ours.For<Employee, Pay>();
    }

    private int Next => _next++ & (Workload.Count - 1);

    [GlobalSetup]
    public void CheckAnswers() => Workload.RequireAgreement(Ours, NCalc, OursFromAnObject, OursTyped);

    [Benchmark(Baseline = true)]
    public decimal NCalc()
    {
        var (employee, parameters) = (_staff[Next], _shared.Parameters);
        (parameters["wage"], parameters["hours"], parameters["share"]) = (employee.Wage, employee.Hours, employee.Share);
        for (var i = 0; i < Rules.Length; i++)
            parameters[Rules[i].Name] = _theirs[i].Evaluate();
        return Convert.ToDecimal(parameters["net"]);
    }

    [Benchmark]
    public decimal Ours() => (decimal)_ours.Evaluate("net", _records[Next]);

    [Benchmark]
    public decimal OursFromAnObject() => (decimal)_ours.Evaluate("net", Value.From(_staff[Next]));

    [Benchmark]
    public decimal OursTyped() => _typed.Evaluate(_staff[Next]).Net;

    private sealed record Pay(decimal Net);

    private sealed record Employee(decimal Wage, decimal Hours, decimal Share);
}
