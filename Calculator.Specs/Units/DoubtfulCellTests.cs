using System.Text;

namespace Calculator.Specs;

public sealed class DoubtfulCellTests
{
    // A cell, a value that the other reading would treat differently, and one that it would not.
    private static readonly string?[][] Spellings =
    [
        ["DE, AT", "AT", "FR"], ["DE,AT", "DE", "FR"], ["DE; AT", "AT", "FR"], ["DE/AT", "at", "FR"], ["DE & AT", "AT", "FR"],
        ["DE and AT", "AT", "FR"], ["DE AT CH", "CH", "FR"], ["DE, AT or CH", "AT", "FR"], ["\"Fish\",\"Salad\"", "Fish", "Soup"],
        ["'a', 'b'", "b", "c"], ["{1, 2}", "2", "A"], ["[\"a\", \"b\"]", "a", "c"], ["in (DE, AT)", "DE", "FR"], ["(DE)", "DE", "FR"],
        ["1, 2, 3", "2", "A"], ["1-5, 8", "3", "A"], ["01, 02", "02", "03"], ["CB1*, CB2*", "CB21", "CB3"], ["one of DE, AT", "DE", "FR"],
        ["not DE", "FR", "DE"], ["NOT(DE)", "FR", "DE"], ["not(null)", "FR", "null"], ["not empty", "FR", "null"], ["!DE", "FR", "DE"],
        ["not DE, AT", "FR", "AT"], ["not in (\"DE\", \"AT\")", "FR", "AT"], ["all except DE", "FR", "DE"], ["other than DE", "FR", "DE"],
        ["neither DE nor AT", "FR", "AT"], ["not DE and not AT", "FR", "AT"], ["not(\"DE\")", "FR", "DE"], ["anything but DE", "FR", "DE"],
        ["<> DE, AT", "AT", "FR"], ["!= \"DE\",\"AT\"", "DE", "FR"], ["<> De", "DE", "FR"], ["<> CB*", "CB1", "AB1"],
        ["*", "FR", null], ["Any", "FR", null], ["ALL", "5", null], ["n/a", "FR", null], ["N/A", "null", null], ["(any)", "FR", null],
        ["--", "FR", null], ["all countries", "FR", null], ["else", "FR", null], ["default", "FR", null], ["Rest of world", "FR", null],
        ["CB2*", "CB23", "CB3"], ["*-EU", "A-EU", "A-US"], ["CB?", "CB1", "CB12"], ["CB2%", "CB23", "CB3"], ["08*", "0800", "0900"],
        ["10xxx", "10115", "A"], ["starts with AB", "ABC", "CAB"], ["contains \"AB\"", "CABS", "CBA"], ["CB2…", "CB23", "CB3"],
        ["10 or more", "12", "5"], ["10 or less", "9.5", "11"], ["10+", "10", "09"], ["10-49", "49", "050"], ["10 – 49", "10", "09"],
        ["10..49", "20", "050"], ["[10..49]", "20", "050"], ["over 10", "11", "010"], ["under 10", "9", "010"], ["up to 10", "10", "011"],
        ["at least 10", "10", "09"], ["no more than 10", "10", "011"], ["between 10 and 49", "30", "050"], ["10 and over", "10", "09"],
        ["5 kg - 10 kg", "7", "011"], ["-10 - -5", "-7", "07"], ["£10-£49", "20", "050"], ["1,000-4,999", "2000", "A"], ["10k+", "20000", "A"],
        ["5%-10%", "0.07", "A"], ["10 < x < 20", "15", "021"], ["? > 10", "11", "09"], ["10 & above", "11", "09"], ["0,5-1,5", "1.2", "02"],
        ["[10..20)", "10", "020"], ["(10..20]", "20", "010"], ["10 - <20", "19", "020"], ["over10", "12", "010"],
        ["Mon-Fri", "Tuesday", "Sat"], ["Nov to Feb", "Jan", "Mar"], ["22:00-06:00", "23:00", "A"], ["Grade 1-3", "Grade 2", "Grade 4"],
        ["Zone 1 or 2", "Zone 2", "Zone 3"], ["Band A/B", "Band B", "Band C"], ["1/2", "2", "3"],
        ["(DE or AT)", "AT", "FR"], ["EU (DE, AT)", "AT", "FR"], ["any of: DE, AT", "DE", "FR"], ["\"DE\" \"AT\"", "AT", "FR"], ["AT only", "AT", "FR"],
        ["non-DE", "FR", "DE"], ["All (except DE)", "FR", "DE"], ["without DE", "FR", "DE"], ["not DE or AT", "AT", "DE"], ["not DE or AT", "FR", null],
        ["<> DE, <> AT", "AT", "FR"], ["<> DE <> AT", "AT", "FR"], ["worldwide", "FR", null], ["RoW", "FR", null], ["\"", "FR", null],
        ["CBxx", "CB21", "AB21"], ["CB…", "CB21", "AB21"], ["^CB", "CB21", "AB21"], ["LIKE 'CB%'", "CB21", "ACB"],
        ["A-F", "C", "G"], ["AB10-AB16", "AB12", "AB17"], ["5 kg", "5", "06"],
        ["from 2026-01-01", "2026-01-01", "\"2025-12-31\""], ["before 2026-01-01", "2025-12-31", "\"2026-01-01\""],
        ["2026-01-01 or later", "2026-05-01", "2025-12-31"], ["2026-01-01 - 2026-03-31", "2026-02-02T10:00:00", "\"2026-04-01\""],
        ["01.01.2026 - 31.03.2026", "\"2026-02-02\"", "A"], ["1 Jan 2026 – 31 Mar 2026", "\"2026-02-02\"", "A"], ["Q1 2026", "\"2026-02-02\"", "A"],
        ["<> home", "DE", "FR"], ["home", "DE", "FR"], ["= home", "DE", "FR"], ["Home Country", "AT", "FR"], ["upper(home)", "DE", "FR"],
        ["startswith(x, \"AB\")", "ABC", "ZZ"], ["x = home", "DE", "FR"], ["x in (\"A\", \"B\")", "B", "C"], ["neighbours", "AT", "FR"],
        ["De", "DE", "FR"], ["“DE”", "DE", "FR"], ["‘DE’", "DE", "FR"], ["800", "0800", "0801"], ["1.1", "\"1.10\"", "\"1.2\""],
        ["New  York", "New York", "York"], ["New\u00A0York", "New York", "York"], ["DE\u200B", "DE", "FR"], ["DE", "\"DE \"", "FR"],
        ["ＤＥ", "DE", "FR"], ["DE", "DE\0", "FR"], ["full-time", "Full time", "FR"], ["NULL", "null", "FR"], ["(blank)", "null", "FR"], ["true", "\"yes\"", "\"no\""],
    ];

    private static readonly string[] Forms = ["table", "table first", "table all", "card", "down", "across"];

    [TestCaseSource(nameof(Spellings))]
    public void A_cell_refuses_just_the_cases_that_its_other_reading_would_change(string cell, string touched, string? untouched)
    {
        foreach (var form in Forms)
        {
            var rules = Table(cell, form);
            var error = Should.Throw<CalculatorException>(() => Ask(rules, touched), form);
            error.Kind.ShouldBe(ErrorKind.Ambiguous, $"{form}: {error.Message}");
            error.Message.ShouldContain(cell.TrimEnd('\u200B'));
            if (untouched is not null)
                Ask(rules, untouched).ShouldBe(cell.StartsWith("<>", StringComparison.Ordinal) || cell.StartsWith("!=", StringComparison.Ordinal) ? 1 : 9, form);
        }
    }

    [TestCase("table", "Bolt,M6 ; - ; 2 / Bolt ; - ; 1", "Bolt", "1")]
    [TestCase("table first", "Bolt,M6 ; - ; 2 / Bolt ; - ; 1", "Bolt", "1")]
    [TestCase("table first", "Bolt,M6 ; >= 5 ; 3 / Bolt,M6 ; - ; 2 / Bolt ; - ; 1", "Bolt", "1")]
    [TestCase("table", "Bolt,M6 ; - ; 3 / Bolt ; >= 5 ; 1", "Bolt", "1")]
    [TestCase("table", "All Inclusive ; - ; 1 / Outside Sales ; - ; 2 / otherwise ; ; 9", "Breakfast", "9")]
    [TestCase("table", "DE,AT ; >= 5 ; 2 / DE ; - ; 1", "DE", null)]
    [TestCase("table", "4* ; - ; 4 / 5* ; - ; 5 / otherwise ; ; 9", "3*", "9")]
    [TestCase("table", "DE,AT ; - ; 9 / otherwise ; ; 9", "DE", "9")]
    [TestCase("table", "DE,AT ; < 5 ; 1 / otherwise ; ; 9", "DE", "9")]
    [TestCase("table first", "- ; >= 5 ; 1 / * ; - ; 2", "DE", "1")]
    [TestCase("table all", "m ; - ; 1 / M ; - ; 2", "m", "{1}")]
    [TestCase("table", "other ; - ; 1 / <> other and <> A ; - ; 2", "DE", "2")]
    [TestCase("table first", "DE,AT ; >= 5 ; 2 / DE ; - ; 1", "DE", null)]
    [TestCase("table all", "DE,AT ; - ; 2 / DE ; - ; 1", "DE", null)]
    [TestCase("table first", "* ; any ; 2 / otherwise ; < 9 ; 1", "DE", null)]
    [TestCase("table", "DE,AT ; - ; 2 / <> DE,AT ; - ; 1", "DE", null)]
    public void Other_rows_and_columns_settle_a_doubt_or_leave_it(string opening, string rows, string x, string? answer)
    {
        var lines = rows.Split(" / ").Select(row => $"| {row.Replace(';', '|')} |\n");
        var rules = RuleSet.Parse($"input x, qty\nr = {opening}\n| x | qty | r |\n{string.Concat(lines)}");
        var inputs = Value.From(new { x, qty = 7 });
        if (answer is null)
            Should.Throw<CalculatorException>(() => rules.Evaluate("r", inputs)).Kind.ShouldBe(ErrorKind.Ambiguous);
        else
            rules.Evaluate("r", inputs).ToString().ShouldBe(answer);
    }

    [TestCase("[10..20)", "15", "Write >= 10 and < 20.")]
    [TestCase("DE, AT or CH", "DE", "Write DE or AT or CH.")]
    [TestCase("all except DE or FR", "US", "Write <> DE and <> FR.")]
    [TestCase("<> DE, <> AT", "DE", "Write <> DE and <> AT.")]
    [TestCase("not empty", "DE", "Write <> null.")]
    [TestCase("10-20, 30-40", "15", "with \"or\" between them")]
    public void The_advice_means_what_the_cell_did(string cell, string value, string advice) =>
        Should.Throw<CalculatorException>(() => Ask(Table(cell, "table"), value)).Message.ShouldContain(advice);

    [TestCase("1,2", "card", "2", "Write 1 or 2.")]
    [TestCase("100,200", "table", "200", "Write 100 or 200.")]
    public void A_number_with_a_comma_may_be_two(string cell, string form, string value, string advice) =>
        Should.Throw<CalculatorException>(() => Ask(Table(cell, form), value)).Message.ShouldContain(advice);

    [TestCase("{\"x\": \"DE\", \"region\": \"North\"}")]
    [TestCase("{\"x\": \"DE\"}")]
    public void A_name_is_tried_even_if_its_own_table_has_a_key_that_is_a_name(string json)
    {
        var rules = RuleSet.Parse("input x, region\nr = table\n| x | r |\n| <> home | 1 |\nhome = table\n| region | home |\n| x | FR |\n| otherwise | DE |");
        Should.Throw<CalculatorException>(() => rules.Evaluate("r", TableCell.Read(json))).Kind.ShouldBe(ErrorKind.Ambiguous);
    }

    [Test]
    public void A_very_long_cell_costs_a_lookup_little()
    {
        var rules = RuleSet.Parse($"input x\nr = table\n| x | r |\n| {string.Concat(Enumerable.Repeat("a,", 100_000))}b | 1 |\n| otherwise | 1 |", new() { MaxWork = 2_000_000 });
        rules.Evaluate("r", Value.From(new { x = "a" })).ShouldBe(1);
    }

    [Test]
    public void Keys_that_only_mention_a_name_are_no_formulas()
    {
        var rows = string.Concat(Enumerable.Range(0, 1_000).Select(row => $"| Box {row} (size {row}) | {row} |\n"));
        RuleSet.Parse($"input size\nr = table\n| size | r |\n{rows}| otherwise | -1 |", new() { MaxWork = 3_000 })
            .Evaluate("r", Value.From(new { size = "Bag" })).ShouldBe(-1);
    }

    [TestCase("c is DE, AT or CH", "Write DE or AT or CH.")]
    [TestCase("c is <> DE, AT", "Write <> DE and <> AT.")]
    public void A_line_with_is_never_guesses_either(string line, string advice) =>
        Should.Throw<CalculatorException>(() => RuleSet.Parse($"input c\n{line}\nr = c").Evaluate("r", Value.From(new { c = "DE" }))).Message.ShouldContain(advice);

    [Test]
    public void Keys_on_several_lines_of_a_cell_are_a_list() =>
        Should.Throw<CalculatorException>(() => Ask(Table("DE\nAT", "card"), "AT")).Kind.ShouldBe(ErrorKind.Ambiguous);

    [Test]
    public void A_key_that_is_also_the_name_of_a_rule_keeps_its_answers()
    {
        var rules = RuleSet.Parse("input x\ntotal = r + 1\nexpress = 5\nr = table\n| x | r |\n| total | 1 |\n| express | =express |\n| otherwise | 9 |");
        rules.Evaluate("total", Value.From(new { x = "post" })).ShouldBe(10);
        rules.Explain("total", Value.From(new { x = "express" })).Value.ShouldBe(6);
    }

    [Test]
    public void A_line_settles_a_cell_of_a_table_that_its_input_is_passed_to()
    {
        const string Text = "input lines\nr = sum(fee(line.plan) for line in lines)\nfee(plan) = table\n| plan | fee |\n| all | 1 |\n| otherwise | 9 |\n";
        var order = Value.From(new { Lines = new[] { new { Plan = "basic" } } });
        RuleSet.Parse(Text + "lines.plan is all or basic").Evaluate("r", order).ShouldBe(9);
        Should.Throw<CalculatorException>(() => RuleSet.Parse(Text + "lines.plan is text").Evaluate("r", order)).Kind.ShouldBe(ErrorKind.Ambiguous);
    }

    [Test]
    public void A_lookup_among_a_hundred_thousand_doubtful_cells_needs_little_work()
    {
        var card = $"x,r\n{string.Concat(Enumerable.Range(0, 100_000).Select(row => $"\"Bolt {row}, M{row}\",{row}\n"))}otherwise,-1";
        var rules = RuleSet.ParseWithFiles("input x\nr = table \"card.csv\"", _ => Open(card), new() { MaxWork = 3_000 });
        rules.Evaluate("r", Value.From(new { x = "Bolt 70000, M70000" })).ShouldBe(70_000);
        rules.Evaluate("r", Value.From(new { x = "Nut" })).ShouldBe(-1);
    }

    private static MemoryStream Open(string text) => new(Encoding.UTF8.GetBytes(text));

    private static Value Ask(RuleSet rules, string value) => rules.Evaluate("r", Value.From(new { x = TableCell.Read(value), y = "k" }));

    private static RuleSet Table(string cell, string form)
    {
        var table = form switch
        {
            "card" => "table \"card.csv\"",
            "down" => $"table\n| x \\ y | k |\n| {cell} | 1 |\n| otherwise | 9 |",
            "across" => $"table\n| y \\ x | {cell} | otherwise |\n| k | 1 | 9 |",
            _ => $"{form}\n| x | t |\n| {cell} | 1 |\n| otherwise | 9 |",
        };
        var text = $"input x, y, home = \"DE\", home_country = \"AT\"\nneighbours = {{\"AT\", \"CH\"}}\nr = sum(t)\nt = {table}";
        return RuleSet.ParseWithFiles(text, _ => Open($"x,t\n\"{cell.Replace("\"", "\"\"")}\",1\notherwise,9"));
    }
}
