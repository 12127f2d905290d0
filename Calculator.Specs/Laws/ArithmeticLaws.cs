using System.Numerics;
using System.Text.RegularExpressions;
using CsCheck;

namespace Calculator.Specs;

public sealed partial class ArithmeticLaws
{
    private static readonly Gen<(Fraction, Fraction, Fraction)> Three = Gen.Select(Generate.Fraction, Generate.Fraction, Generate.Fraction);

    [Test]
    public void Arithmetic_agrees_with_a_plain_fraction() => Three.Check(10_000, given =>
    {
        var (a, b, c) = given;
        Fraction.Of(a.Number + b.Number - c.Number).ShouldBe((a + b - c).Lowest());
        Fraction.Of(a.Number * b.Number + c.Number).ShouldBe((a * b + c).Lowest());
        Fraction.Of(Number.Floor(a.Number)).ShouldBe(a.Floor());
        Fraction.Of(Number.Pow(a.Number, 3)).ShouldBe((a * a * a).Lowest());
        a.Number.IsInteger.ShouldBe(a.Lowest().Bottom.IsOne);
        ((BigInteger)a.Number).ShouldBe(a.Top / a.Bottom);
        if (b.Sign == 0)
            return;
        Fraction.Of(a.Number / b.Number).ShouldBe((a / b).Lowest());
        Fraction.Of(Number.Mod(a.Number, b.Number)).ShouldBe((a - b * (a / b).Floor()).Lowest());
        Fraction.Of((Number)a.Top % b.Top).ShouldBe(new Fraction(a.Top % b.Top, 1));
    });

    [Test]
    public void Equality_ordering_and_hashing_agree() => Three.Check(5_000, given =>
    {
        Number a = given.Item1.Number, b = given.Item2.Number, c = given.Item3.Number;
        var order = (given.Item1 - given.Item2).Sign;
        Math.Sign(a.CompareTo(b)).ShouldBe(order);
        (a == b, a != b, a < b, a <= b, a > b, a >= b).ShouldBe((order == 0, order != 0, order < 0, order <= 0, order > 0, order >= 0));
        (a.Equals((object)b), (Value)a == b, (Value)a != b).ShouldBe((order == 0, order == 0, order != 0));

        var roundabout = a + c - c;
        (roundabout == a, roundabout.GetHashCode()).ShouldBe((true, a.GetHashCode()));
        ((Value)roundabout).GetHashCode().ShouldBe(((Value)a).GetHashCode());
    });

    [Test]
    public void An_approximation_equals_and_hashes_as_the_number_it_surrounds() => Generate.Fraction.Check(300, given =>
    {
        var x = Number.Abs(given.Number);
        var squared = Number.Sqrt(x) * Number.Sqrt(x);
        (squared == x, squared.GetHashCode()).ShouldBe((true, x.GetHashCode()));
    });

    [Test]
    public void Exact_roots_are_found() => Gen.Select(Generate.Fraction, Gen.Int[2, 9]).Check(1_000, given =>
    {
        var x = Number.Abs(given.Item1.Number);
        Fraction.Of(Number.Root(Number.Pow(x, given.Item2), given.Item2)).ShouldBe(Fraction.Of(x));
    });

    [Test]
    public void Decimals_convert_and_round_as_decimal_does() => Gen.Select(Gen.Decimal, Gen.Int[0, 6]).Check(3_000, given =>
    {
        var (x, decimals) = given;
        ((Number)x).ShouldBe(Number.Parse(x.ToString(System.Globalization.CultureInfo.InvariantCulture)));
        ((decimal)(Number)x).ShouldBe(x);
        Number.Round(x, decimals).ShouldBe(decimal.Round(x, decimals, MidpointRounding.AwayFromZero));
        Number.RoundEven(x, decimals).ShouldBe(decimal.Round(x, decimals, MidpointRounding.ToEven));
        (Number.Ceiling(x), Number.Truncate(x)).ShouldBe((decimal.Ceiling(x), decimal.Truncate(x)));
    });

    [Test]
    public void A_double_comes_back_unchanged() => Gen.Double.Where(double.IsFinite).Check(2_000, x => ((double)(Number)x).ShouldBe(x));

    // A number sent as text keeps a step off its quick way and out of the parser's folding, and a tab hides a numeral from its fast path.
    [Test]
    public void The_fast_paths_agree_with_the_plain_one() => Gen.Select(Generate.Arithmetic, Generate.Fraction, Generate.Fraction).Check(3_000, given =>
    {
        var (text, a, b) = given;
        var fast = Outcome(text);
        Kinds.Outcome(() => Formula.Parse($"+{Numeral().Replace(text, "'$0'")}", "a", "b").Evaluate(a.Number.ToString("R"), b.Number.ToString("R")).ToString("R")).ShouldBe(fast);
        Outcome(text.Replace("(", "(+").Replace("+", "+\t").Replace(")", "\t)")).ShouldBe(fast);

        string Outcome(string formula) => Kinds.Outcome(() => Formula.Parse(formula, "a", "b").Evaluate(a.Number, b.Number).ToString("R"));
    });

    [TestCase("+", "add")]
    [TestCase("-", "subtract")]
    [TestCase("*", "multiply")]
    [TestCase("/", "divide")]
    public void A_sign_agrees_with_its_operation(string sign, string operation)
    {
        Formula fast = Formula.Parse($"a {sign} b", "a", "b"), plain = Formula.Parse($"{operation}(a, b)", "a", "b");
        Three.Check(1_000, given => Kinds.Outcome(() => fast.Evaluate(given.Item1.Number, given.Item2.Number).Serialize())
            .ShouldBe(Kinds.Outcome(() => plain.Evaluate(given.Item1.Number, given.Item2.Number).Serialize())));
    }

    [Test]
    public void The_quick_steps_agree_with_the_plain_ones([Values("round(a, 2)", "round(a)", "round(a, b)", "min(a, b)", "max(a, b)", "a < b", "a >= b", "a != b + 0")] string text)
    {
        var formula = Formula.Parse(text, "a", "b");
        Gen.Select(Gen.OneOf(Generate.Fraction, Gen.Int[-9999, 9999].Select(n => new Fraction(n, 200))), Generate.Fraction).Check(1_000, given =>
            Kinds.Outcome(() => formula.Evaluate(given.Item1.Number, given.Item2.Number).Serialize())
                .ShouldBe(Kinds.Outcome(() => formula.Evaluate(given.Item1.Number.ToString("R"), given.Item2.Number.ToString("R")).Serialize())));
    }

    [GeneratedRegex(@"[\d.]+")]
    private static partial Regex Numeral();
}
