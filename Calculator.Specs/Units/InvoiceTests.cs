namespace Calculator.Specs;

public sealed class InvoiceTests
{
    [Test]
    public void An_invoice_of_a_hundred_thousand_lines_is_within_the_default_limits()
    {
        var rules = RuleSet.Load(Checkout.PathOf("features", "examples", "to-copy", "vat-invoice.rules"));
        var lines = Enumerable.Range(0, 100_000).Select(i => new { Price = 1 + (i % 997 / 100m), Qty = 1 + (i % 7), Vat = i % 3 == 0 ? 0.07m : 0.19m }).ToList();

        var results = rules.Evaluate(Value.From(new { Lines = lines, Discount = 12_345.67m }));

        results["net"].ShouldBe(lines.Sum(line => line.Price * line.Qty) - 12_345.67m);
        results["breakdown"].AsList().Count.ShouldBe(2);
    }

    [TestCase("f(n) = if(n < 2, tick(n), f(n - 1) + f(n - 2))\nx = f(60)", 2)]
    [TestCase("f(p) = if(p.n = 0, tick(1), f({n: p.n - 1}) + f({n: p.n - 1}))\nx = f({n: 40})", 1)]
    [TestCase("xs = sequence(9999)\nf(ys, n) = if(n = 0, tick(1), f(ys, n - 1) + f(ys, n - 1))\nx = f(xs, 40)", 1)]
    [TestCase("f(n) = tick(n)\nx = f(1) + f(1)", 2)]
    public void Only_a_rule_that_calls_itself_is_remembered_and_only_for_one_evaluation(string text, int ticksEach)
    {
        var ticks = 0;
        var rules = RuleSet.Parse(text, operations: [Operation.From("tick", x => x + (0 * ticks++))]);
        rules.Explain("x", Value.Nothing).Value.ShouldBe(rules.Evaluate("x", Value.Nothing));
        ticks.ShouldBe(2 * ticksEach);
    }

    [Test]
    public void A_host_can_read_what_each_input_must_be()
    {
        var inputs = RuleSet.Parse("input country = \"DE\", lines, last = count(lines)\ncountry is DE or FR\nlines.qty is a whole number >= 1\nx = 1").InputDetails;
        var qty = inputs[1].Requirements.Single();

        inputs[0].Default.ShouldBe("DE");
        inputs[0].Requirements.Single().Choices.ShouldBe(["DE", "FR"]);
        (qty.Fields.Single(), qty.Kind, qty.Test, qty.AllowsNull, qty.Allows(0), qty.Allows("3")).ShouldBe(("qty", InputKind.WholeNumber, ">= 1", false, false, true));
        (inputs[2].DefaultFormula, inputs[2].Default is null).ShouldBe(("count(lines)", true));
    }

    [Test]
    public void A_refusal_has_the_teams_words_and_nothing_else()
    {
        var error = Should.Throw<CalculatorException>(() => RuleSet.Parse("x = sum(refuse(\"No.\") for i in {1})").Evaluate(Value.Nothing));
        (error.Kind, error.Message, error.FormulaName, error.Line).ShouldBe((ErrorKind.Refused, "No.", "x", 1));
    }

    [Test]
    public void A_number_is_refused_for_text_whatever_the_spelling_of_its_name() => Should
        .Throw<CalculatorException>(() => RuleSet.Parse("input zip_code\nzip_code is text\nx = 1").Evaluate(Value.From(new { ZipCode = 501 })))
        .Message.ShouldContain("zip_code must be text, but it is 501");
}
