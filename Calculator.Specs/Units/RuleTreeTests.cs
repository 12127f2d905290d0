using System.Text;

namespace Calculator.Specs;

/// <summary>What is asked of a rule's tree, in files where that is easily lost.</summary>
public sealed class RuleTreeTests
{
    private static readonly Value Zero = Value.From(new { a = 0 });

    [Test]
    public void A_large_card_of_formulas_takes_no_slips_from_the_rules()
    {
        var card = Encoding.UTF8.GetBytes("a,w\n" + string.Concat(Enumerable.Range(0, 21_000).Select(row => $"{row},=1+2+3+4+5%*6\n")));
        var rules = RuleSet.ParseWithFiles("input a\nw = table \"card.csv\"\nrate = 20%\nx = a * rate", _ => new MemoryStream(card));

        var slips = SlipsIn(rules).Suggestions.SelectMany(suggestion => suggestion.Slips).Select(slip => slip.Finding.Message);
        slips.ShouldContain("No example would notice if \"rate = 20%\" were \"rate = 21%\".");
    }

    [Test]
    public void Arithmetic_too_long_to_keep_cuts_the_search_short()
    {
        var sum = string.Join('+', Enumerable.Repeat(1, 100_010));
        var report = SlipsIn(RuleSet.Parse($"input a\nx = a * 2\ny = {sum}"));
        report.CutShort.ShouldNotBeNull().Line.ShouldBe(3);
    }

    [TestCase("| a | x |\n| 1 | ==5 |")]
    [TestCase("| a | x |\n| 1 | =a= |")]
    [TestCase("| =a+1 | x |\n| 1 | 5 |")]
    public void A_cell_or_a_heading_has_no_spare_equals_sign(string rows) =>
        Should.Throw<CalculatorException>(() => RuleSet.Parse($"input a\nx = table\n{rows}")).Kind.ShouldBe(ErrorKind.Syntax);

    [Test]
    public void A_branch_on_a_line_of_its_own_is_shown_in_its_whole_choice()
    {
        var coverage = new Coverage(RuleSet.Parse("input a\nx = a > 1\n  ? 5\n  : 0"));
        coverage.Evaluate("x", Zero);
        coverage.Untried.ShouldBe(["in x, the branch 5 of \"a > 1 ? 5 : 0\" (line 3)"]);
    }

    [Test]
    public void A_call_with_a_decimal_comma_has_semicolons()
    {
        var rules = RuleSet.Parse("x = 1 + f(1,5; 2)\nf(a; b) = a * b", new CalculatorOptions { DecimalComma = true });
        rules.Explain("x", Value.Nothing).Calls.ShouldHaveSingleItem().Name.ShouldBe("f(1,5; 2)");
    }

    private static SlipReport SlipsIn(RuleSet rules) => rules.FindSlips([new Example("x", Zero, verdict => verdict == new Verdict(0, null))]);
}
