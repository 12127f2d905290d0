using System.Text;

namespace Calculator.Specs;

public sealed class CsvCaseTests
{
    private static readonly RuleSet Rules = RuleSet.Parse("input n, code = \"\", customer = null\ncode is text\nx = {n, code, customer}");

    [TestCase("n⏎1.200⏎2,5", "{n: 1200} {n: 2.5}")]
    [TestCase("n,other⏎1.200,0.5", "{n: 1.2}")]
    [TestCase("n;other⏎1.200;x", "!ambiguous")]
    [TestCase("n;other⏎1.200;1.5⏎1,5;1.5", "{n: 1200} {n: 1.5}")]
    [TestCase("n⏎1.5⏎1,5⏎1.200", "{n: 1.5} !ambiguous !ambiguous")]
    [TestCase("n⏎31.12.2026⏎TRUE⏎00501", "{n: 2026-12-31} {n: true} {n: \"00501\"}")]
    [TestCase("n⏎03/04/2026⏎04/25/2026", "{n: 2026-03-04} {n: 2026-04-25}")]
    [TestCase("n,code⏎,12e3⏎1,", "{n: null, code: \"12e3\"} {n: 1}")]
    [TestCase("N,customer.country,Customer.Age⏎1,DE,", "{n: 1, customer: {country: \"DE\", Age: null}}")]
    [TestCase("n,a⏎1⏎2,3,4⏎5,\"6⏎7,8", "{n: 1} !syntax !syntax {n: 7}")]
    public void Rows_become_cases(string csv, string outcomes) => Outcomes(csv).ShouldBe(outcomes);

    [TestCase("a,n⏎#1,1⏎\"#2, b\",2", "{n: 1} {n: 2}")]
    [TestCase("n,a,b⏎1,\"x, y⏎2, z\",3", "{n: 1}")]
    [TestCase("\"a\", \"n\"⏎\"1\", \"2.5\" ⏎ \"x\" or \"y\",3", "{n: 2.5} {n: 3}")]
    [TestCase("a,n⏎5\" nail,1⏎6\",2", "{n: 1} {n: 2}")]
    [TestCase("a,n⏎1,3.5,⏎2,4,,,⏎3", "{n: 3.5} {n: 4} !syntax")]
    [TestCase("n,a,code⏎1,x", "!syntax")]
    [TestCase("a,n,⏎1,2,CR⏎1,2,,x", "{n: 2} !syntax")]
    [TestCase("a,n,b⏎1,25,x,⏎2,1,200,", "{n: 25} {n: 1}")]
    [TestCase("a,n,b⏎2,1,200,⏎1,25,x,", "{n: 1} {n: 25}")]
    [TestCase("a,n,b⏎x,1,200.00,⏎x,4,9,⏎Lee, Jo,5,⏎x,6,", "!syntax !syntax !syntax {n: 6}")]
    [TestCase("a,n,b⏎x,5,y⏎x,6,y,⏎x,1,200.00,⏎x,EUR 1,200,", "{n: 5} {n: 6} !syntax !syntax")]
    [TestCase("n,code,b⏎1,200,3,", "!syntax")]
    [TestCase("n,a⏎5, \"x⏎6,y⏎7,4\"⏎8, \"Flat 4⏎High St\"", "!syntax {n: 8}")]
    [TestCase("sep=X⏎aXn⏎1X2", "{n: 2}")]
    public void A_row_has_the_cells_that_its_writer_meant(string csv, string outcomes) => Outcomes(csv).ShouldBe(outcomes);

    [TestCase("\"5\" nail,1⏎x,2", "!syntax {n: 2}")]
    [TestCase("\"5\" nail\",1⏎x,2⏎\"6\" nail\",3", "!syntax {n: 2} !syntax")]
    [TestCase("\"x,1⏎y,2⏎\"z, z\",3⏎5\" nail,4", "!syntax {n: 2} {n: 3} {n: 4}")]
    [TestCase("\"x,1⏎y,2⏎\"z,3⏎y,4", "!syntax {n: 2} !syntax {n: 4}")]
    [TestCase("\"Flat 4,1⏎the \"Old\" Mill,2⏎High St\",3⏎x,4", "!syntax !syntax !syntax {n: 4}")]
    [TestCase("\"5\" x 3\" nail,1⏎x,2⏎\"y\",3", "!syntax {n: 2} {n: 3}")]
    [TestCase("\"Flat 4⏎High St\" UK,3⏎x,4", "!syntax !syntax {n: 4}")]
    [TestCase("\"a \"b\" c\",\"1⏎x,2\"⏎x,4", "!syntax {n: 4}")]
    [TestCase("x,1,\"a⏎y,2,b\"⏎x,4", "!syntax {n: 4}")]
    public void No_part_of_a_broken_row_becomes_a_case(string rows, string outcomes) => Outcomes("a,n⏎" + rows).ShouldBe(outcomes);

    [Test]
    public void A_quote_that_is_never_closed_loses_no_later_row()
    {
        var cases = Open("a,n⏎\"x,0⏎" + string.Concat(Enumerable.Repeat(new string('y', 1_000) + ",1⏎", 5_000)));
        cases.Read()!.Problem.ShouldNotBeNull().Message.ShouldContain("Line 2 cannot be read");
        Enumerable.Range(0, 5_000).Select(_ => cases.Read()!.Inputs["n"]).ShouldAllBe(n => n == 1);
    }

    [Test]
    public void A_row_that_is_too_long_is_refused_and_the_next_is_read() =>
        Outcomes($"n,a⏎1,{new string('x', 5_000_000)}⏎2,y").ShouldBe("!syntax {n: 2}");

    [TestCase("n,N⏎1,2", "Two columns are for")]
    [TestCase("PK\x03\x04⏎", "save it as CSV")]
    [TestCase("a,b⏎1,2", "The headings are: a, b")]
    public void A_file_that_will_not_do_is_refused_before_any_case(string csv, string words) =>
        Should.Throw<CalculatorException>(() => Open(csv)).Message.ShouldContain(words);

    [Test]
    public void A_heading_that_is_nearly_an_optional_input_gets_a_warning() =>
        Open("n,custmer⏎1,2").Warnings.ShouldHaveSingleItem().ShouldContain("It takes its default");

    [Test]
    [Category("command")]
    public void Many_cases_come_out_in_order_as_far_as_the_first_failure()
    {
        using var shell = new Shell();
        shell.Write("r.rules", "input n\nm = if(n = 9000, 1 / 0, count(sequence(n mod 50)) * 0 + n)"u8.ToArray());
        shell.Write("cases.csv", Encoding.UTF8.GetBytes("n\n" + string.Join('\n', Enumerable.Range(1, 20_000))));
        shell.Run("calculator --rules r.rules --input cases.csv m");
        (shell.Latest.Output, shell.Latest.Status).ShouldBe((string.Join('\n', Enumerable.Range(1, 8_999)), 1));
    }

    [Test]
    [Category("command")]
    public void A_batch_that_prints_too_much_leaves_nothing_behind_for_the_next()
    {
        using var shell = new Shell();
        shell.Write("r.rules", "input n\nm = if(n mod 1000 = 0, sequence(200000), n)"u8.ToArray());
        shell.Write("cases.csv", Encoding.UTF8.GetBytes("n\n" + string.Join('\n', Enumerable.Range(1, 4_500))));
        var longList = $"[{string.Join(',', Enumerable.Range(1, 200_000))}]";

        shell.Run("calculator --rules r.rules --input cases.csv --json");

        var expected = Enumerable.Range(1, 4_500).Select(n => $"{{\"case\":{n},\"values\":{{\"m\":{(n % 1_000 == 0 ? longList : $"{n}")}}}}}");
        shell.Latest.Output.Split('\n').SequenceEqual(expected).ShouldBeTrue();
    }

    [Test]
    [Category("command")]
    public void A_pipe_gets_each_answer_before_it_writes_more()
    {
        using var shell = new Shell();
        shell.Write("r.rules", "input n\nm = 2n"u8.ToArray());
        var command = shell.Start("calculator --rules r.rules --input - m");
        (command.Ask("n\n1"), command.Ask("2.5")).ShouldBe(("2", "5"));
    }

    [Test]
    [Category("command")]
    [Platform("Linux")]
    public void Accents_from_an_old_code_page_come_out_marked_as_UTF_8()
    {
        using var shell = new Shell();
        shell.Write("r.rules", "input n\nm = n"u8.ToArray());
        shell.Write("cases.csv", [.. "n\n"u8, 0xE9]);
        shell.Bash("calculator --rules r.rules --input cases.csv --csv > out.csv");
        File.ReadAllBytes(shell.PathOf("out.csv")).ShouldBe("\uFEFFn,m\né,é\n"u8.ToArray());
    }

    private static CsvCases Open(string csv) => new(new MemoryStream(Encoding.UTF8.GetBytes(csv.Replace('⏎', '\n'))), Rules);

    private static string Outcomes(string csv)
    {
        var cases = Open(csv);
        List<string> outcomes = [];
        while (cases.Read() is { } next)
            outcomes.Add(Kinds.Outcome(() => next.Inputs));
        return string.Join(' ', outcomes);
    }
}
