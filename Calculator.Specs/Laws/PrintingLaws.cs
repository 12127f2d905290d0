using System.Globalization;
using System.Numerics;
using System.Text;
using CsCheck;

namespace Calculator.Specs;

public sealed class PrintingLaws
{
    [Test]
    public void Printed_numbers_read_back() => Gen.Select(Generate.Fraction, Gen.Int[1, 120], Gen.Bool).Check(3_000, given =>
    {
        var (fraction, digits, comma) = given;
        var calculator = new ExtensibleCalculator(new CalculatorOptions { Digits = digits, DecimalComma = comma });
        var exact = calculator.Add(fraction.Number);
        Number.Parse(exact.ToString("R")).ShouldBe(exact);

        var typedBack = calculator.Evaluate(exact.ToString()).AsNumber();
        typedBack.ShouldBe(exact.IsInteger ? exact : Number.Round(exact, digits - 1 - Magnitude(fraction)));
    });

    [Test]
    public void A_number_prints_the_same_as_bytes() =>
        Gen.Select(Gen.Long[-99_999_999_999, 99_999_999_999], Gen.OneOf(1, 3, 8, 100, 1_000_000, 100_000_000), Gen.Int[1, 25], Gen.Bool, Gen.Int[0, 9].Nullable()).Check(2_000, given =>
        {
            var (top, bottom, digits, comma, decimals) = given;
            var rule = decimals is null ? "x = top / bottom" : $"x = round(top / bottom{(comma ? ';' : ',')} {decimals})\nx is a number with {decimals} decimals";
            var rules = RuleSet.Parse($"input top\ninput bottom\n{rule}", new CalculatorOptions { Digits = digits, DecimalComma = comma });
            var number = rules.Evaluate("x", Value.From(new { top, bottom })).AsNumber();
            var bytes = new byte[100];

            number.TryFormat(bytes, out var length, format: [], provider: null).ShouldBeTrue();
            Encoding.UTF8.GetString(bytes, 0, length).ShouldBe(number.ToString());
        });

    [Test]
    public void An_approximation_reads_back_with_its_bound() => Generate.Fraction.Check(300, fraction =>
    {
        var lossless = Number.Atan(fraction.Number).ToString("R");
        Number.Parse(lossless).ToString("R").ShouldBe(lossless);
    });

    [Test]
    public void Long_integers_print_as_BigInteger_prints_them() => Gen.Select(Generate.Whole, Gen.Int[900, 6000], Generate.Whole).Check(50, given =>
    {
        var whole = (given.Item1 * BigInteger.Pow(10, given.Item2)) + given.Item3;
        ((Number)whole).ToString().ShouldBe(whole.ToString());
    });

    [Test]
    public void Formats_work_as_for_decimal([Values("", "en-US", "de-DE", "hi-IN", "sv-SE")] string name)
    {
        var culture = CultureInfo.GetCultureInfo(name);
        var formats = Gen.OneOf("F", "F0", "f2", "F12", "N", "N0", "N3", "C", "C1", "P", "P1", "E", "e2", "E0", "G3", "g12", "0.00", "#,##0.###", "0.0%",
            "0.###E+0", "00.0e-00", ".00", "#,##0,,.0", "0.0;(0.00);none", @"\#0.0 'at 0.0'", "0.0‰", "000-000");
        var numbers = Gen.Select(Gen.Long[-999_999_999_999, 999_999_999_999], Gen.Int[0, 16], (units, scale) => units / (decimal)Math.Pow(10, scale));
        Gen.Select(numbers, formats).Check(1_500, given =>
        {
            // Decimal can print a minus sign before a zero.
            var (x, format) = given;
            var expected = x.ToString(format, culture);
            ((Number)x).ToString(format, culture).ShouldBe(format.Contains(';') || expected.Any(digit => digit is >= '1' and <= '9') ? expected : 0m.ToString(format, culture));
        });
    }

    private static int Magnitude(Fraction x) => (BigInteger.Abs(x.Top * BigInteger.Pow(10, 100) / x.Bottom).ToString().Length - 1) - 100;
}
