using CsCheck;

namespace Calculator.Specs;

public sealed class ApproximationLaws
{
    [Test]
    public void The_interval_at_30_digits_contains_the_one_at_100()
    {
        var compared = 0;
        Generate.Scientific.Check(700, text =>
        {
            if (Bounds(text, 30) is not var (low, high) || Bounds(text, 100) is not var (innerLow, innerHigh))
                return;
            ((innerLow - low).Sign >= 0 && (high - innerHigh).Sign >= 0).ShouldBeTrue();
            compared++;
        });
        compared.ShouldBeGreaterThan(400);
    }

    // A rough argument, as after cancellation, is where a bound that is too tight would show.
    [Test]
    public void The_result_for_a_rough_argument_holds_the_results_for_its_ends(
        [Values("sqrt(x)", "exp(x)", "ln(x)", "sin(x)", "cos(x)", "tan(x/20)", "atan(x)", "asin(x/20)", "acos(x/20)", "sinh(x)", "cosh(x)", "tanh(x)",
            "asinh(-x)", "acosh(x+1)", "atanh(x/20)", "x*x", "1/x", "x+1e-9", "x^x", "(-x)^3", "x^1025")] string text)
    {
        Formula rough = Formula.Parse(text, ["x"], new CalculatorOptions { Digits = 1 }), fine = Formula.Parse(text, "x");
        Gen.Select(Gen.Long[1L << 30, 1L << 40], Gen.Int[1, 1 << 12]).Check(12, given =>
        {
            var (middle, radius) = given;
            var (low, high) = Fraction.Bounds(rough.Evaluate(Number.Parse($"{middle}±{radius}p-36")).AsNumber());
            foreach (var end in new[] { middle - radius, middle + radius })
            {
                var (endLow, endHigh) = Fraction.Bounds(fine.Evaluate((Number)end / (1L << 36)).AsNumber());
                ((endHigh - low).Sign >= 0 && (high - endLow).Sign >= 0).ShouldBeTrue();
            }
        });
    }

    [TestCase("sin(x)^2 + cos(x)^2", "1")]
    [TestCase("exp(ln(x))", "x")]
    [TestCase("exp(x) * exp(-x)", "1")]
    [TestCase("cosh(x)^2 - sinh(x)^2", "1")]
    [TestCase("tan(atan(x))", "x")]
    [TestCase("sin(asin(x/50)) + cos(acos(-x/50)) + x", "x")]
    [TestCase("asinh(sinh(x)) * acosh(cosh(x)) / atanh(tanh(x))", "x")]
    [TestCase("cbrt(-x)^3", "-x")]
    [TestCase("log(x^e, e)", "e * ln(x)")]
    [TestCase("sin(2x)", "2 sin(x) cos(x)")]
    [TestCase("atan2(-sin(x/20), cos(x/20))", "-x/20")]
    public void Identities_hold_in_every_digit(string left, string right)
    {
        var options = new CalculatorOptions { Digits = 45 };
        Formula one = Formula.Parse(left, ["x"], options), other = Formula.Parse(right, ["x"], options);
        Gen.Int[1, 49_999].Check(25, n => one.Evaluate(n / 1000m).ToString().ShouldBe(other.Evaluate(n / 1000m).ToString()));
    }

    [Test]
    public void Repeating_a_function_does_not_eat_the_digits()
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate("1");
        for (var i = 0; i < 400; i++)
            calculator.Evaluate("cos(LAST)");
        calculator.Last.ToString("F50").ShouldBe("0.73908513321516064165531208767387340401341175890076");
    }

    private static (Fraction, Fraction)? Bounds(string text, int digits)
    {
        // A result taken to lie on a boundary is marked with a bound of its own precision, whatever the digits.
        var formula = Formula.Parse(text, [], new CalculatorOptions { Digits = digits, MaxNumberDigits = 500 });
        return formula.TryEvaluate([], out var result, out _) && result.AsNumber().ToString("R").Length < digits + 100 ? Fraction.Bounds(result.AsNumber()) : null;
    }
}
