namespace Calculator.Specs;

/// <summary>What a host relies on in a rule set that no feature file can say.</summary>
public sealed class RuleSetTests
{
    [TestCase("switch(zip", "\"P#\", #", "\"P1700\", 1700")]
    [TestCase("ifs(false, 0", "zip = \"P#\", #", "\"P1700\" = \"P1700\", 1700")]
    public void A_long_choice_is_cut_around_the_branch_that_won(string opening, string shape, string winner)
    {
        var cases = Enumerable.Range(1, 3_000).Select(n => shape.Replace("#", $"{n}"));
        var rules = RuleSet.Parse($"input zip\nzone = {opening}, {string.Join(", ", cases)})");

        var working = rules.Explain("zone", Value.From(new { Zip = "P1700" }));

        working.WithValues.ShouldContain(winner);
        working.Formula.ShouldContain("\"P1700\", 1700");
        working.ToString().Length.ShouldBeLessThan(800);
    }

    private static readonly Value One = Value.From(new { x = 1 });

    [Test]
    public void A_long_chain_works_on_a_small_stack([Values("r{0} + 1", "if(x > 0, r{0} + 1, 0)", "next(r{0})")] string formula)
    {
        var rules = RuleSet.Parse("input x\nnext(n) = n + x\nr0 = x\n" + Lines(10_000, i => $"r{i + 1} = {formula.Replace("{0}", $"{i}")}"));
        ThreadTests.OnThread(256, () => rules.Evaluate("r10000", One).ToString()).ShouldBe("10001");
        ThreadTests.OnThread(256, () => rules.Explain("r10000", One).ToString()).Split('\n').Count(line => line.TrimStart().StartsWith('r')).ShouldBe(10_001);
    }

    [Test]
    public void Each_rule_is_worked_out_at_most_once_even_if_it_fails()
    {
        List<Number> seen = [];
        var note = Operation.From("note", x =>
        {
            seen.Add(x);
            return x;
        });
        var rules = RuleSet.Parse("""
            shared = note(1)
            broken = note(2) / 0
            unused = note(3)
            plus(n) = n + shared
            total = plus(shared) + iferror(broken, 0) + iferror(broken + 1, 0) + if(shared > 0, shared, unused)
            """, operations: [note]);
        rules.Evaluate("total", Value.Nothing).ShouldBe(3);
        seen.ShouldBe([1, 2]);
        rules.Explain("total", Value.Nothing).Uses.Select(used => used.Name).ShouldBe(["shared"]);
    }

    [Test]
    public void One_evaluation_has_one_budget_and_can_be_cancelled()
    {
        var rules = RuleSet.Parse(Lines(2_000, i => $"r{i} = {i}"), new CalculatorOptions { MaxWork = 50_000 });
        (Kinds.Outcome(() => rules.Evaluate("r7", One)), Kinds.Outcome(() => rules.Evaluate(One))).ShouldBe(("7", "!limit"));
        Should.Throw<OperationCanceledException>(() => rules.Evaluate("r7", One, new CancellationToken(canceled: true)));
    }

    [Test]
    public void One_rule_set_on_many_threads_gives_each_its_own_answer()
    {
        var rules = RuleSet.Parse("input x\na = x * 2\nb = f(1)\nf(n) = a + n");
        var numbers = Enumerable.Range(0, 2_000).ToArray();
        numbers.AsParallel().AsOrdered().Select(x => (int)rules.Explain("b", Value.From(new { x })).Value).ShouldBe(numbers.Select(x => (2 * x) + 1));
    }

    [Test]
    public void An_operation_may_evaluate_another_rule_set()
    {
        var inner = RuleSet.Parse("input x\ntwice = 2x");
        var outer = RuleSet.Parse("a = 5\nb = a + twice(a) + a", operations: [Operation.From("twice", x => inner.Evaluate("twice", Value.From(new { x })))]);
        outer.Evaluate("b", Value.Nothing).ShouldBe(20);
    }

    [Test]
    public void A_file_past_a_limit_is_refused()
    {
        string[] files = [new string(' ', RuleSet.MaxLength + 1), Lines(50_001, i => $"r{i} = 1"), "a = 1\n" + Lines(3, i => $"r{i} = {string.Concat(Enumerable.Repeat("a+", 200_000))}1")];
        files.Select(text => Should.Throw<CalculatorException>(() => RuleSet.Parse(text)).Kind).ShouldAllBe(kind => kind == ErrorKind.Limit);
    }

    [Test]
    public void Parse_lists_the_mistakes_and_a_failure_has_its_place([Values("\n", "\r\n", "\r")] string ending)
    {
        var error = Should.Throw<CalculatorException>(() => RuleSet.Parse(Lines(60, i => $"r{i} = nothing").ReplaceLineEndings(ending)));
        error.Message.Split('\n').ShouldSatisfyAllConditions(lines => lines[1].ShouldStartWith("Line 2, column 6: "), lines => lines[^1].ShouldBe("And 10 more."));

        var rules = RuleSet.Parse("\uFEFFa = b # it's (one\nb = max(1,\n  2 / 0)".ReplaceLineEndings(ending));
        error = Should.Throw<CalculatorException>(() => rules.Evaluate("A", Value.Nothing));
        (error.Kind, error.FormulaName, error.Line, error.Column).ShouldBe((ErrorKind.DivisionByZero, "b", 3, 5));
    }

    [TestCase("2.50", "2.5")]
    [TestCase(" -€1,234.50 ", "-1234.5")]
    [TestCase("$-5", "-5")]
    [TestCase("1 200 €", "1200")]
    [TestCase("1,200", "1200")]
    [TestCase("12.5 %", "0.125")]
    [TestCase("1/3", "1/3")]
    [TestCase("TRUE", "true")]
    [TestCase("2026-12-31", "2026-12-31")]
    [TestCase("01234", "\"01234\"")]
    [TestCase("'5'", "\"5\"")]
    [TestCase("31.12.2026", "\"31.12.2026\"")]
    [TestCase("--5", "\"--5\"")]
    [TestCase("{1, 5%}", "[\"1\",\"0.05\"]")]
    [TestCase("[{\"a\": 1}]", "[{\"a\":\"1\"}]")]
    [TestCase("null", "")]
    [TestCase("1,5", "!ambiguous")]
    [TestCase("0,500", "!ambiguous")]
    [TestCase("[1, 2", "!syntax")]
    public void A_cell_means_what_it_shows(string cell, string saved) => Kinds.Outcome(() => TableCell.Read(cell).Serialize()).ShouldBe(saved);

    [Test]
    public void Cells_and_rules_can_have_a_decimal_comma()
    {
        var rules = RuleSet.Parse("input a, b = 0,5\nsums = {a + b; max(a; 1,5)}\nn = count(sums)", new CalculatorOptions { DecimalComma = true });
        rules.Explain("n", Value.From(new { a = TableCell.Read("1.200 €", decimalComma: true) })).WithValues.ShouldBe("count({1200,5; 1200})");
    }

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));
}
