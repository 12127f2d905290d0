using System.Text.Json;
using Calculator.Checking;

namespace Calculator.Specs;

/// <summary>What the search for slips finds, what it shows to be harmless, and what it leaves unsettled.</summary>
public sealed class SlipTests
{
    /// <summary>The search cannot get past it, so that all behind it is left to the proofs.</summary>
    public static Operation Never { get; } = new("never", Arity.Exactly(1), "", "", _ => false);

    [TestCase("if(count(x) + 9 > 30, 1, 0)", "{1}")]
    [TestCase("if(count(x) > 2, 1, 0)", "{}")]
    [TestCase("if(sum(x.qty) > 3 and count(x) = 4, 1, 0)", "{{qty: 1}}")]
    [TestCase("if(hour(x) >= 22, 1, 0)", "2026-03-02T08:00:00+01:00")]
    [TestCase("if(minute(x) > 44, 1, 0)", "2026-03-02T08:00")]
    [TestCase("if(hours(\"2026-03-02T07:10\", x) > 7.5, 1, 0)", "2026-03-02T08:00")]
    [TestCase("if(x > \"2026-03-02T14:30\", 1, 0)", "2026-03-02T08:00")]
    [TestCase("if(weekday(x) = 5, 1, 0)", "2026-03-02")]
    [TestCase("if(hours(x.start, x.end) in {8} and weekday(x.start, 2) >= 6, 1, 0)", "{start: \"2026-03-02T08:00\", end: \"2026-03-02T16:00\"}")]
    [TestCase("if(month(x) = 8, 1, 0)", "2026-03-02")]
    [TestCase("if(startswith(x, \"IV\") and endswith(x, \"ZZ\"), 1, 0)", "SW1A 1AA")]
    [TestCase("if(mid(x, 3, 2) = \"07\", 1, 0)", "DE5512")]
    [TestCase("if(right(x, 2) = \"99\" or contains(x, \"-\"), 1, 0)", "A100")]
    [TestCase("if(len(x) > 12, 1, 0)", "short")]
    [TestCase("0 - (x.discount ?? 0)", "{net: 5}")]
    [TestCase("x.discount ?? 7", "{discount: 0}")]
    [TestCase("if(x.from = x.to, 1, 0)", "{from: \"Bonn\", to: \"Jena\"}")]
    public void The_search_varies_what_the_rules_look_at(string formula, string cell)
    {
        var report = Check($"input x\ny = {formula}", $"the input x is {cell}");
        Messages(report, "unsettled").ShouldBeEmpty();
        Messages(report, "harmless").ShouldBeEmpty();
        Messages(report, "slips").ShouldNotBeEmpty();
    }

    [TestCase("if(a > 40, round((a - 40) * b * 1.5, 2), 0)", "a >= 40", true)]
    [TestCase("if(a > 40, round((a - 39) * b * 1.5, 2), 0)", "a >= 40", false)]
    [TestCase("if(a > b, a, b)", "a >= b", true)]
    [TestCase("ifs(a <= 10, 0, a <= 50, (a - 10) * 20%, 8 + (a - 50) * 40%)", "a < 50", true)]
    [TestCase("ifs(a <= 10, 0, a <= 50, (a - 10) * 20%, 8 + (a - 50) * 40%)", "a <= 51", false)]
    [TestCase("ifs(n <= 10, 0, (n - 10) > 0, n - 10)", "n <= 9", false)]
    [TestCase("if(n <= 10, 0, n - 10)", "n <= 9", true)]
    [TestCase("ifs(a < 10, 1, a >= 10 and a < 20, 2, 3)", "a >= 9", true)]
    [TestCase("ifs(a < 10, 1, a >= 10 and a < 20, 2, 3)", "a >= 11", false)]
    [TestCase("if(a > 0, a * (b / a), 0)", "a >= 0", false)]
    [TestCase("if(n > 2.5, 1, 0)", "n >= 2.5", true)]
    [TestCase("switch(c, \"DE\", 1, \"FR\", 2, 7)", "2, 8)", true)]
    [TestCase("switch(b, \"DE\", 1, \"FR\", 2, 7)", "2, 8)", false)]
    [TestCase("sum(if(v > 5, v - 5, 0) for v in b)", "v >= 5", true)]
    [TestCase("if(a = 5, sum(if(a > 1, 1, 0) for a in b), 0)", "a > 2", false)]
    [TestCase("if(a = \"yes\" or a = \"Yes\", 5, 9)", "\"a = \"yes\"\".", false)]
    [TestCase("if(a > 0, each * a, 0)\neach = b / a", "a >= 0", false)]
    [TestCase("if(a > 0, each * a, 0)\neach = b / 2", "a >= 0", true)]
    [TestCase("if(a > b and a - b = 0, 7, 0)", ", 8, 0", false)]
    [TestCase("if(w = null, 7, if(w > 3, 1, 2))\ninput w = null\nw is a number", ", 8, if", false)]
    [TestCase("table\n| zip | y |\n| < 200 | 1 |\n| >= 200 | 7 |\ninput zip\nzip is text", "| 8 |", false)]
    [TestCase("b * 1", "b / 1", true)]
    [TestCase("table\n| n | y |\n| 1 to 9 | 1 |\n| >= 10 | 2 |", "| 0 to 9 |", true)]
    [TestCase("table\n| a | y |\n| 1 to 9 | 1 |\n| >= 10 | 2 |", "| 0 to 9 |", false)]
    [TestCase("table first\n| a | y |\n| < 10 | 1 |\n| >= 10 | 2 |", "| - | 2 |", true)]
    [TestCase("table first\n| a | y |\n| <= 10 | 0 |\n| - | =(a - 10) * b |", "| < 10 |", true)]
    [TestCase("table first\n| a | y |\n| <= 10 | 0 |\n| - | =(a - 10) * b |", "| <= 9 |", false)]
    public void A_change_is_harmless_only_if_that_is_shown(string formula, string change, bool isHarmless)
    {
        var report = Check($"input a, b, c, n, key\nn is a whole number >= 1\nc is DE or FR\nown = {formula.Replace("| y |", "| own |")}\ny = if(never(key), own, key)", "the input key is 0");
        bool Has(string list) => Messages(report, list).Exists(message => message.Split(" were ")[^1].Contains(change, StringComparison.Ordinal));
        (Has("harmless"), Has("unsettled")).ShouldBe((isHarmless, !isHarmless));
    }

    [TestCase("x is a whole number 1 to 500", "harmless")]
    [TestCase("x is a number with 2 decimals 0 to 5", "slips")]
    [TestCase("x is a whole number >= 1", "unsettled")]
    public void A_small_domain_is_tried_whole(string line, string list) =>
        Messages(Check($"input x\n{line}\ny = round(x / 4, 2) - 0.25", "the input x is 1"), list).ShouldContain(message => message.Contains("roundup("));

    [TestCase("x is a whole number 1 to 9\ninput load\nload is <= cap\ncap = round(100 / x)\ny = if(x > 5, 7, 0)", "the input x is 1\nAnd the input load is 90")]
    [TestCase("x is A or B\ny = iferror(switch(x, \"A\", 0, \"B\", 0), 7)", "the input x is A")]
    public void No_case_of_a_small_domain_is_forgotten(string rules, string given) =>
        Messages(Check($"input x\n{rules}", given), "harmless").ShouldNotContain(message => message.Contains(", 8"));

    [TestCase("if(never(x + 1), 5, 0)", false)]
    [TestCase("if(x > 0 and never(x), 5, 0)", false)]
    [TestCase("table\n| never(x) | y |\n| no | 0 |\n| yes | 5 |", false)]
    [TestCase("round(x * 4, 2) - 4", true)]
    public void The_step_fails_on_an_unsettled_change_that_the_examples_never_gave_a_chance(string formula, bool passes)
    {
        var more = $"And the input x is 3\nAnd the rule y gives {(passes ? 8 : 0)}\nAnd the examples in this file would notice any slip";
        var report = Check($"input x\nx is a whole number >= 1\ny = {formula}", "the input x is 1", more);
        Messages(report, "unsettled").ShouldNotBeEmpty();
        Messages(report, "failed").Exists(message => message.Contains("takes its test the other way")).ShouldBe(!passes);
    }

    public static List<string> Messages(JsonElement report, string list) =>
        report.TryGetProperty(list, out var findings) ? [.. findings.EnumerateArray().Select(finding => finding.GetProperty("message").GetString()!)] : [];

    /// <summary>With one example, for which y is 0.</summary>
    public static JsonElement Check(string rules, string given, string more = "")
    {
        using var folder = new Shell();
        File.WriteAllText(folder.PathOf("r.rules"), rules);
        File.WriteAllText(folder.PathOf("f.feature"), $"Feature: F\nScenario: S\nGiven the rules in \"r.rules\"\nAnd {given}\nThen the rule y gives 0\n{more}");
        var report = CheckReport.Of([folder.PathOf("f.feature")], operations: [Never]);
        report.Mistakes.ShouldBeEmpty();
        report.Failed.ShouldAllBe(failure => failure.Message.Contains("slip"));
        return JsonElement.Parse(report.ToJson());
    }
}
