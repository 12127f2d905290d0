using System.Numerics;
using CsCheck;

namespace Calculator.Specs;

/// <summary>The root finder against checks that share no code with it: plain integers, and roots known beforehand.</summary>
public sealed class RootLaws
{
    private static readonly IReadOnlyList<Operation> Operations = StandardOperations.With(BusinessOperations.All);
    private static readonly BigInteger Scale = BigInteger.Pow(10, 40);

    [Test]
    public void A_loans_rate_lies_where_its_balance_changes_sign()
    {
        var rate = Formula.Parse("rate(n, -payment / 100, loan)", ["n", "payment", "loan"], operations: Operations);
        var yearly = Gen.OneOf(Gen.Double[0.0001, 0.03], Gen.Double[-0.05, 0.4]);
        Gen.Select(Gen.Int[2, 360], Gen.Int[1_000, 900_000], yearly).Check(2_000, sample =>
        {
            var (months, loan, monthly) = (sample.Item1, sample.Item2, sample.Item3 / 12);
            var cents = (long)(100.0 * loan * (Math.Abs(monthly) < 1e-9 ? 1.0 / months : monthly / (1 - Math.Pow(1 + monthly, -months))));
            ShouldChangeSign(rate.Evaluate(months, cents, loan), [100L * loan, .. Enumerable.Repeat(-cents, months)]);
        });
    }

    [TestCase(730, false)]
    [TestCase(3_653, false)]
    [TestCase(3_653, true)]
    public void Years_of_daily_payments_have_a_rate(int days, bool withTopUps)
    {
        long[] amounts = [-1_000_000, .. Enumerable.Range(1, days).Select(day => withTopUps && day % 400 == 0 ? -5_000L : 1_500 + (day % 7))];
        var irr = Formula.Parse("irr(amounts)", ["amounts"], operations: Operations);
        ShouldChangeSign(irr.Evaluate(Value.From(amounts)), amounts);
    }

    [Test]
    public void A_pole_is_never_a_root_and_the_same_place_as_a_root_is_found() => CheckPoles(300);

    [Test]
    [Explicit("Takes a minute.")]
    public void Five_thousand_poles_are_no_roots() => CheckPoles(5_000);

    private static void CheckPoles(int count)
    {
        string[] divisors = ["x - p", "sqrt(x + c) - sqrt(p + c)", "ln(x + c) - ln(p + c)", "(x + c)^2 - (p + c)^2", "x + c * pi - p - c * pi"];
        var formulas = Array.ConvertAll(divisors, divisor => (Root: Solving(divisor), Pole: Solving($"1 / ({divisor})")));
        Gen.Select(Gen.Int[0, formulas.Length - 1], Gen.Int[1, 9_999], Gen.Int[0, 15]).Check(count, sample =>
        {
            var (formula, place, offset) = (formulas[sample.Item1], (Number)sample.Item2 / 1_001, Number.Pow(10, sample.Item3));
            formula.Root.Evaluate(place, offset).ToString().ShouldBe(place.ToString());
            Kinds.Outcome(() => formula.Pole.Evaluate(place, offset)).ShouldBe("!undefined");
        });

        static Formula Solving(string text) => Formula.Parse($"solve({text}, 0, 10)", ["p", "c"], operations: Operations);
    }

    private static void ShouldChangeSign(Value rate, long[] amounts)
    {
        var units = (BigInteger)(rate.AsNumber() * Scale).Bounds.Low;
        (SignAt(units - 2, amounts) * SignAt(units + 2, amounts)).ShouldBe(-1, $"at {rate}");
    }

    // The balance at the end, in fixed point with about 100 decimals.
    private static int SignAt(BigInteger rateUnits, long[] amounts)
    {
        const int Bits = 333;
        var one = BigInteger.One << Bits;
        var growth = ((Scale + rateUnits) << Bits) / Scale;
        return amounts.Aggregate(BigInteger.Zero, (balance, amount) => ((balance * growth) >> Bits) + (amount * one)).Sign;
    }
}
