using CsCheck;

namespace Calculator.Specs;

public sealed class LoanLaws
{
    private static readonly IReadOnlyList<Operation> Operations = StandardOperations.With(BusinessOperations.All);

    // An item of a list is worked out in full before it is rounded.
    [TestCase("pmt(r, n, a, b, t)")]
    [TestCase("pv(r, n, a, b, t)")]
    [TestCase("fv(r, n, a, b, t)")]
    [TestCase("ipmt(r, k, n, a, b, t)")]
    [TestCase("ppmt(r / 12, k, n, a)")]
    public void An_estimate_never_changes_an_answer(string call)
    {
        string[] names = ["r", "n", "k", "a", "b", "t"];
        var quick = Formula.Parse($"round({call}, 2)", names, operations: Operations);
        var full = Formula.Parse($"round(index({{{call}}}, 1), 2)", names, operations: Operations);
        Gen.Int.Check(600, seed =>
        {
            var random = new Random(seed);
            var rate = random.GetItems([0, -1, -2, 0.5m, 1e-12m, random.Next(-500, 2_000) / 10_000m, random.Next(100) / 10_000m], 1)[0];
            var periods = random.GetItems([0, 1, 2, -3, 2.5m, random.Next(400), random.Next(400)], 1)[0];
            Value[] given = [rate, periods, random.Next(4), random.Next(-99_999, 99_999) / 100m, random.Next(3) * 500, random.Next(3)];
            Kinds.Outcome(() => quick.Evaluate(given)).ShouldBe(Kinds.Outcome(() => full.Evaluate(given)), string.Join(", ", given));
        });
    }
}
