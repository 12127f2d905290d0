namespace Calculator.Specs;

/// <summary>Answers take little work. The bounds are generous: they are to catch a lost shortcut, not a small change.</summary>
public sealed class WorkTests
{
    // Halving the range would take over 230 tries for the 70 digits that are worked out.
    [TestCase("x^2 - 2", "0, 2", "1.4142135623730950488", false, 80)]
    [TestCase("cos(x) - x", "-2, 1", "0.73908513321516064166", false, 80)]
    [TestCase("exp(x) - 1000", "0, 100", "6.9077552789821370521", false, 80)]
    [TestCase("exp(-x) - 1000", "-100, 0", "-6.9077552789821370521", false, 80)]
    [TestCase("x^21 - 2", "0, 9", "1.0335577830070277305", false, 80)]
    [TestCase("x^2 - 2e40", "1e20, 2e20", "1.4142135623730950488e20", false, 80)]
    [TestCase("x^2 - 9", "0, 5", "3", true, 80)]
    [TestCase("x^2 - 1e4", "99, 100.7", "100", true, 80)]
    [TestCase("x^3 + x", "-1, 2", "0", true, 80)]
    [TestCase("(x - 2)^2", "2, 5", "2", true, 80)]
    [TestCase("(x - 5)^2", "2, 5", "5", true, 80)]
    [TestCase("x^2 - 2e-40", "0, 1", "1.4142135623730950488e-20", false, 1000)]
    [TestCase("cbrt(x - 1/3)", "0, 1", "0.33333333333333333333", false, 1000)]
    [TestCase("x^2 - 2 + exp(20) - exp(20)", "0, 2", "1.4142135623730950488", false, 1000)]
    [TestCase("x^2 - 2 + exp(120) - exp(120)", "0, 2", "1.4142135623730950488", false, 1000)]
    public void A_root_takes_few_tries(string formula, string range, string root, bool isExact, int mostTries)
    {
        var tries = 0;
        var calculator = With(new CalculatorOptions());
        calculator.AddOperation("tried", x =>
        {
            tries++;
            return x;
        });

        var found = calculator.Evaluate($"solve(tried({formula}), {range})");

        found.ToString().ShouldBe(root);
        found.IsExact.ShouldBe(isExact);
        tries.ShouldBeInRange(1, mostTries);
    }

    // The default limit is 3,000,000,000.
    [TestCase("irr({-100, 50, 50})", "0", 20_000_000)]
    [TestCase("irr({-100, 60, 60})", "0.13066238629180748526", 20_000_000)]
    [TestCase("irr({-100, 30, 30})", "-0.28210916541997263891", 20_000_000)]
    [TestCase("irr({-1, 70, 70})", "69.986108430893163194", 20_000_000)]
    [TestCase("irr({-100, 110}, 500%)", "0.1", 20_000_000)]
    [TestCase("rate(2, 0, -1, 1e12)", "999999", 20_000_000)]
    [TestCase("round(sqrt(2), 2)", "1.41", 5_000)]
    [TestCase("floor(sqrt(2))", "1", 5_000)]
    [TestCase("kept + sqrt(2) - kept", "1.41421356", 200_000)]
    [TestCase("exp(200) + 42 - exp(200)", "42", 2_000_000)]
    [TestCase("solve(x^2 - 2, 0, 2) == sqrt(2)", "true", 500_000_000)]
    public void A_low_work_limit_goes_far(string formula, string answer, long limit)
    {
        var earlier = With(new CalculatorOptions());
        earlier.Evaluate("kept = exp(140)");
        var calculator = With(new CalculatorOptions { MaxWork = limit });
        calculator.Restore(earlier.GetState());

        calculator.Evaluate(formula).ToString().ShouldBe(answer);
    }

    private static ExtensibleCalculator With(CalculatorOptions options) =>
        new(StandardOperations.With(BusinessOperations.All), options);
}
