using CsCheck;

namespace Calculator.Specs;

/// <summary>
/// Keeping what a loop does not change alters nothing. On the plain side each name and number goes through an operation of the
/// test's own, so that nothing can be kept.
/// </summary>
public sealed class LoopLaws
{
    private static readonly Operation Same = new("same", Arity.Exactly(1), "", "", given => given[0]);
    private static readonly IReadOnlyList<Operation> Operations = StandardOperations.With([.. BusinessOperations.All, Same]);

    private static readonly Gen<string> Leaf = Gen.OneOf("«x»", "«y»", "«k»", "«0»", "«2»", "«0.5»", "«order».rate", "(«order».fee ?? «y»)");

    private static readonly string[] Forms =
    [
        "(A + B)", "(A * B)", "(A / B)", "(A mod B)", "max(A, B)", "roundup(A, «1»)", "round(sqrt(abs(A) + «2») * B, «2»)", "floor(ln(«3») * A + B)",
        "if(A > «1», B, C)", "if(A in «xs», B, C)", "iferror(A, B)", "coalesce(if(A > B, null, A), C)", "sum(«order».lines.qty, A)",
        "sum(A for x in «xs»)", "sum(A for y in «xs» where B > «0»)", "sum(A for y in {B, C} for x in sort({C, «k»}))", "count({A for k in «none»})",
        "index(sort({A, B}), «1»)", "round(solve(x - 1 - 0 * A, -3, 3), «2»)",
    ];

    [Test]
    public void Random_loops_give_the_same_either_way()
    {
        var body = Gen.Recursive<string>((depth, inner) => depth >= 3 ? Leaf : Gen.Frequency((1, Leaf), (4, Gen.Select(Gen.OneOf(Forms), inner, inner, inner, Filled))));
        var answered = 0;
        body.Check(1_500, item =>
        {
            var marked = $"{{{item} for x in «xs» for y in {{3, -1}}}}";
            var kept = Outcome(marked.Replace("«", "").Replace("»", ""));
            kept.ShouldBe(Outcome(marked.Replace("«", "same(").Replace("»", ")")), marked);
            answered += kept.StartsWith('{') ? 1 : 0;
        });
        answered.ShouldBeInRange(500, 1_450);
    }

    [TestCase("sum(n / sum(ns) for n in ns)")]
    [TestCase("sum(line.amount / sum(lines.amount) for line in lines)")]
    [TestCase("sum(n / max(ns, 10 ^ 2) for n in ns)")]
    [TestCase("sum(round(n / max(sqrt(sum(ns)), 1), 2) for n in ns)")]
    [TestCase("sum(n / sum(m * 2 for m in ns) for n in ns)")]
    [TestCase("sum(round(sqrt(n) / sqrt(sum(ns)), 2) for n in ns)")]
    [TestCase("sum(index(allocate(100, ns), n) for n in ns)")]
    [TestCase("sum(iferror(n / total(ns), 0) for n in ns where n > median(ns))")]
    [TestCase("sum(n / sum(m * k for m in ns) for k in {1, 2} for n in ns)")]
    public void Ten_times_the_items_fit_in_fifteen_times_the_work(string formula)
    {
        var enough = Enumerable.Range(60, 100).Select(step => (long)Math.Pow(1.2, step)).First(work => Fits(300, work));
        Fits(3_000, 15 * enough).ShouldBeTrue();

        bool Fits(int count, long work)
        {
            var rules = RuleSet.Parse($"input ns, lines\ntotal(list) = sum(list)\nr = {formula}", new CalculatorOptions { MaxWork = work });
            var numbers = Enumerable.Range(1, count).ToList();
            try
            {
                return rules.Evaluate("r", Value.From(new { Ns = numbers, Lines = numbers.ConvertAll(n => new { Amount = n }) })).Kind == ValueKind.Number;
            }
            catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
            {
                return false;
            }
        }
    }

    [TestCase("max(sqrt(2), 1)")]
    [TestCase("if(1 > 0, 2 ^ 0.5, 1)")]
    [TestCase("min(pi, 4)")]
    public void One_close_call_does_not_cost_the_later_rounds_their_estimates(string invariant)
    {
        var calculator = new ExtensibleCalculator(Operations, new CalculatorOptions { MaxWork = 60_000_000 });
        calculator.Evaluate($"sum(floor({invariant} * ln(n)) for n in sequence(20000))").AsNumber().ShouldBeGreaterThan(200_000);
    }

    [Test]
    public void Lists_that_are_kept_do_not_use_up_the_memory()
    {
        var items = Enumerable.Range(999_001, 5).Select(length => $"index(sequence({length}), n)");
        new ExtensibleCalculator(Operations).Evaluate($"sum({string.Join(" + ", items)} for n in {{1}})").ShouldBe(5);
    }

    [Test]
    public void A_loop_that_has_ended_leaves_room_for_the_next() =>
        new ExtensibleCalculator(Operations).Evaluate("sum(sum(index(sequence(20000 + g), n) for n in sequence(2000)) for g in sequence(80))").ShouldBe(80 * 2_001_000);

    [Test]
    public void A_calculator_keeps_the_call_of_a_definition()
    {
        var calculator = new ExtensibleCalculator(new CalculatorOptions { MaxWork = 30_000_000 });
        calculator.AddOperation(Operations.Single(operation => operation.Name == "sequence"));
        calculator.Evaluate("xs = sequence(3000)");
        calculator.Evaluate("total(list) = sum(list)");
        calculator.Evaluate("sum(n / total(xs) for n in xs)").ShouldBe(1);
    }

    [TestCase("sum(n + counted(1) for n in {1, 2, 3})", 3)]
    [TestCase("sum(n + sum(counted(m) for m in {1, 2}) for n in {1, 2, 3})", 6)]
    [TestCase("sum(n + defined(1) for n in {1, 2, 3})", 3)]
    [TestCase("sum(if(n > 5, counted(1), 0) for n in {1, 2, 3})", 0)]
    public void An_operation_of_the_program_is_called_in_each_round(string formula, int expected)
    {
        var calls = 0;
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate("defined(n) = n");
        calculator.Evaluate("sum(defined(1) for n in {1})");
        calculator.AddOperation("counted", x => x + calls++);
        calculator.Evaluate("defined(n) = counted(n)");

        calculator.Evaluate(formula);

        calls.ShouldBe(expected);
    }

    [Test]
    public void An_error_comes_at_the_item_that_first_needs_the_value() =>
        Should.Throw<CalculatorException>(() => Formula.Parse("sum(if(n > 2, mean(none), 0) for n in {1, 2, 3, 4})", "none").Evaluate(Value.From(Array.Empty<Value>())))
            .Message.ShouldContain("item 3");

    private static string Filled(string form, string a, string b, string c) =>
        string.Concat(form.Select(letter => letter switch { 'A' => a, 'B' => b, 'C' => c, _ => $"{letter}" }));

    private static string Outcome(string formula)
    {
        var order = Value.From(new { Rate = 0.25m, Lines = new[] { new { Qty = 2 }, new { Qty = 5 } } });
        try
        {
            var parsed = Formula.Parse(formula, ["k", "xs", "none", "order"], operations: Operations);
            return parsed.Evaluate(7, Value.From([(Value)1, 2, 0]), Value.From(Array.Empty<Value>()), order).ToString();
        }
        catch (CalculatorException error) when (error.Kind is not (ErrorKind.Syntax or ErrorKind.UnknownName))
        {
            return error.Message.Replace("same(", "").Replace("(", "").Replace(")", "").Split(" It comes from")[0].Split(" of ")[0];
        }
    }
}
