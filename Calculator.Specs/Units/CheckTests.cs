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

    [Test]
    public void A_slip_that_runs_away_is_stopped_and_the_findings_are_the_same_each_time()
    {
        using var folder = new Shell();
        folder.Write("f.feature", "Feature: F\nScenario: S\nGiven the rules:\n```\ninput n\nx = f(n)\nf(k) = if(k <= 0, 0, k + f(k - 1))\n```\nAnd the input n is 1\nThen the rule x gives 1"u8.ToArray());
        var json = CheckReport.Of([folder.PathOf("")]).ToJson();
        JsonElement.Parse(json).GetProperty("slips")[0].GetProperty("line").GetInt32().ShouldBe(7);
        CheckReport.Of([folder.PathOf("")]).ToJson().ShouldBe(json);
    }

    [TestCase("about .00", "0.004", "0.005")]
    [TestCase("about 0", "-0.4", "0.5")]
    [TestCase("about 0.0%", "0.0004", "0.0005")]
    [TestCase("about 1.99e-3", "0.001994", "0.001995")]
    [TestCase("about 0e5", "49999", "50000")]
    [TestCase("about €1,000.90", "1000.904", "1000.905")]
    [TestCase("about -9 EUR", "-9.4", "-9.5")]
    public void About_goes_by_the_last_digit_that_is_written(string cell, string near, string far)
    {
        using var folder = new Shell();
        File.WriteAllText(folder.PathOf("f.feature"), $"Feature: F\nScenario: S\nGiven the rules:\n```\nnear = {near}\nfar = {far}\n```\nThen the rule near gives {cell}\nAnd the rule far gives {cell}");
        CheckReport.Of([folder.PathOf("")]).Failed.ShouldHaveSingleItem().Message.ShouldContain("far should be");
    }

    [TestCase("input c\nc is DE or null", "c", "DE", true)]
    [TestCase("input c = null", "c", "DE", true, "<> DE and <> null")]
    [TestCase("input c\nc is DE or null", "c ?? \"DE\"", "DE", false)]
    [TestCase("input c\nc is DE or null\nd = filled(c)\nfilled(x) = coalesce(x, \"DE\")", "d", "DE", false)]
    [TestCase("input c\nc is DE or null\nd = same(c)\nsame(x) = x", "d", "DE", true)]
    [TestCase("input o\no.c is DE or null", "o.c", "DE", true)]
    [TestCase("input n\nc = if(n > 1, \"DE\", null)", "c", "DE", true)]
    [TestCase("input n\nn is a number or null", "n", "< 10", true, "otherwise")]
    [TestCase("input n\nn is a number or null", "n", "< 10 or null", false, "otherwise")]
    [TestCase("input n\nn is a number", "n", "< 10", false, "otherwise")]
    [TestCase("input w\nn = if(w = null, 0, if(w > 30, null, w))", "n", "< 10", true, ">= 10")]
    [TestCase("input zip\nzip is text", "zip", "00000 to 19999", true, ">= 30000")]
    [TestCase("input zip\nzip is text", "zip", "00000 to 19999", false, ">= 20000")]
    [TestCase("input m, n = m * 2\nn is 1 or 2", "n", "1 or 2", true)]
    [TestCase("input m, c = upper(m)\nc is DE or FR", "c", "DE or FR", true)]
    [TestCase("input m, n = m\nn is a whole number >= 1", "n", ">= 1", true)]
    [TestCase("input d", "month(d)", "1 to 6", false, "7 to 12")]
    [TestCase("input d", "month(d)", "1 to 6", true, "7 to 11")]
    [TestCase("input d", "weekday(d)", "1 or 7", false, "2 to 6")]
    [TestCase("input d", "weekday(d, 3)", "1 or 7", true, "2 to 6")]
    [TestCase("input d", "hour(d)", "0 to 5 or 22 to 23", false, "6 to 21")]
    [TestCase("input d", "count(d)", "0", false, ">= 1")]
    [TestCase("input a, b", "year(a) - year(b) + 1", "<= 4", false, ">= 5")]
    [TestCase("input a, b", "year(a) - year(b)", "0 to 4", true, ">= 5")]
    [TestCase("input a, b\na is a date\nb is a date", "a - b", "<= 4", false, ">= 5")]
    [TestCase("input a, b", "a - b", "<= 4", true, ">= 5")]
    [TestCase("input n\nn is a whole number", "max(2 * n, 1)", "<= 4", false, ">= 5")]
    [TestCase("input n\nn is a whole number", "n / 2", "<= 4", true, ">= 5")]
    [TestCase("input n\nn is a whole number", "n * 5%", "<= 4", true, ">= 5")]
    [TestCase("input w", "ceiling(w)", "<= 4", false, ">= 5")]
    [TestCase("input w", "round(w, 0)", "<= 4", false, ">= 5")]
    [TestCase("input w", "round(w, 1)", "<= 4", true, ">= 5")]
    [TestCase("input w", "ceiling(w, 0.5)", "<= 4", true, ">= 5")]
    public void A_gap_is_found_for_whatever_can_reach_a_table(string inputs, string heading, string cell, bool hasGap, string? lastCell = null)
    {
        var lastRow = lastCell is null ? "" : $"| {lastCell} | 2 |";
        RuleSet.Parse($"{inputs}\nr = table\n| {heading} | r |\n| {cell} | 1 |\n{lastRow}").FindGaps().Any().ShouldBe(hasGap);
    }

    [TestCase("if(w = null, 0, rate(w))", false)]
    [TestCase("if(w = null, rate(w), 0)", true)]
    [TestCase("ifs(a, 1, a or null = w, 2, a, 3, rate(w))", false)]
    [TestCase("a and w <> null ? rate(w) : 0", false)]
    [TestCase("a or w <> null ? rate(w) : 0", true)]
    [TestCase("w <> null and rate(w) > 1", false)]
    [TestCase("if(w = null, 0, 1) + rate(w)", true)]
    public void A_null_that_has_been_tested_for_is_no_gap(string formula, bool hasGap) =>
        RuleSet.Parse($"input a, w = null\nw is a number > 0\nr = {formula}\nrate(w) = table\n| w | rate |\n| > 0 | 2 |").FindGaps().Any().ShouldBe(hasGap);

    [TestCase("lines.qty", false)]
    [TestCase("returns.qty", true)]
    [TestCase("sequence(count(returns))", true)]
    [TestCase("{l.qty - 1 for l in lines}", true)]
    public void A_parameter_can_have_whatever_any_call_passes(string list, bool hasGap) => RuleSet.Parse($"""
        input lines, returns
        lines.qty is a whole number >= 1
        r = sum(rate(l.qty) for l in lines) + sum(rate(qty) for qty in {list})
        rate(qty) = table
          | qty  | rate |
          | >= 1 | 2    |
        """).FindGaps().Any().ShouldBe(hasGap);

    [Test]
    public void Files_that_use_each_other_are_loaded_once()
    {
        using var folder = new Shell();
        for (var i = 0; i < 20; i++)
            File.WriteAllText(folder.PathOf($"{i:00}.rules"), (i == 0 ? "" : $"use \"{i - 1:00}.rules\" # the one before\n") + $"r{i} = 1");
        var report = CheckReport.Of([folder.PathOf("")]);
        report.ToHtml().Split("<h2>").Length.ShouldBe(2);
        JsonElement.Parse(report.ToJson()).GetProperty("untried").GetArrayLength().ShouldBe(20);
    }

    [Test]
    public void The_slip_step_fails_if_nothing_checks_a_rule()
    {
        using var folder = new Shell();
        folder.Write("f.feature", "Feature: F\nScenario: S\nGiven the rules:\n```\nx = 1\ny = 2\n```\nThen the rule x gives 1\nAnd the examples in this file would notice any slip"u8.ToArray());
        CheckReport.Of([folder.PathOf("")]).Failed.ShouldHaveSingleItem().Message.ShouldContain("No example checks y");
    }
}
