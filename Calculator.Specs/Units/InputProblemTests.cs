namespace Calculator.Specs;

/// <summary>Who is to blame for a refused case. In the cases, ⏎ ends a line.</summary>
public sealed class InputProblemTests
{
    private const string Lines = "input lines, c ⏎ lines.qty is a whole number >= 1 ⏎ c is DE or FR ⏎ x = sum(l.qty * l.price for l in lines) + len(c)";

    [TestCase(Lines, "{lines: {{qty: 0, price: 1}, {qty: 1}, {qty: 1.5, price: true}}, c: \"IT\"}", "lines[0].qty lines[2].qty c lines[1].price lines[2].price")]
    [TestCase(Lines, "{}", "lines c")]
    [TestCase(Lines, "{lines: {{price: 1}}, c: \"DE\"}", "lines[0].qty")]
    [TestCase(Lines, "{lines: null, c: \"DE\"}", "lines")]
    [TestCase(Lines, "{lines: {5}, c: \"DE\"}", "lines[0]")]
    [TestCase("input a, b ⏎ x = a * b", "{a: \"ten\", b: null}", "a b")]
    [TestCase("input a, b = 1 ⏎ x = a * b", "{b: \"ten\"}", "a b")]
    [TestCase("input a, b, c ⏎ x = if(a > 1, b, c)", "{a: 2}", "b")]
    [TestCase("input a ⏎ x = f(a) ⏎ f(n) = round(n, 2)", "{a: true}", "a")]
    [TestCase("input a ⏎ x = y * 2 ⏎ y = a", "{a: \"ten\"}", "a")]
    [TestCase("input a ⏎ x = sum(a)", "{a: {1, \"ten\"}}", "a[1]")]
    [TestCase("input a ⏎ x = year(a.from)", "{a: {from: \"soon\"}}", "a.from")]
    [TestCase("input a ⏎ x = if(a, 1, 2)", "{a: 3}", "a")]
    [TestCase("input a ⏎ x = table ⏎ | a | x | ⏎ | < 1 | 2 |", "{a: null}", "a")]
    [TestCase("input a, b ⏎ b is > a ⏎ a is < 5 ⏎ x = a", "{a: 6, b: 1}", "a b")]
    [TestCase("input a ⏎ x = if(a > 1, refuse(\"Too heavy.\"), 1)", "{a: 2}", "")]
    [TestCase("input a_b ⏎ x = a_b", "{ab: 1, [a b]: 2}", "")]
    [TestCase("input a, c ⏎ x = a * v ⏎ v = table ⏎ | c | v | ⏎ | DE | 2 |", "{}", "a c")]
    [TestCase("input a ⏎ x = a * 2", "{a: \"12,50\"}", "a")]
    [TestCase("input a ⏎ x = sum(count(d.claims) for d in a)", "{a: {{claims: null}}}", "a[0].claims")]
    [TestCase("input a ⏎ x = a", "42", "")]
    public void Each_input_at_fault_is_listed(string rules, string inputs, string paths)
    {
        var error = Refusal(rules, inputs);
        error.InputProblems.Select(problem => problem.Path).ShouldBe(paths.Split(' '), error.Message);
    }

    [TestCase("input a ⏎ x = 1 / (a - 2)", "{a: 2}")]
    [TestCase("input a ⏎ x is < 1 ⏎ x = a", "{a: 2}")]
    [TestCase("input a ⏎ a is DE or FR ⏎ x = table ⏎ | a | x | ⏎ | DE | 2 |", "{a: \"FR\"}")]
    [TestCase("input a = null ⏎ x = a * 2", "{a: null}")]
    [TestCase("input a ⏎ a is text ⏎ x = a * 2", "{a: \"ten\"}")]
    [TestCase("input a, b ⏎ x = if(a = null, 0, a * 2) + y * 2 + b ⏎ y = \"ten\"", "{a: null}")]
    [TestCase("input a ⏎ x = y.totl + a ⏎ y = {total: 1}", "{a: 1}")]
    public void Nobody_is_listed_if_the_rules_are_at_fault(string rules, string inputs) => Refusal(rules, inputs).InputProblems.ShouldBeEmpty();

    [Test]
    public void A_hundred_are_listed_at_most() =>
        Refusal(Lines, "{lines: {{qty: 0} for i in sequence(5000)}}").InputProblems.Count.ShouldBe(100);

    [Test]
    public void The_fingerprint_goes_by_all_contents_and_not_by_the_folder()
    {
        Load("x\n1,5").Files.ShouldBe(["r.rules", "card.csv", "more.rules"], ignoreOrder: true);
        Load("x\n1,5").Fingerprint.ShouldBe(Load("x\n1,5").Fingerprint);
        Load("x\n1,5").Fingerprint.ShouldNotBe(Load("x\n1,6").Fingerprint);
        RuleSet.Parse("x = 1").Fingerprint.ShouldNotBe(RuleSet.Parse("x = 2").Fingerprint);

        static RuleSet Load(string card)
        {
            using var folder = new Shell();
            File.WriteAllText(folder.PathOf("r.rules"), "use \"more.rules\"\nx = table \"card.csv\"");
            File.WriteAllText(folder.PathOf("more.rules"), "input k");
            File.WriteAllText(folder.PathOf("card.csv"), $"k,{card}");
            return RuleSet.Load(folder.PathOf("r.rules"));
        }
    }

    private static CalculatorException Refusal(string rules, string inputs)
    {
        var set = RuleSet.Parse(rules.Replace(" ⏎ ", "\n"));
        var given = inputs == "{}" ? Value.Nothing : RuleSet.Parse($"given = {inputs}").Evaluate("given", Value.Nothing);
        return Should.Throw<CalculatorException>(() => set.Evaluate("x", given));
    }
}
