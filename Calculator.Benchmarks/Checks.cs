using Calculator.Checking;

namespace Calculator.Benchmarks;

/// <summary>All of --check. The large set is a chain of 200 rules, of which its 200 examples check only the last. They miss enough slips to fill the list.</summary>
public class Checks
{
    private const int Count = 200;

    private readonly string _shop = Path.Combine(AppContext.BaseDirectory, "shop");
    private DirectoryInfo _folder = null!;

    [GlobalSetup]
    public void CheckAnswers()
    {
        _folder = Directory.CreateTempSubdirectory();
        var rules = Enumerable.Range(1, Count).Select(i => $"r{i} = r{i - 1} + if(qty >= {5 * i}, round(price * {1 + (i % 9)}%, 2), 0)");
        var text = $"input price, qty\nr0 = price\n{string.Join('\n', rules)}";
        var set = RuleSet.Parse(text);
        var orders = Enumerable.Range(1, Count).Select(i => new { Price = 9.99m + i, Qty = i * 37 % 1_100 });
        var rows = orders.Select(order => $"| {Value.From(order.Price)} | {order.Qty} | {set.Evaluate($"r{Count}", Value.From(order))} |");
        File.WriteAllText(Path.Combine(_folder.FullName, "large.rules"), text);
        File.WriteAllText(
            Path.Combine(_folder.FullName, "large.feature"),
            $"Feature: Large\nScenario: All\nGiven the rules in \"large.rules\"\nThen the rules give:\n| price | qty | r{Count} |\n{string.Join('\n', rows)}");
        Workload.RequireSame(0, Shop().Failed.Count, nameof(Shop));
        Workload.RequireSame(false, Large().ToString().Contains("work limit"), nameof(Large));
    }

    [GlobalCleanup]
    public void RemoveFiles() => _folder.Delete(recursive: true);

    [Benchmark]
    public CheckReport Shop() => CheckReport.Of([_shop]);

    [Benchmark]
    public CheckReport Large() => CheckReport.Of([_folder.FullName]);
}
