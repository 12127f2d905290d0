using System.Text;

namespace Calculator.Benchmarks;

/// <summary>A lookup should hardly notice the size of its table. The keys are scattered over all of it.</summary>
public class Tables
{
    private byte[] _card = [];
    private RuleSet _rules = null!;
    private Value[] _cases = [];
    private int _next;

    [Params("key", "range", "threshold")]
    public string By { get; set; } = "";

    [Params(10, 100_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void CheckAnswers()
    {
        var lines = Enumerable.Range(0, Rows).Select(row => $"{TestOf(row)},{row}").Prepend(By == "threshold" ? "k >=,x" : "k,x");
        _card = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        _rules = Load();
        var rows = new Random(1).GetItems([.. Enumerable.Range(0, Rows)], Workload.Count);
        _cases = [.. rows.Select(row => Value.From(new { K = By == "key" ? (Value)TestOf(row) : (10 * row) + 3 }))];
        foreach (var row in rows)
            Workload.RequireSame<Value>(row, LookUp(), nameof(LookUp));
    }

    [Benchmark]
    public Value LookUp() => _rules.Evaluate("x", _cases[_next++ & (Workload.Count - 1)]);

    [Benchmark]
    public RuleSet Load() => RuleSet.ParseWithFiles("input k\nx = table \"card.csv\"", _ => new MemoryStream(_card));

    private string TestOf(int row) => By switch
    {
        "key" => $"SKU{row:D6}",
        "range" => $"{10 * row} to {(10 * row) + 9}",
        _ => $"{10 * row}",
    };
}
