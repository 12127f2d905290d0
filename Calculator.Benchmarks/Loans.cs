namespace Calculator.Benchmarks;

/// <summary>The loan operations, rounded to the cent, beside the same formulas written out.</summary>
public class Loans
{
    private const string Payment = "(p*r/(1-(1+r)^-n))";
    private const string Interest = $"(p*(1+r)^11 - {Payment}*((1+r)^11-1)/r)*r";

    private static readonly Dictionary<string, (string Call, string Written)> Pairs = new()
    {
        ["pmt"] = ("pmt(r, n, -p)", Payment),
        ["pv"] = ("pv(r, n, -p)", "p*(1-(1+r)^-n)/r"),
        ["fv"] = ("fv(r, n, -p)", "p*((1+r)^n-1)/r"),
        ["ipmt"] = ("ipmt(r, 12, n, -p)", Interest),
        ["ppmt"] = ("ppmt(r, 12, n, -p)", $"{Payment} - {Interest}"),
    };

    private readonly Value[][] _loans = [.. Enumerable.Range(0, Workload.Count).Select(i => new Value[] { 1_000 + (37 * i), 0.002m + (i * 0.00001m), 120 + i })];
    private Formula _call = null!;
    private Formula _written = null!;
    private int _next;

    [Params("pmt", "pv", "fv", "ipmt", "ppmt")]
    public string Name { get; set; } = "";

    private Value[] Next => _loans[_next++ & (Workload.Count - 1)];

    [GlobalSetup]
    public void CheckAnswers()
    {
        _call = Rounded(Pairs[Name].Call);
        _written = Rounded(Pairs[Name].Written);
        Workload.RequireAgreement(Operation, WrittenOut);
    }

    [Benchmark(Baseline = true)]
    public decimal WrittenOut() => (decimal)_written.Evaluate(Next);

    [Benchmark]
    public decimal Operation() => (decimal)_call.Evaluate(Next);

    private static Formula Rounded(string text) =>
        Formula.Parse($"round({text}, 2)", ["p", "r", "n"], operations: StandardOperations.With(BusinessOperations.All));
}
