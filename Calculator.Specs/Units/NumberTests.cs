using System.Globalization;
using System.Numerics;

namespace Calculator.Specs;

/// <summary>Numbers and values as a C# program meets them, outside any calculator.</summary>
public sealed class NumberTests
{
    [Test]
    public void The_default_is_an_exact_zero() => (default(Number).ToString(), default(Number).IsExact, default(Number) + 1).ShouldBe(("0", true, 1));

    [Test]
    public void A_double_means_the_digits_it_prints_as() => ((Number)0.1 + 0.2).ShouldBe(0.3m);

    [Test]
    public void NaN_and_infinity_are_refused([Values(double.NaN, double.NegativeInfinity)] double x) =>
        Should.Throw<CalculatorException>(() => (Number)x).Kind.ShouldBe(ErrorKind.InvalidParams);

    [Test]
    public void Conversions_back_are_checked()
    {
        ((int)(Number)(-2.9m), (long)(Number)long.MinValue, (int)Number.Pi, (long)(Number.Sqrt(2) * Number.Sqrt(2))).ShouldBe((-2, long.MinValue, 3, 2));
        ((double)Number.Pi, (decimal)Number.Pi, (double)((Number)1 / 3)).ShouldBe((Math.PI, 3.1415926535897932384626433833m, 1.0 / 3));
        Should.Throw<OverflowException>(() => (int)(Number)2147483648);
        Should.Throw<OverflowException>(() => (long)((Number)long.MaxValue + 1));
        Should.Throw<OverflowException>(() => (decimal)Number.Pow(10, 29));
        Should.Throw<OverflowException>(() => (double)Number.Pow(10, 309));
    }

    [Test]
    public void The_lowest_long_has_an_opposite() => (-(Number)long.MinValue).ToString().ShouldBe("9223372036854775808");

    [Test]
    public void A_conversion_inside_an_operation_gets_enough_digits_first()
    {
        var calculator = new ExtensibleCalculator();
        calculator.AddOperation("via_decimal", x => (decimal)x);
        calculator.Evaluate("via_decimal(exp(150) + 1/3 - exp(150))").ToString().ShouldBe("0.33333333333333333333");
        calculator.Evaluate("via_decimal(exp(300) + 42 - exp(300))").ToString().ShouldBe("42");
    }

    [Test]
    public void Functions_are_right_outside_a_calculator_too()
    {
        Number.Sin(Number.Pow(10, 22)).ToString().ShouldBe("-0.85220084976718880177");
        Number.Ln(1 + Number.Pow(10, -70)).ToString().ShouldBe("1e-70");
        Number.Sin(Number.Pi).ToString().ShouldBe("0");
        Number.Floor(Number.Sqrt(2) * Number.Sqrt(2)).ShouldSatisfyAllConditions(two => two.ShouldBe(2), two => two.IsExact.ShouldBeFalse());
        (Number.Exp(200) + 42 - Number.Exp(200)).ToString().ShouldStartWith("0e");
        Number.Pi.TryGetFraction(out _, out _).ShouldBeFalse();
    }

    [TestCase(" -1 234.5 ", "-1234.5")]
    [TestCase("+0xFF", "255")]
    [TestCase("−1/4", "-0.25")]
    [TestCase("1/0", "!division-by-zero")]
    [TestCase("123 456 789", "123456789")]
    [TestCase("1234 567", "!syntax")]
    [TestCase("1 2345", "!syntax")]
    [TestCase("1,5", "!ambiguous")]
    [TestCase("1 + 1", "!syntax")]
    [TestCase("1/", "!syntax")]
    [TestCase("", "!syntax")]
    [TestCase("1e999999", "!limit")]
    [TestCase("3000000±1p-1", "1.5e6")]
    [TestCase("3±0p-1", "!syntax")]
    [TestCase("3±1p2000000000", "!syntax")]
    [TestCase("30000±1p4000000", "!limit")]
    public void Parse_and_TryParse_agree(string text, string outcome)
    {
        Kinds.Outcome(() => Number.Parse(text)).ShouldBe(outcome);
        Number.TryParse(text, out _).ShouldBe(!outcome.StartsWith('!'));
    }

    [Test]
    [SetCulture("de-DE")]
    public void A_culture_counts_only_when_it_is_passed_in()
    {
        var x = Number.Parse("1234.5");
        (x.ToString(), $"{x}", $"{(Value)x:N2}").ShouldBe(("1234.5", "1234.5", "1,234.50"));
        (x.ToString(null, CultureInfo.CurrentCulture), x.ToString("N2", CultureInfo.CurrentCulture)).ShouldBe(("1234,5", "1.234,50"));
        Number.Parse("1.234,5", CultureInfo.CurrentCulture).ShouldBe(x);
        (Number.TryParse("1,5", CultureInfo.CurrentCulture, out _), Number.TryParse("1,5", null, out _), Number.TryParse(null, out _)).ShouldBe((true, false, false));
    }

    [TestCase("1/3", "F30", "0.333333333333333333333333333333")]
    [TestCase("10^30 + 0.5", "N0", "1,000,000,000,000,000,000,000,000,000,001")]
    [TestCase("-0.001", "F2", "0.00")]
    [TestCase("2/3", "G30", "0.666666666666666666666666666667")]
    [TestCase("2/3", "G", "0.66666666666666666667")]
    [TestCase("2/3", "G0", "0.66666666666666666667")]
    [TestCase("2/3", "0.000", "0.667")]
    [TestCase("-pi", "0.000", "-3.142")]
    [TestCase("-1/3", "0.00000000000000000000", "-0.33333333333333333333")]
    [TestCase("10^26 + 1/3", "0", "100000000000000000000000000")]
    [TestCase("sin(30°) / 4", "F2", "0.13")]
    [TestCase("exp(200)", "F2", "7.2259737681257492582e86")]
    [TestCase("0", "E2", "0.00E+000")]
    [TestCase("2.5 * (1 - 0.5^200)", "#,##0", "2")]
    [TestCase("6.626e-34", "0.###E+0", "6.626E-34")]
    [TestCase("-pi * 1e500", "0.00e0 'm.0'", "-3.14e500 m.0")]
    [TestCase("1/3", "0.000000000000000000000000000000", "0.333333333333333333333333333333")]
    [TestCase("10^30 + 0.5", "#,##0.0", "1,000,000,000,000,000,000,000,000,000,000.5")]
    [TestCase("sin(30°) / 4", "0.00", "0.13")]
    [TestCase("sin(pi)", "0.00", "0.00")]
    [TestCase("1/4", "R", "0.25")]
    [TestCase("-1/3", "r", "-1/3")]
    public void Formats_reach_past_decimal(string formula, string format, string text) => Formula.Parse(formula).Evaluate().ToString(format).ShouldBe(text);

    [Test]
    public void A_format_never_pads_an_approximation_with_wrong_digits()
    {
        var shown = Number.Sqrt(2).ToString("F200");
        shown.Length.ShouldBeInRange(62, 80);
        shown.ShouldBe(Formula.Parse("sqrt(2)", [], new CalculatorOptions { Digits = 100 }).Evaluate().ToString($"F{shown.Length - 2}"));
    }

    [Test]
    public void A_format_that_cannot_be_kept_is_refused([Values("X2", "F9999999", "#,##0.0")] string format) =>
        Should.Throw<FormatException>(() => Number.Exp(200).ToString(format)).Message.ShouldContain(format);

    [Test]
    public void A_result_with_a_decimal_comma_formats_with_one()
    {
        var result = new ExtensibleCalculator(new CalculatorOptions { DecimalComma = true }).Add(1234.5);
        string.Join(' ', result.ToString("N2"), result.ToString("P1"), result.ToString("C1"), result.ToString("R")).ShouldBe("1.234,50 123.450,0 % ¤1.234,5 1234.5");
    }

    [Test]
    public void Values_of_different_kinds_differ()
    {
        Value[] values = [Value.Nothing, 0, 1L, 2m, 3.0, new BigInteger(4), false, true, "", "1"];
        values.Select(a => values.Count(b => a == b && a.Equals((object)b))).ShouldAllBe(count => count == 1);
        ((Value)(string?)null).Kind.ShouldBe(ValueKind.Nothing);
        Should.Throw<CalculatorException>(() => Value.Nothing.AsNumber()).Message.ShouldEndWith("not nothing.");
    }

    [Test]
    public void A_value_past_the_default_size_limit_can_be_stored()
    {
        Value huge = BigInteger.Pow(7, 120_000);
        Value.Deserialize(huge.Serialize()).ShouldBe(huge);
        Kinds.Outcome(() => new ExtensibleCalculator().Add(huge)).ShouldBe("!limit");
    }

    [Test]
    public void A_number_that_has_lost_every_digit_is_never_taken_for_zero()
    {
        var lost = Number.Exp(200) + 42 - Number.Exp(200);
        Func<Value>[] uses = [() => Number.Hypot(lost, 3), () => Number.Sqrt(lost), () => (int)lost, () => (decimal)lost, () => (double)lost, () => lost > 5, () => lost == 0, () => lost.Sign];
        uses.Select(Kinds.Outcome).ShouldAllBe(outcome => outcome == "!limit");
    }

    [Test]
    public void Results_keep_all_their_digits_outside_a_calculation()
    {
        var calculator = new ExtensibleCalculator(new CalculatorOptions { Digits = 100 });
        Number pi = calculator.Evaluate("pi").AsNumber(), more = calculator.Evaluate("pi + 1e-80").AsNumber();
        (pi == more, pi < more, (more - pi).ToString()).ShouldBe((false, true, "1e-80"));
    }

    [Test]
    public void A_value_too_small_to_hold_keeps_its_sign_when_saved([Values(-1, 1)] int sign)
    {
        var tiny = Number.Parse((sign * Number.Exp(-1e12)).ToString("R"));
        (tiny.Sign, tiny.ToString()).ShouldBe((sign, "0e-240822"));
    }
}
