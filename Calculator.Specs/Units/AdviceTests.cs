using System.Text.RegularExpressions;
using Calculator.Checking;

namespace Calculator.Specs;

/// <summary>Does just what the report says, as staff would.</summary>
public sealed partial class AdviceTests
{
    private const string Rules = """
        input age, lines, since = "2026-01-01"
        net = sum(lines.price)
        total = if(age < 18, refuse("Adults only."), round(net * 1.19, 2) + if(net > 100 or since < "2020-06-01", 0, 4.5))
        """;

    private const string Loading = "Given the rules in \"r.rules\"\n";

    [TestCase($"Feature: F\nBackground:\n{Loading}Scenario: S\nThen the rules give:\n| age | lines | total | # why |\n| 30 | {{{{price: 4.99}}}} | 10.44 | a |")]
    [TestCase($"Feature: F\nScenario: S\n{Loading}And the input age is 30\nAnd the input lines is:\n| price | description |\n| 4.99 | Five hundred sheets of white paper |\nThen the rule total gives 10.44")]
    [TestCase($"Feature: F\nScenario: S\nGiven the rules:\n```\n{Rules}\n```\nThen the rules give:\n| age | lines.price | total |\n| 30 | 4.99 | 10.44 |")]
    [TestCase($"Feature: F\nScenario Outline: S\n{Loading}And the input age is <a>\nAnd the input lines is <l>\nThen the rule total gives <t>\nExamples:\n| t | a | l |\n| 10.44 | 30 | {{{{price: 4.99}}}} |")]
    [TestCase("# language: de-DE\nFunktionalität: F\nSzenario: S\nAngenommen the rules in \"r.rules\"\nDann the rules give:\n| age | lines | total |\n| 30 | {{price: 4,99}} | 10,44 |")]
    public void Suggestions_can_be_pasted_until_none_is_left(string feature)
    {
        var (report, pasted) = AfterPasting(Rules, feature);
        // The default may be a day earlier or later.
        report.ToString().ShouldEndWith("passed. 2 changes are unsettled.", customMessage: pasted);
        report.ToJson().ShouldNotContain("warnings");
        report.Passed.ShouldBeGreaterThan(1);
    }

    [Test]
    public void A_background_that_is_in_the_way_is_named() =>
        AfterPasting("input ship = 4\ntotal = ship", $"Feature: F\nBackground:\n{Loading}And the input ship is 9\nScenario: S\nThen the rule total gives 9", rounds: 0)
            .Report.ToString().ShouldContain("First move what gives ship out of its background");

    // From 20 rules on, each is cut out of its file to have its slips tried.
    [Test]
    public void Thirty_rules_take_one_paste()
    {
        var rules = Enumerable.Range(1, 30).Select(i => $"r{i} = r{i - 1} + if(qty >= {10 * i}, {i}, 0)").Prepend("input qty\nr0 = qty");
        var (report, pasted) = AfterPasting(string.Join('\n', rules), $"Feature: F\nScenario: S\n{Loading}Then the rules give:\n| qty | r30 |\n| 1 | 1 |", rounds: 1);
        report.ToString().ShouldBe("1 scenario passed. No slip was found that they would miss.", pasted);
    }

    [Test]
    public void What_was_found_is_reported_when_the_list_is_full()
    {
        var rules = Enumerable.Range(1, 150).Select(i => $"r{i} = r{i - 1} + if(qty >= {10 * i}, 1, 0)").Prepend("input qty\nr0 = qty");
        var (report, _) = AfterPasting(string.Join('\n', rules), $"Feature: F\nScenario: S\n{Loading}Then the rules give:\n| qty | r150 |\n| 1 | 1 |", rounds: 0);
        report.ToString().ShouldEndWith("add 200 examples. The search for slips was cut short.");
    }

    private static (CheckReport Report, string Feature) AfterPasting(string rules, string feature, int rounds = 5)
    {
        using var folder = new Shell();
        File.WriteAllText(folder.PathOf("r.rules"), rules);
        List<string> lines = [.. feature.Split('\n')];
        for (var round = 0; ; round++)
        {
            File.WriteAllLines(folder.PathOf("f.feature"), lines);
            var report = CheckReport.Of([folder.PathOf("f.feature")]);
            var pastes = Paste().Matches(report.ToString());
            if (round == rounds || pastes.Count == 0)
                return (report, string.Join('\n', lines));
            foreach (var paste in pastes.OrderByDescending(paste => int.Parse(paste.Groups["line"].Value)))
            {
                var block = paste.Groups["block"].Value.Split('\n');
                var afterTable = lines.FindIndex(int.Parse(paste.Groups["line"].Value), line => line.Trim() is not ['|' or '#', ..]);
                if (paste.Groups["rows"].Success)
                    lines.InsertRange(afterTable < 0 ? lines.Count : afterTable, block.Skip(1));
                else
                    lines.AddRange(block);
            }
        }
    }

    [GeneratedRegex(@"Add .*?(?<rows>to the table .*?)?f\.feature:(?<line>\d+).*\n.*\n\n(?<block>(    .*\n+)+)")]
    private static partial Regex Paste();
}
