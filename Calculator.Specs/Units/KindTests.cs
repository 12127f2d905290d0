namespace Calculator.Specs;

public sealed class KindTests
{
    [TestCase("{0, 50, 12}, {0, 1, 2}", "must rise")]
    [TestCase("{0, 12, 50}, {1, 2}", "needs a rate for each threshold")]
    public void Bands_that_do_not_fit_get_a_warning(string lists, string words) =>
        RuleSet.Parse($"input x\ntax = marginal(x, {lists})").Warnings.ShouldHaveSingleItem().Message.ShouldContain(words);

    [Test]
    public void A_range_that_goes_round_is_told_how() =>
        Should.Throw<CalculatorException>(() => RuleSet.Parse("input h\nr = table\n| h | r |\n| 22 to 6 | 1 |")).Message.ShouldContain(">= 22 or <= 6");

    [Test]
    public void A_row_for_what_a_formula_never_gives_is_a_precaution() =>
        RuleSet.Parse("input d\nr = table\n| month(d) | r |\n| < 1 | 0 |\n| 6.5 | 1 |\n| otherwise | 2 |").Warnings.ShouldBeEmpty();

    [Test]
    public void A_time_of_day_that_is_put_in_order_is_told_to_use_its_hour() =>
        RuleSet.Parse("input start\nnight = start >= \"22:00\"").Warnings.ShouldHaveSingleItem().Message.ShouldContain("use hour");

    [TestCase("r = x * 2", InputKind.Number)]
    [TestCase("r = x >= 10", InputKind.Number)]
    [TestCase("r = x + 1", InputKind.Any)]
    [TestCase("r = date(2026, 1, 1) + x", InputKind.Number)]
    [TestCase("r = x - date(2026, 1, 1)", InputKind.Date)]
    [TestCase("r = x <= \"2026-12-31\"", InputKind.Date)]
    [TestCase("r = date(x)", InputKind.Date)]
    [TestCase("r = startswith(x, \"+44\")", InputKind.Text)]
    [TestCase("r = x in (\"DE\", \"FR\")", InputKind.Text)]
    [TestCase("r = switch(x, \"DE\", 1, 2)", InputKind.Text)]
    [TestCase("r = x = \"01067\"", InputKind.Any)]
    [TestCase("r = concat(x)", InputKind.Any)]
    [TestCase("r = not x", InputKind.YesOrNo)]
    [TestCase("r = sum(y for y in x)", InputKind.List)]
    [TestCase("r = x.price * 2", InputKind.Record)]
    [TestCase("r = sum(x.price)", InputKind.Any)]
    [TestCase("r = len(x) + x * 2", InputKind.Any)]
    [TestCase("r = iferror(x * 2, 0)", InputKind.Any)]
    [TestCase("r = len(x) + iferror(x * 2, 0)", InputKind.Any)]
    [TestCase("r = len(x) + f(x, 2)\nf(v, n) = if(n = 0, v * 2, f(v, n - 1))", InputKind.Any)]
    [TestCase("r = len(x) + index({a: x}, \"a\") * 2", InputKind.Any)]
    [TestCase("r = sum(len(x) for x in {\"a\"})", InputKind.Any)]
    [TestCase("r = solve(x * 2 - 1, 0, 1)", InputKind.Any)]
    [TestCase("r = own(x)", InputKind.Any)]
    [TestCase("r = upper(x)", InputKind.Any)]
    [TestCase("r = year(s)\ns = x ?? \"2026-01-01\"", InputKind.Date)]
    [TestCase("r = f(x)\nf(v) = g(v)\ng(w) = len(w)", InputKind.Text)]
    [TestCase("r = table\n| x | r |\n| < 10 | 1 |", InputKind.Number)]
    [TestCase("r = table\n| x | r |\n| yes | 1 |\n| no | 2 |", InputKind.YesOrNo)]
    [TestCase("r = table\n| x | r |\n| NO | 1 |", InputKind.Text)]
    [TestCase("r = table\n| x | r |\n| 1 | 1 |\n| EU | 2 |", InputKind.Any)]
    [TestCase("x is a whole number\nr = len(x)", InputKind.WholeNumber)]
    [TestCase("x is true or false\nr = x", InputKind.YesOrNo)]
    [TestCase("x is DE or FR\nr = x", InputKind.Text)]
    public void An_input_has_the_kind_that_the_file_shows(string rules, InputKind kind)
    {
        Operation[] own = [new("own", Arity.Exactly(1), "", "", given => given[0]), new("upper", Arity.Exactly(1), "", "", given => given[0])];
        RuleSet.Parse($"input x\n{rules}", operations: own).InputDetails[0].Kind.ShouldBe(kind);
    }

    [Test]
    public void So_has_a_field_whatever_it_is_passed_through()
    {
        var lines = RuleSet.Parse("input lines\nr = sum(worth(line) for line in sort(lines, lines.sku))\nworth(l) = l.unit_price * len(l.product.name)").InputDetails[0];
        new[] { lines.Kind, lines.KindOf("Unit Price"), lines.KindOf("product"), lines.KindOf("product", "name"), lines.KindOf("other") }
            .ShouldBe([InputKind.List, InputKind.Number, InputKind.Record, InputKind.Text, InputKind.Any]);
    }

    [Test]
    public void Each_operation_takes_and_gives_what_its_example_shows()
    {
        foreach (var operation in StandardOperations.With(BusinessOperations.All))
            RuleSet.Parse($"r = {operation.Example}").Warnings.ShouldBeEmpty(operation.Name);
    }

    [Test]
    public void No_operation_is_left_out_of_the_table_of_kinds()
    {
        string[] takeAnything = ["concat", "count", "refuse", "coalesce", "iferror", "switch"];
        foreach (var operation in StandardOperations.With(BusinessOperations.All).ExceptBy(takeAnything, operation => operation.Name))
        {
            var count = operation.Arity.Least;
            var wrong = operation.Name == "index" ? "1" : "{a: 1}";
            RuleSet.Parse($"r = {operation.Name}({string.Join(", ", Enumerable.Repeat(wrong, count))})").Warnings.ShouldNotBeEmpty(operation.Name);
        }
    }

    [TestCase("d is a date\nr = d + d", "d is a date, but a number")]
    [TestCase("d is a date\nr = 5 - d", "d is a date, but a number")]
    [TestCase("d is a date\nr = d > 5", "d is never > 5")]
    [TestCase("d is a date\nr = f(d)\nf(v) = v * 2", "v is a date")]
    [TestCase("d is a number\nr = if(d, 1, 2)", "Compare it")]
    [TestCase("d is yes or no\nr = d * 5", "if(test, 1, 0)")]
    [TestCase("d is text\nr = d = true", "d is text, but yes or no")]
    [TestCase("r = {d, 1} * 5", "sum(…)")]
    [TestCase("r = switch(d, 1, 5, \"8.2O\") + 1", "Write 8.20")]
    [TestCase("r = iferror(t + 1, 0)\nt = table\n| d | t |\n| 1 | 12,,50 |", "Write it as a number")]
    [TestCase("r = sum(t)\nt = table all\n| d | t |\n| 1 | 2 |\n| 2 | ask |", "\"ask\" is text")]
    [TestCase("r = t(d) + 1\nt(v) = table\n| v \\ e | 1 | 2 |\n| 1 | 2 | ask |", "\"ask\" is text")]
    [TestCase("r = table\n| d | r |\n| 1 | $5 |\n| 2 | $l0 |", "Write $10")]
    [TestCase("r is a number with 2 decimals\nr = table\n| d | r |\n| 1 | 1.005 |", "1.005 breaks line 2")]
    [TestCase("d is DE or FR\nr = d in (\"DE\", \"UK\")", "never \"UK\"")]
    [TestCase("d is DE or FR\nr = switch(d, \"De\", 1, 2)", "never \"De\"")]
    [TestCase("d is DE or FR\nr = \"UK\" <> d", "never \"UK\"")]
    [TestCase("d.c is DE or FR\nr = count(l for l in d where l.c = \"UK\")", "l.c is never \"UK\"")]
    [TestCase("d is a whole number 1 to 10\nr = 10 < d", "d is never > 10")]
    [TestCase("d is a date >= 2026-01-01\nr = d < \"2026-01-01\"", "never < \"2026-01-01\"")]
    [TestCase("d is DE or FR\nr = table\n| d | r |\n| DE or UK | 1 |", "never \"UK\"")]
    [TestCase("d is a number\nr = table\n| d | r |\n| 10 or more | 1 |", "Write >= 10")]
    [TestCase("d is 1 to 5\nr = table\n| d | r |\n| > 5 | 1 |", "never > 5")]
    [TestCase("r = table\n| d * 2 | r |\n| n/a | 1 |", "since it is a number")]
    public void What_can_only_fail_or_never_hold_gets_one_warning(string rules, string words) =>
        RuleSet.Parse($"input d, e\n{rules}").Warnings.ShouldHaveSingleItem().Message.ShouldContain(words, Case.Sensitive);

    [TestCase("d is text\nr = d * 2 + year(d)")]
    [TestCase("d is a number\nr = left(d, 2)")]
    [TestCase("d is a date\nr = d + 30 - e")]
    [TestCase("d is text\nr = d < 5000 or d = 1067")]
    [TestCase("d is 1 or 2 or EU\nr = d in (1, \"2\", \"EU\")")]
    [TestCase("d is yes or no\nr = d = true and d <> \"no\" and d")]
    [TestCase("d is a number\nr = d = null")]
    [TestCase("d is a number with 2 decimals > 0\nr = d < 0.25")]
    [TestCase("d.p is a number\nr = count(d.p) + sum(p for p in d.p)")]
    [TestCase("mode = \"B\"\nr = mode = \"A\"")]
    [TestCase("d is DE or FR\nr = f(d) + f(e)\nf(c) = if(c = \"UK\", 1, 2)")]
    [TestCase("r = t(1) + len(t(2))\nt(v) = table\n| v | t |\n| 1 | 5 |\n| 2 | ask |")]
    [TestCase("r = if(d = 1, t, 0) + 1\nt = table\n| d | t |\n| 1 | 5 |\n| 2 | 1A |")]
    [TestCase("r = table\n| d | r |\n| 1 | 1.1 |\n| 2 | 1.2.3 |\n| 3 | 2O |")]
    [TestCase("r = t(1) * 2\nt(v) = table\n| v | t |\n| 1 | 5 |\n| 2 | ask |")]
    [TestCase("r = table\n| d | r |\n| 1 | 2 |\n| 2 | 1.5l |")]
    [TestCase("r = f(d)\nf(n) = if(n = 0, \"end\", f(n - 1))")]
    [TestCase("r = table\n| d | e >= | r |\n| DE | 5 | 1 |\n| FR | 5 | 2 |\n|  | 0 | 3 |")]
    public void A_correct_file_gets_none(string rules) => RuleSet.Parse($"input d, e\n{rules}").Warnings.ShouldBeEmpty();

    [Test]
    public void A_card_may_know_more_countries_than_the_rules_allow() => RuleSet
        .ParseWithFiles("input c\nc is DE or FR\nt = r * 2\nr = table \"card.csv\"", _ => new MemoryStream("c,r\nDE,1\nFR,2\nIT,ask"u8.ToArray()))
        .Warnings.ShouldBeEmpty();

    [Test]
    public void A_use_that_is_not_followed_keeps_an_input_from_being_taken_for_text()
    {
        var branches = string.Concat(Enumerable.Range(0, 70).Select(i => $"{i}, {i}, "));
        RuleSet.Parse($"input x, k\nr = len(x) + f(x)\nf(v) = switch(k, {branches}v) * 2").InputDetails[0].Kind.ShouldBe(InputKind.Any);
    }

    [Test]
    public void Kinds_follow_a_long_chain_and_a_deep_formula()
    {
        var chain = string.Concat(Enumerable.Range(0, 20_000).Select(i => $"r{i} = r{i + 1}\n"));
        var deep = string.Join(" + ", Enumerable.Repeat("y", 50_000));
        RuleSet.Parse($"input x, y\ntop = len(r0) + {deep}\n{chain}r20000 = x").InputDetails[0].Kind.ShouldBe(InputKind.Text);
    }
}
