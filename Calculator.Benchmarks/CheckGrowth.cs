using Calculator.Checking;

namespace Calculator.Benchmarks;

/// <summary>How --check grows with the file. A total adds up all the rules, and three examples notice every slip, so each is tried.</summary>
public class CheckGrowth
{
    private static readonly int[] Quantities = [9, 10, 50];

    private DirectoryInfo _folder = null!;

    [Params(100, 1_000)]
    public int Rules { get; set; }

    [GlobalSetup]
    public void CheckAnswers()
    {
        _folder = Directory.CreateTempSubdirectory();
        var numbers = Enumerable.Range(1, Rules).ToList();
        var rules = numbers.Select(i => $"r{i} = if(qty >= 10, {2 + (i % 7)}, 0) + price * {2 + (i % 5)}");
        var text = $"input price, qty\n{string.Join('\n', rules)}\ntotal = {string.Join(" + ", numbers.Select(i => $"r{i}"))}";
        var set = RuleSet.Parse(text);
        var rows = Quantities.Select(qty => $"| 3 | {qty} | {set.Evaluate("total", Value.From(new { Price = 3, Qty = qty }))} |");
        File.WriteAllText(Path.Combine(_folder.FullName, "sum.rules"), text);
        File.WriteAllText(
            Path.Combine(_folder.FullName, "sum.feature"),
            $"Feature: Sum\nScenario: All\nGiven the rules in \"sum.rules\"\nThen the rules give:\n| price | qty | total |\n{string.Join('\n', rows)}");
        Workload.RequireSame(true, Check().ToString().Contains("No slip was found"), nameof(Check));
    }

    [GlobalCleanup]
    public void RemoveFiles() => _folder.Delete(recursive: true);

    [Benchmark]
    public CheckReport Check() => CheckReport.Of([_folder.FullName]);
}
