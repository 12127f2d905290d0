using System.Text;

namespace Calculator.Specs;

public sealed class TableTests
{
    [TestCase("12", "12.0", true)]
    [TestCase("12", "\"12\"", true)]
    [TestCase("1.10", "\"1.10\"", true)]
    [TestCase("1.10", "\"1.1\"", false)]
    [TestCase("00501", "\"501\"", false)]
    [TestCase("true", "true", true)]
    [TestCase("no", "false", true)]
    [TestCase("NO", "NO", true)]
    [TestCase("null", "null", true)]
    [TestCase("WINTER", "null", false)]
    [TestCase("<> WINTER", "null", true)]
    [TestCase("married or partnered", "married or partnered", true)]
    [TestCase("door to door", "door to door", true)]
    [TestCase("2026-01-01 to 2026-12-31", "2026-12-31T23:00:00", true)]
    [TestCase("< 2026-01-01", "2026-01-01", false)]
    [TestCase("5% to 10%", "0.1", true)]
    [TestCase("-5 to -1", "-3", true)]
    [TestCase("10-49", "10-49", true)]
    [TestCase("5\" nail (# 3", "5\" nail (# 3", true)]
    [TestCase(@"a \| b", "a | b", true)]
    public void A_cell_tests_a_value(string cell, string value, bool holds)
    {
        var rules = RuleSet.Parse($"input v\nx = table\n| v | x |\n| {cell} | true |\n| otherwise | false |");
        rules.Evaluate("x", Value.From(new { V = TableCell.Read(value) })).ShouldBe(holds);
    }

    [TestCase("input table\nx = table", 3)]
    [TestCase("input table, first = 2\nx = table first", 6)]
    [TestCase("input table\nall = 3\nx = table\n  all", 9)]
    [TestCase("input table\nuse = table\nx = if(use = 1\n  || use = 3, 3, 0)", 3)]
    public void The_new_words_take_no_name_from_an_older_file(string text, int expected) =>
        RuleSet.Parse(text).Evaluate("x", Value.From(new { Table = 3 })).ShouldBe(expected);

    [Test]
    public void Each_cell_that_is_no_formula_is_a_mistake_at_its_own_place()
    {
        RuleSet.TryParse("input a\nx = table\n| a | x |\n| 1 | =a + |\n| 2 | =a) + (1 |\n| 3 | =b |", out _, out var mistakes).ShouldBeFalse();
        mistakes.Select(mistake => $"{mistake.Line}:{mistake.Column} {mistake.Message.Split('.')[0]}")
            .ShouldBe(["4:11 The formula stops short", "5:9 This bracket closes nothing", "6:8 \"b\" is not a known name"]);
    }

    [Test]
    public void A_table_without_rows_is_one_mistake([Values("table", "table first", "Table all")] string opening)
    {
        RuleSet.TryParse($"x = {opening}", out _, out var mistakes).ShouldBeFalse();
        mistakes.ShouldHaveSingleItem().Message.ShouldStartWith("A table needs its headings and rows");
    }

    [TestCase("k,x\n1,1200.5\n2,-3")]
    [TestCase("k,x\n１,１２００.５\n２,-３")]
    [TestCase("sep=;\r\nk;x\r\n1;1.200,50\r\n;\r\n2;(3,00)\r\n")]
    [TestCase("Card\t\n\nK\tX\t\n1\t1,200.50\t\n2\t-3\t")]
    [TestCase("\"k\",\"x\",\"# note\"\n\"1\",\"$1,200.50\",\"two\nlines\"\n2,-3,\"a \"\"b\"\"\"")]
    public void A_card_is_read_as_it_was_saved(string csv)
    {
        var rules = WithCard(csv);
        rules.Evaluate("x", Value.From(new { K = 1 })).ShouldBe(1200.5m);
        rules.Evaluate("x", Value.From(new { K = 2 })).ShouldBe(-3);
    }

    [TestCase("k;x\n1;1.200", "card.csv, line 2", "read in two ways")]
    [TestCase("k,x\n1,03/04/2026", "card.csv, line 2", "the day or the month")]
    [TestCase("k,x\n1,4,90", "card.csv, line 2", "It has 3 cells")]
    [TestCase("k,x\n1,\"4\n2,5", "card.csv, line 2", "opens a quote")]
    [TestCase("k <=,x\nn/a,2", "card.csv, line 2", "Only numbers and dates have an order")]
    [TestCase("k,y\n1,2", "card.csv, line 1", "no column \"x\"")]
    [TestCase("", "Line 2", "It is empty")]
    public void A_card_that_could_be_misread_is_refused(string csv, string place, string cause)
    {
        var message = Should.Throw<CalculatorException>(() => WithCard(csv)).Message;
        message.ShouldContain(place);
        message.ShouldContain(cause);
    }

    [Test]
    public void A_lookup_in_a_hundred_thousand_rows_needs_little_work()
    {
        var rules = WithCard(Card(100_000, row => $"{2 * row} to {(2 * row) + 1},{row}"), new() { MaxWork = 3_000 });
        rules.Evaluate("x", Value.From(new { K = 123_457 })).ShouldBe(61_728);
    }

    [Test]
    public void A_cell_cannot_ask_for_much_work()
    {
        WithCard("k,x\n1,12e99000").Evaluate("x", Value.From(new { K = 1 })).ShouldBe("12e99000");
        Should.Throw<CalculatorException>(() => WithCard("k,x\n1,{7^50000 * 3^50000 * 0}")).Kind.ShouldBe(ErrorKind.Limit);
    }

    [Test]
    public void Too_many_rows_are_refused() =>
        Should.Throw<CalculatorException>(() => WithCard(Card(500_001, row => $"{row},1"))).Message.ShouldContain("limit of 500,000 rows");

    [Test]
    public void A_table_whose_rows_all_overlap_is_refused_before_it_is_all_checked() =>
        Should.Throw<CalculatorException>(() => WithCard(Card(20_000, row => $">= {row},1"))).Message.ShouldContain("over the work limit");

    [Test]
    [Platform(Exclude = "Win")]
    public void A_link_does_not_lead_out_of_the_folder()
    {
        var top = Directory.CreateTempSubdirectory();
        try
        {
            var inner = top.CreateSubdirectory("rules").FullName;
            File.WriteAllText(Path.Combine(top.FullName, "secret.csv"), "k,x\n1,2");
            File.CreateSymbolicLink(Path.Combine(inner, "file.csv"), "../secret.csv");
            Directory.CreateSymbolicLink(Path.Combine(inner, "up"), top.FullName);
            File.WriteAllText(Path.Combine(inner, "a.rules"), "input k\nx = table \"file.csv\"\ny = table \"up/secret.csv\"");

            RuleSet.TryLoad(Path.Combine(inner, "a.rules"), out _, out var mistakes);

            mistakes.Count(mistake => mistake.Message.Contains("outside the folder")).ShouldBe(2);
        }
        finally
        {
            top.Delete(recursive: true);
        }
    }

    private static string Card(int rows, Func<int, string> row) => "k,x\n" + string.Join('\n', Enumerable.Range(0, rows).Select(row));

    private static RuleSet WithCard(string csv, CalculatorOptions? options = null) =>
        RuleSet.ParseWithFiles("input k\nx = table \"card.csv\"", _ => new MemoryStream(Encoding.UTF8.GetBytes(csv)), options);
}
