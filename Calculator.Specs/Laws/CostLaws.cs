namespace Calculator.Specs;

/// <summary>
/// Work on big numbers is paid for. A BigInteger is never changed in place, so the bytes allocated measure that work,
/// and unlike time they are the same on every run.
/// </summary>
[Category("allocation")]
public sealed class CostLaws
{
    private const long Budget = 20_000_000;

    private static readonly string[] Signs =
        ["a + b", "a - b", "a * b", "a / b", "a mod b", "a ^ b", "a < b", "a == b", "a in {b}", "-a", "+a", "√a", "a!", "a%", "a°", "a + b%", "{a, b} == {b, a}"];

    private static IEnumerable<string> Formulas => Signs.Concat(new ExtensibleCalculator().Operations.Concat(BusinessOperations.All).SelectMany(operation => Enumerable
        .Range(operation.Arity.Least, Math.Min(operation.Arity.Most, Math.Max(operation.Arity.Least, 3)) - operation.Arity.Least + 1)
        .Select(count => $"{operation.Name}({string.Join(", ", "abab"[..count].ToCharArray())})")));

    [TestCaseSource(nameof(Formulas))]
    public void Huge_arguments_use_up_the_budget_before_much_is_done(string text)
    {
        Value whole = Huge.Whole, fraction = Huge.Fraction, rough = Huge.Rough;
        var formula = Formula.Parse($"count(attempt({text}) for i in rounds for j in rounds)", ["a", "b", "rounds"], new CalculatorOptions { MaxWork = Budget }, Huge.Operations);
        foreach (var (a, b) in new (Value, Value)[] { (whole, whole), (fraction, whole), (fraction, 2), (2, whole), (rough, fraction) })
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Kinds.Outcome(() => formula.Evaluate(a, b, Huge.Rounds)).ShouldBe("!limit");
            (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(3 * Budget);
        }
    }

    [Test]
    public void The_count_is_the_same_whether_or_not_pi_is_already_known()
    {
        // No other test asks for this many digits, so the first run has to work them out.
        var options = new CalculatorOptions { Digits = 40_000, MaxDigits = 40_000, MaxWork = 700_000_000 };
        var first = RoundsAfterPi();
        (first > 0, RoundsAfterPi()).ShouldBe((true, first));

        int RoundsAfterPi()
        {
            var rounds = 0;
            var formula = Formula.Parse("count(pi, tick(huge * huge) for i in list)", ["huge", "list"], options, StandardOperations.With(Operation.From("tick", _ => rounds++)));
            Kinds.Outcome(() => formula.Evaluate(Number.Pow(7, 10_000), Huge.Rounds)).ShouldBe("!limit");
            return rounds;
        }
    }

    private static class Huge
    {
        public static readonly Number Whole = Number.Pow(10, 99_999);
        public static readonly Number Fraction = (Whole + 1) / 7;
        public static readonly Number Rough = Number.Pi * Number.Pow(10, 99_990);
        public static readonly Value Rounds = Value.From(Enumerable.Repeat((Value)0, 20_000));

        // An error must not end the rounds, or work done before it would go unseen.
        public static readonly IReadOnlyList<Operation> Operations = StandardOperations.With([Plot.Operation, .. BusinessOperations.All, new Operation("attempt", Arity.Exactly(1), "", "", given =>
        {
            try
            {
                return given[0].IsExact;
            }
            catch (CalculatorException)
            {
                return false;
            }
        })
        { OnDemand = true }]);
    }
}
