using System.Text.Json;

namespace Calculator.Specs;

/// <summary>Cancellation, guesses at boundaries, and approximations that are tiny or kept.</summary>
public sealed class DigitTests
{
    [TestCase("exp(5000) + 42 - exp(5000)", "42")]
    [TestCase("1e12000 + pi - 1e12000", "3.1415926535897932385")]
    [TestCase("cos(1e-20) - 1", "-5e-41")]
    [TestCase("cos(1e-700) - 1", "-5e-1401")]
    [TestCase("1 / (exp(1e-90) - 1)", "1e90")]
    [TestCase("if(sqrt(2) + 1e-100 > sqrt(2), 1, sin(pi))", "1")]
    [TestCase("exp(30000) + 1 > exp(30000)", "true")]
    public void Small_things_are_not_lost_beside_large_ones(string formula, string shown) => CaseFile.Outcome(formula, new()).ShouldBe(shown);

    [Test]
    public void The_hundredth_decimal_can_decide_how_a_digit_is_rounded() =>
        CaseFile.Outcome("sqrt(2)^2 * 1.25 - 1e-100", new() { Digits = 1 }).ShouldBe("2");

    [TestCase("sin(pi)", "0", false)]
    [TestCase("floor(sqrt(2)^2)", "2", false)]
    [TestCase("sqrt(sin(pi))", "0", false)]
    [TestCase("1 + exp(-50000) - 1", "0", false)]
    [TestCase("floor(sqrt(2)^2 - 1e-900)", "1", true)]
    public void Only_what_cannot_be_told_from_a_boundary_is_a_guess(string formula, string shown, bool isExact)
    {
        var result = new ExtensibleCalculator().Evaluate(formula);
        ($"{result}", result.IsExact).ShouldBe((shown, isExact));
    }

    [TestCase("flat = sin(pi) == 0", "if(flat, 1, 2)")]
    [TestCase("two = floor(sqrt(2)^2)", "two > 1")]
    [TestCase("floor(sqrt(2)^2)", "0 * LAST")]
    public void What_is_built_on_a_saved_guess_is_approximate(string guess, string formula)
    {
        var (first, later) = (new ExtensibleCalculator(), new ExtensibleCalculator());
        first.Evaluate(guess);
        later.Restore(JsonSerializer.Deserialize<CalculatorState>(JsonSerializer.Serialize(first.GetState()))!);

        later.Evaluate(formula).IsExact.ShouldBeFalse();
    }

    [Test]
    public void An_operation_that_is_given_a_guess_is_approximate()
    {
        var calculator = new ExtensibleCalculator();
        var result = calculator.Perform("any", calculator.Evaluate("sin(pi) == 0"), false);
        (result.AsTruth(), result.IsExact).ShouldBe((true, false));
    }

    [TestCase("almost_one = tanh(100)", "sqrt(1 - almost_one) * exp(100)", "No digit of the result is certain")]
    [TestCase("1", "exp(-1e6)", "size limit")]
    public void What_cannot_be_shown_is_refused(string earlier, string formula, string words)
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate(earlier);
        Should.Throw<CalculatorException>(() => calculator.Evaluate(formula)).Message.ShouldContain(words);
    }

    [TestCase("round(13860 * exp(-2.2e11), 2)", "0")]
    [TestCase("1 / (1 + exp(-1e6))", "1")]
    [TestCase("exp(-1e12) > 0", "true")]
    [TestCase("speck = exp(-1e6) * floor(sqrt(2)^2) ⏎ 1 + speck", "1")]
    public void A_number_too_small_to_show_can_be_calculated_with(string lines, string shown) => CaseFile.Outcome(lines, new()).ShouldBe(shown);

    [TestCase("exp(30) + sqrt(2) - exp(30) ⏎ (LAST - 1.414213562373095048801688724209698078569) * 1e39", "0.67187537694807317668")]
    [TestCase("root_two = sqrt(2) ⏎ exp(140) + root_two - exp(140)", "1.4142135623730950488")]
    [TestCase("root_two = sqrt(2) ⏎ exp(900) + root_two - exp(900)", "1.4142135623730950488")]
    public void A_kept_approximation_has_digits_to_spare(string lines, string shown) => CaseFile.Outcome(lines, new()).ShouldBe(shown);
}
