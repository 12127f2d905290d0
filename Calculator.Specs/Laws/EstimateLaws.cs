using CsCheck;

namespace Calculator.Specs;

/// <summary>
/// The first attempt in hardware numbers changes no answer. The plain side of each law passes the value through an
/// operation of the test's own, which no estimate can see through.
/// </summary>
public sealed class EstimateLaws
{
    private static readonly IReadOnlyList<Operation> Operations = StandardOperations.With(Operation.From("plain", x => x));

    private static readonly string[] Endings = ["round(#, 2)", "round(#)", "round_even(#, 9)", "floor(#)", "ceil(#)", "# > c", "c <= #", "# != c", "round(c * round(#, 3), 1)"];

    private static readonly string[] Functions =
    [
        "sqrt(a)", "exp(a / 8)", "exp(-a)", "ln(a)", "ln(1 + a / 1e6)", "log(a)", "log2(a)", "a^b", "a^-7", "(-a)^21", "(1 + a / 1e4)^360",
        "pi * a^2", "e^a", "a * b / (1 - (1 + b / 1e3)^-240)", "sqrt(a) - sqrt(b)", "max(ln(a), abs(sqrt(b) - 3))",
    ];

    private static readonly Gen<decimal> Amount = Gen.Select(Gen.Int[1, 99_999], Gen.OneOf(1000m, 10_000m), (units, scale) => units / scale);

    [Test]
    public void Random_formulas_give_the_same_either_way()
    {
        var inner = Gen.OneOf(Generate.Estimable, Gen.OneOf(Functions));
        Gen.Select(inner, Gen.OneOf(Endings), Amount, Amount, Gen.Int[-3, 9]).Check(6_000, given => Compare(given.Item2, given.Item1, given.Item3, given.Item4, given.Item5));
    }

    // The boundary is put from the 9th to the 18th digit of the true value, so the bound must hold where it decides.
    [Test]
    public void Close_calls_give_the_same_either_way([ValueSource(nameof(Functions))] string function)
    {
        var precise = Formula.Parse(function, "a", "b");
        Gen.Select(Amount, Amount, Gen.Int[8, 17]).Check(400, given =>
        {
            var (a, b, digits) = given;
            var near = Number.Parse(precise.Evaluate(a, b).ToString($"E{digits}"));
            Compare("# > c", function, a, b, near);
            Compare("round(# - c + 0.125, 2)", function, a, b, near);
            Compare("floor(# - c)", function, a, b, near);
        });
    }

    [Test]
    public void Values_on_a_half_or_a_whole_give_the_same_either_way([ValueSource(nameof(Endings))] string ending) => Gen.Int[1, 9_999].Check(40, n =>
    {
        var half = (n + 0.5m) / 100;
        Compare(ending, "sqrt(a)", half * half, 1, half);
        Compare(ending, "sqrt(a) * b", n * n, 1, n);
        Compare(ending, "a^-1", (Number)1 / half, 1, half);
        Compare(ending, "exp(ln(a))", half, 1, half);
    });

    [Test]
    [Category("allocation")]
    public void A_settled_estimate_costs_no_allocation([ValueSource(nameof(Functions))] string function)
    {
        var formula = Formula.Parse($"round(({function}) / 1000, 2)", "a", "b");
        formula.Evaluate(1.25m, 2.5m);
        var before = GC.GetAllocatedBytesForCurrentThread();
        formula.Evaluate(1.37m, 2.1m);
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe(0);
    }

    private static void Compare(string ending, string inner, Value a, Value b, Value c)
    {
        Outcome($"({inner})").ShouldBe(Outcome($"plain({inner})"), $"{ending} of {inner} for {a}, {b}, {c}");

        string Outcome(string value) => Kinds.Outcome(() =>
        {
            var result = Formula.Parse(ending.Replace("#", value), ["a", "b", "c"], new CalculatorOptions { MaxNumberDigits = 500 }, Operations).Evaluate(a, b, c);
            return $"{result} {result.IsExact}";
        });
    }
}
