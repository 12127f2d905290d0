using System.Globalization;
using System.Text.Json;

namespace Calculator.Specs;

public sealed class RequirementTests
{
    [Test]
    public void Either_line_takes_every_spelling_and_is_tested_either_way(
        [Values("yes or no", "true or false", "No or Yes")] string line,
        [Values("\"yes\"", "\"YES\"", "\"True\"", "true", "\"no\"", "\"FALSE\"", "false")] string json)
    {
        var rules = RuleSet.Parse($$"""
            input m
            m is {{line}}
            r = {if(m, true, false), m = "yes", m = true, m <> "no", true and m, not (not m), any({m}), {m} = {"yes"}, switch(m, "yes", true, "no", false), f(m), t}
            f(v) = v or false
            t = table
              | m    | t     |
              | true | true  |
              | no   | false |
            """);
        var isYes = json.Contains('e', StringComparison.OrdinalIgnoreCase) && !json.Contains('f', StringComparison.OrdinalIgnoreCase);
        rules.Evaluate("r", TableCell.Read($"{{\"m\": {json}}}")).AsList().ShouldAllBe(value => value == (Value)isYes);
    }

    [TestCase("yes or no", "\"yes\"", "\"yes\"")]
    [TestCase("yes or no", "\"TRUE\"", "\"yes\"")]
    [TestCase("yes or no", "true", "true")]
    [TestCase("true or false", "\"no\"", "false")]
    [TestCase("a number with 2 decimals", "5", "5.00")]
    [TestCase("a number >= -1 with 1 decimal or null", "-0.50", "-0.5")]
    [TestCase("a number with 0 decimals", "5.0", "5")]
    [TestCase("a number with 2 decimals", "1e25", "10000000000000000000000000.00")]
    public void What_passes_is_handed_on(string line, string json, string written) => JsonSerializer
        .Serialize(RuleSet.Parse($"input m\nm is {line}\nr = {{m, {{v: m}}.v}}").Evaluate("r", TableCell.Read($"{{\"m\": {json}}}")))
        .ShouldBe($"[{written},{written}]");

    [Test]
    public void Decimals_show_in_a_decimal_and_on_a_page_and_end_with_arithmetic()
    {
        var rules = RuleSet.Parse("total = 2463.3\nwhole = sqrt(2)^2\nmore = concat(total + 1, abs(total), max(total, 0, 0))\ntotal is a number with 2 decimals\nwhole is a number with 3 decimals");
        var values = rules.Evaluate(Value.Nothing);

        ((decimal)values["total"]).ToString(CultureInfo.InvariantCulture).ShouldBe("2463.30");
        ((decimal)values["total"].AsNumber()).Scale.ShouldBe((byte)2);
        rules.Evaluate("more", Value.Nothing).ToString().ShouldBe("2464.32463.32463.3");
        rules.Evaluate("whole", Value.Nothing).ToString().ShouldBe("2.000");
        RuleSet.Parse("r = 1200\nr is a number with 2 decimals").Explain("r", Value.Nothing).ToHtml().ShouldContain(">1,200.00<");
    }

    [TestCase("b is > a and < 10", "{\"a\": 1, \"b\": 2}", null)]
    [TestCase("b is > a and < 10", "{\"a\": 1, \"b\": 12}", "but it is 12.")]
    [TestCase("b is > a", "{\"b\": 2}", null)]
    [TestCase("b is > a", "{\"a\": null, \"b\": 2}", null)]
    [TestCase("b is > c", "{\"b\": 2}", "and c is 5")]
    [TestCase("c is > a", "{\"a\": 6}", "but it is 5, and a is 6")]
    [TestCase("b is a number <= twice", "{\"a\": 1, \"b\": \"3\"}", "and twice is 2")]
    [TestCase("b is <> a", "{\"a\": \"DE\", \"b\": \"DE\"}", "and a is \"DE\"")]
    [TestCase("b is <> a", "{\"a\": 1, \"b\": \"a\"}", "but it is \"a\"")]
    [TestCase("b is <> twice", "{\"a\": \"x\", \"b\": \"y\"}", null)]
    [TestCase("b is a or c", "{\"a\": 1, \"b\": \"a\"}", null)]
    [TestCase("a.to is > a.from", "{\"a\": [{\"from\": 1, \"to\": 2}, {\"from\": 4, \"to\": 3}]}", "at item 2 it is 3, and a.from is 4")]
    [TestCase("a.qty is <= b.most", "{\"a\": [{\"qty\": 3}], \"b\": {\"most\": 2}}", "and b.most is 2")]
    public void An_input_is_held_against_another(string line, string json, string? refusal)
    {
        var rules = RuleSet.Parse($"input a, b, c = 5\n{line}\ntwice = 2 * a\nr = 1");
        if (refusal is null)
            rules.Evaluate("r", TableCell.Read(json)).ShouldBe(1);
        else
            Should.Throw<CalculatorException>(() => rules.Evaluate("r", TableCell.Read(json))).Message.ShouldContain(refusal);
    }

    [TestCase("items.amount is a number with 2 decimals", "The rule items.amount must be a number with 2 decimals, but at item 2 it is 0.125")]
    [TestCase("share is > 0.2", "The rule share must be > 0.2, but it is 0.125")]
    [TestCase("share is >= n", "and n is 2")]
    [TestCase("items is a date", "The rule items must be a date")]
    public void A_result_is_checked_wherever_it_is_worked_out(string line, string refusal)
    {
        var rules = RuleSet.Parse($"r = count(items)\nitems = {{{{amount: share(n)}} for n in {{2, 8}}}}\nshare(n) = 1 / n\n{line}");
        var error = Should.Throw<CalculatorException>(() => rules.Evaluate("r", Value.Nothing));
        error.Message.ShouldContain(refusal);
        error.Kind.ShouldBe(ErrorKind.InvalidDefinition);
    }

    [TestCase("a is a date with 2 decimals", "Only a number has decimals")]
    [TestCase("a is a number with 99 decimals", "28 decimals at most")]
    [TestCase("a is a number with two decimals", "with 2 decimals")]
    [TestCase("input b is a number", "a line of its own")]
    [TestCase("a is > strated", "\"strated\" must be an input or a rule")]
    public void A_line_that_cannot_hold_is_a_mistake(string line, string words) =>
        Should.Throw<CalculatorException>(() => RuleSet.Parse($"input a, started\n{line}\nr = a")).Message.ShouldContain(words);
}
