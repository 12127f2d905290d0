using System.Text;

namespace Calculator.Specs;

/// <summary>The same cell means the same among cases and in a card.</summary>
public sealed class CellTests
{
    private static readonly RuleSet Adding = RuleSet.Parse("input x\ny = x + 0");

    [TestCase("$(12.34)", "-12.34")]
    [TestCase("($12.34)", "-12.34")]
    [TestCase("(12,50 €)", "-12.5")]
    [TestCase("(12.5)%", "-0.125")]
    [TestCase("$ -", "0")]
    [TestCase("-   €", "0")]
    [TestCase("50,00-", "-50")]
    [TestCase("1.234,50- EUR", "-1234.5")]
    [TestCase("50,00+", "50")]
    [TestCase("50,-", "50")]
    [TestCase("Fr. 1'200.–", "1200")]
    [TestCase("1.200,- €", "1200")]
    [TestCase("12,50 EUR", "12.5")]
    [TestCase("USD -3.20", "-3.2")]
    [TestCase("$3.20 USD", "3.2")]
    [TestCase("R$ 40,00", "40")]
    [TestCase("-R$ 40.00", "-40")]
    [TestCase("1 234,50 zł", "1234.5")]
    [TestCase("Rs.50", "50")]
    [TestCase("$.50", "0.5")]
    [TestCase("₹1,23,456.00", "123456")]
    [TestCase("12,34,567", "1234567")]
    [TestCase("£1,934", "1934")]
    [TestCase("$(1,934)", "-1934")]
    [TestCase("000012,50-", "-12.5")]
    public void An_amount_is_read_as_banks_write_it(string cell, string amount)
    {
        Outcomes($"id;x⏎1;{cell}").ShouldBe(amount);
        Card($"k;x⏎1;{cell}", "y = x + 0").Evaluate("y", Value.From(new { k = 1 })).ToString().ShouldBe(amount);
    }

    [TestCase("5.00 DR", "debit or a credit")]
    [TestCase("5.00Cr.", "debit or a credit")]
    [TestCase("(-5)", "negative twice")]
    [TestCase("-5.00-", "negative twice")]
    [TestCase("€1,934", "two ways")]
    [TestCase("R$ 1,934", "two ways")]
    [TestCase("1.200 EUR", "two ways")]
    [TestCase("001.250", "two ways")]
    [TestCase("5 MIO", "number")]
    [TestCase("M$ 5", "number")]
    [TestCase("5 TEUR", "number")]
    [TestCase("$5k", "number")]
    [TestCase("10+", "number")]
    [TestCase("-", "number")]
    [TestCase("1,23,45", "number")]
    public void What_is_not_plainly_an_amount_is_refused(string cell, string why) =>
        Should.Throw<CalculatorException>(() => Adding.Evaluate("y", Open($"id;x⏎1;{cell}", Adding).Read()!.Inputs)).Message.ShouldContain(why);

    [Test]
    public void Where_no_number_is_wanted_a_label_stays_text([Values("12,50 EUR", "50-", "$(5)", "$ -", "5 DR", "1,23,456", "2026.04.19.")] string cell)
    {
        Open($"id;x⏎1;{cell}", RuleSet.Parse("input x\ny = x")).Read()!.Inputs["x"].ShouldBe(cell);
        Card($"k;x⏎1;{cell}", "y = 1").Evaluate("x", Value.From(new { k = 1 })).ShouldBe(cell);
    }

    [Test]
    public void A_result_that_is_wanted_as_text_stays_as_typed(
        [Values("+441234567", "4821e6", "1.10")] string cell, [Values("x is text", "y = len(x)")] string use) =>
        Card($"k,x⏎1,{cell}", use).Evaluate("x", Value.From(new { k = 1 })).AsText().ShouldBe(cell);

    [TestCase("x,o⏎1.250,192.168.1.100", "!ambiguous")]
    [TestCase("x;o⏎1.250;192.168.100.200", "!ambiguous")]
    [TestCase("x,o⏎1.250,\"38,40\"", "!ambiguous")]
    [TestCase("x;o⏎1.250;14.30", "!ambiguous")]
    [TestCase("x\to⏎1.250\t14.30", "!ambiguous")]
    [TestCase("x;o⏎1.250;1,2,3", "!ambiguous")]
    [TestCase("x\to⏎1.250\t19,99", "1250")]
    [TestCase("x;o⏎1.250;€14.30", "1.25")]
    [TestCase("x,o⏎1.250,\"1.000,50\"", "1250")]
    [TestCase("x;o⏎1.250;1,5⏎2.5;1,5", "1.25 2.5")]
    [TestCase("x⏎1,5⏎2.5⏎3,5", "1.5 !ambiguous 3.5")]
    [TestCase("x⏎2.5⏎1,5⏎3,5", "!ambiguous 1.5 3.5")]
    [TestCase("x⏎$1,934⏎$12,50", "1.934 12.5")]
    [TestCase("x;o⏎1.250;£1,934", "1.25")]
    [TestCase("x;o⏎1.250;1.800.555.123", "!ambiguous")]
    [TestCase("x,o⏎1.250,\"5,2 pen\"", "!ambiguous")]
    [TestCase("x⏎03.04.2026⏎04/13/2026", "2026-04-03 2026-04-13")]
    [TestCase("x⏎13/04/2026⏎04/25/2026", "2026-04-13 !ambiguous")]
    [TestCase("x⏎03.04.2026⏎04.25.2026", "!ambiguous !ambiguous")]
    [TestCase("x,o⏎03.04.2026,04/25/2026", "2026-04-03")]
    [TestCase("x⏎2026.04.19.⏎2026. 04. 19.⏎19. 4. 2026⏎19.04.2026.", "2026-04-19 2026-04-19 2026-04-19 2026-04-19")]
    public void Only_good_witnesses_settle_a_habit(string csv, string outcomes) => Outcomes(csv).ShouldBe(outcomes);

    [Test]
    public void Only_the_option_puts_the_month_first_between_points() =>
        new CsvCases(Saved("x⏎03.04.2026"), Adding, new() { DayFirst = false }).Read()!.Inputs["x"].ShouldBe(new DateOnly(2026, 3, 4));

    [Test]
    public void Three_decimals_of_a_currency_in_letters_are_not_taken_on_trust() =>
        RuleSet.Parse("x = table\n| 1 + 0 | x |\n| 1 | 1.500 kr |\ny = x * 2").Warnings.ShouldHaveSingleItem().Message.ShouldContain("1.500 kr");

    [Test]
    public void What_is_compared_with_such_text_stays_text()
    {
        Card("k,x⏎1,10-", "y = if(x = \"10-\", 0, x * 2)").Evaluate("y", Value.From(new { k = 1 })).ShouldBe(0);
        var keyed = RuleSet.Parse("input x\ny = table\n| x | y |\n| 10 USD | 5 |\n| otherwise | =x * 2 |");
        keyed.Evaluate("y", Open("x⏎10 USD", keyed).Read()!.Inputs).ShouldBe(5);
    }

    [Test]
    public void A_mark_that_was_relied_on_holds_to_the_end()
    {
        var outcomes = Outcomes("x;o⏎1.250;1,5⏎" + string.Concat(Enumerable.Repeat("1;⏎", 2_000)) + "2.5;⏎1.250;");
        outcomes.ShouldStartWith("1250 1 ");
        outcomes.ShouldEndWith(" 1 !ambiguous 1250");
    }

    [Test]
    public void A_card_with_both_marks_still_loads_with_a_warning()
    {
        var rules = Card("k;x⏎1;1.5⏎2;2,5", "y = x + 0");
        rules.Evaluate("y", Value.From(new { k = 2 })).ShouldBe(2.5m);
        rules.Warnings.ShouldHaveSingleItem().Message.ShouldContain("both a decimal point and a decimal comma");
    }

    [Test]
    public void A_threshold_may_have_a_currency_in_letters() =>
        Card("k >=;x⏎0 EUR;1⏎12,50 EUR;2", "y = x").Evaluate("y", Value.From(new { k = 12.5m })).ShouldBe(2);

    [Test]
    public void A_slip_in_a_table_keeps_the_kind_of_its_results()
    {
        var rules = RuleSet.Parse("input k\nx = table\n| k | x |\n| < 10 | 5 EUR |\n| otherwise | 6 EUR |\ny = x * 2");
        var example = new Example("y", Value.From(new { k = 1 }), verdict => verdict.Value == 10);
        rules.FindSlips([example]).Suggestions.SelectMany(each => each.Slips).Select(slip => slip.Finding.Line).ShouldContain(4);
    }

    private static MemoryStream Saved(string csv) => new(Encoding.UTF8.GetBytes(csv.Replace('⏎', '\n')));

    private static CsvCases Open(string csv, RuleSet rules) => new(Saved(csv), rules);

    private static RuleSet Card(string csv, string use) => RuleSet.ParseWithFiles($"input k\nx = table \"card.csv\"\n{use}", _ => Saved(csv));

    private static string Outcomes(string csv)
    {
        var cases = Open(csv, Adding);
        List<string> outcomes = [];
        while (cases.Read() is { } next)
            outcomes.Add(Kinds.Outcome(() => Adding.Evaluate("y", next.Inputs)));
        return string.Join(' ', outcomes);
    }
}
