using System.Text.Json;
using Calculator.Checking;

namespace Calculator.Specs;

public sealed class CheckTests
{
    [Test]
    public void Only_the_scenarios_that_say_so_fail()
    {
        var report = CheckReport.Of([Checkout.PathOf(".ci", "both-ways")]);
        report.Failed.Concat(report.NotRun).Select(finding => finding.Message[..5]).ShouldBe(Enumerable.Repeat("Fails", 8));
        report.Passed.ShouldBe(9);
        report.Mistakes.Count.ShouldBe(3);
    }

    [TestCase("", "| age | lines |", "| 30 | {{price: 4.99}} |")]
    [TestCase("# language: de\n", "| age | lines |", "| 30 | {{price: 4,99}} |")]
    public void Suggestions_can_be_pasted_until_none_is_left(string language, string headings, string row)
    {
        using var folder = new Shell();
        folder.Write("r.rules", """
            input age, lines, since = "2026-01-01"
            net = sum(lines.price)
            total = if(age < 18, refuse("Adults only."), round(net * 1.19, 2) + if(net > 100 or since < "2020-06-01", 0, 4.5))
            """u8.ToArray());
        var isGerman = language.Length > 0;
        var feature = $"Feature: F\nBackground:\nGiven the rules in \"r.rules\"\nScenario: S\nThen the rules give:\n{headings} total |\n{row} {(isGerman ? "10,44" : "10.44")} |\n";
        var report = Check();
        for (var round = 0; round < 5 && report.ToString().Contains("This one would"); round++)
        {
            var blocks = report.ToString().Split("\n\n").Select(block => block.Split('\n').Where(line => line.StartsWith("    ", StringComparison.Ordinal)).ToList());
            foreach (var lines in blocks.Where(lines => lines.Count > 0))
                feature += $"Scenario: More\n{(lines[0].Trim()[0] == '|' ? "Then the rules give:\n" : "")}{string.Join('\n', lines)}\n";
            report = Check();
        }

        report.ToString().ShouldEndWith("passed. No slip was found that they would miss.", customMessage: feature);
        report.Passed.ShouldBeGreaterThan(4);

        CheckReport Check()
        {
            (string English, string German)[] words = [("Feature", "Funktionalität"), ("Background", "Grundlage"), ("Given", "Angenommen"), ("Scenario", "Szenario")];
            File.WriteAllText(folder.PathOf("f.feature"), language + (isGerman ? words.Aggregate(feature, (text, word) => text.Replace(word.English, word.German)).Replace("Then ", "Dann ") : feature));
            return CheckReport.Of([folder.PathOf("f.feature")]);
        }
    }

    [Test]
    public void A_slip_that_runs_away_is_stopped_and_the_findings_are_the_same_each_time()
    {
        using var folder = new Shell();
        folder.Write("f.feature", "Feature: F\nScenario: S\nGiven the rules:\n```\ninput n\nx = f(n)\nf(k) = if(k <= 0, 0, k + f(k - 1))\n```\nAnd the input n is 1\nThen the rule x gives 1"u8.ToArray());
        var json = CheckReport.Of([folder.PathOf("")]).ToJson();
        JsonElement.Parse(json).GetProperty("slips")[0].GetProperty("line").GetInt32().ShouldBe(7);
        CheckReport.Of([folder.PathOf("")]).ToJson().ShouldBe(json);
    }

    [Test]
    public void The_slip_step_fails_if_nothing_checks_a_rule()
    {
        using var folder = new Shell();
        folder.Write("f.feature", "Feature: F\nScenario: S\nGiven the rules:\n```\nx = 1\ny = 2\n```\nThen the rule x gives 1\nAnd the examples in this file would notice any slip"u8.ToArray());
        CheckReport.Of([folder.PathOf("")]).Failed.ShouldHaveSingleItem().Message.ShouldContain("No example checks y");
    }
}
