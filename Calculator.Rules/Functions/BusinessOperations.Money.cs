using Calculator.Rules.Functions;
using Calculator.Rules.Roots;

namespace Calculator.Rules;

// As in a spreadsheet, money paid out is negative.
public static partial class BusinessOperations
{
    private const decimal UsualGuess = 0.1m;

    private static Operation[] Money() =>
    [
        Make("pmt", Arity.Between(3, 5), given => LoanIn(given).Payment(given.NumberAt(2), Optional(given, 3)),
            "The payment per period, from the rate, the periods and the present value. "
            + "A future value, and 1 for payments in advance, may follow.",
            "round(pmt(4.5%/12, 300, -250000), 2) == 1389.58",
            LoanEstimates.Payment),
        Make("ipmt", Arity.Between(4, 6), given => PartsOfPayment(given, "ipmt").Interest,
            "The interest in one period's payment, from the rate, that period, and the other arguments of pmt.",
            "ipmt(1%, 1, 12, 1200) == -12",
            LoanEstimates.Interest),
        Make("ppmt", Arity.Between(4, 6), given => PartsOfPayment(given, "ppmt").Repayment,
            "The repayment in one period's payment, from the arguments of ipmt.",
            "round(ppmt(1%, 1, 12, 1200), 2) == -94.62",
            LoanEstimates.Repayment),
        Make("pv", Arity.Between(3, 5), given => LoanIn(given).Present(given.NumberAt(2), Optional(given, 3)),
            "The present value, from the rate, the periods and the payment. "
            + "A future value, and 1 for payments in advance, may follow.",
            "pv(10%, 2, 0, -121) == 100",
            LoanEstimates.Present),
        Make("fv", Arity.Between(3, 5), given => LoanIn(given).Future(given.NumberAt(2), Optional(given, 3)),
            "The future value, from the rate, the periods and the payment. "
            + "A present value, and 1 for payments in advance, may follow.",
            "fv(10%, 2, -100) == 210",
            LoanEstimates.Future),
        Make("nper", Arity.Between(3, 5), Periods,
            "The periods, from the rate, the payment and the present value. "
            + "A future value, and 1 for payments in advance, may follow.",
            "nper(10%, 0, -100, 121) == 2"),
        Make("rate", Arity.Between(3, 6), Rate,
            "The rate per period, from the periods, the payment and the present value. "
            + "A future value, 1 for payments in advance, and a guess may follow.",
            "rate(2, 0, -100, 121) == 10%"),
        Make("npv", Arity.AtLeast(2), NetPresentValue,
            "The present value, at a rate, of amounts that fall due at the end of each period.",
            "npv(10%, {110, 121}) == 200"),
        Make("irr", Arity.Between(1, 2), InternalRate,
            "The rate at which a list of amounts, the first due now, is worth nothing. A guess may follow.",
            "irr({-100, 110}) == 10%"),
    ];

    /// <summary>The rate comes first, and the timing of the payments three places after the periods.</summary>
    private static Loan LoanIn(Arguments given, int periodsAt = 1) =>
        new(given.NumberAt(0), given.NumberAt(periodsAt), IsInAdvance(given, periodsAt + 3));

    private static bool IsInAdvance(Arguments given, int index) => Optional(given, index).Sign != 0;

    private static (Number Interest, Number Repayment) PartsOfPayment(Arguments given, string name)
    {
        var loan = LoanIn(given, periodsAt: 2);
        var period = given.NumberAt(1);
        var present = given.NumberAt(3);
        if (period < 1 || period >= loan.Periods + 1)
            throw Undefined(name, "a period from 1 to the number of periods");
        var payment = loan.Payment(present, future: Optional(given, 4));
        var interest = loan.Interest(period, payment, present);
        return (interest, payment - interest);
    }

    private static Value Periods(Arguments given)
    {
        var rate = given.NumberAt(0);
        var payment = given.NumberAt(1);
        var present = given.NumberAt(2);
        var future = Optional(given, 3);
        if (rate.Sign == 0)
        {
            if (payment.Sign == 0)
                throw Undefined("nper", "a rate or a payment other than 0");
            return -(present + future) / payment;
        }

        // The loan's equation, solved for its growth, is end / start.
        var paid = IsInAdvance(given, 4) ? payment * (1 + rate) : payment;
        var end = paid - (future * rate);
        var start = paid + (present * rate);
        if (rate <= -1 || start.Sign * end.Sign <= 0)
            throw Undefined("nper", "a rate above -100%, and payments that reach the future value");
        return Number.Log(end / start, 1 + rate);
    }

    private static Value Rate(Arguments given)
    {
        var periods = given.NumberAt(0);
        var payment = given.NumberAt(1);
        var present = given.NumberAt(2);
        var future = Optional(given, 3);
        var inAdvance = IsInAdvance(given, 4);
        if (periods.Sign <= 0)
            throw Undefined("rate", "a number of periods above 0");
        Number[] amounts = [present, payment, future];
        var estimate = periods >= 1 ? EstimateForLoan(amounts, periods, inAdvance) : null;
        return FindRate("rate", amounts, Optional(given, 5, UsualGuess), Balance, estimate);

        Number Balance(Number rate) => future - new Loan(rate, periods, inAdvance).Future(payment, present);
    }

    private static Func<double, double>? EstimateForLoan(Number[] amounts, Number periods, bool inAdvance)
    {
        if (InDoubles([.. amounts, periods]) is not [var present, var payment, var future, var count])
            return null;
        return rate =>
        {
            var discount = Math.Pow(1 + rate, -count);
            var annuity = rate == 0 ? count : (1 - discount) / rate * (inAdvance ? 1 + rate : 1);
            return present + (payment * annuity) + (future * discount);
        };
    }

    private static Func<double, double>? EstimateForAmounts(Number[] amounts)
    {
        if (InDoubles(amounts) is not { } rough)
            return null;
        return rate => Enumerable.Reverse(rough).Aggregate((later, amount) => amount + (later / (1 + rate)));
    }

    /// <summary>Null if any is not exact, or is too large.</summary>
    private static double[]? InDoubles(Number[] numbers) =>
        Array.TrueForAll(numbers, x => x.IsExact && Number.Abs(x) < 1e18m) ? [.. numbers.Select(x => (double)x)] : null;

    private static Value NetPresentValue(Arguments given)
    {
        var rate = given.NumberAt(0);
        return Discounted(given.Numbers()[1..], rate) / (1 + rate);
    }

    private static Value InternalRate(Arguments given)
    {
        if (given[0].Kind != ValueKind.List)
            throw Invalid("irr takes its amounts as one list, as in irr({-100, 60, 60}).");
        var guesses = given.Count - 1;
        var amounts = given.Numbers()[..^guesses];
        var guess = Optional(given, 1, UsualGuess);
        given.Spend(1_000L * amounts.Length);
        return FindRate("irr", amounts, guess, rate => Discounted(amounts, rate), EstimateForAmounts(amounts));
    }

    /// <summary>The estimate, if there is one, gives the amounts' present value in hardware numbers.</summary>
    private static Number FindRate(
        string name, Number[] amounts, Number guess, Func<Number, Number> balance, Func<double, double>? estimate)
    {
        if (!amounts.Any(amount => amount.Sign > 0) || !amounts.Any(amount => amount.Sign < 0))
            throw Undefined(name, "both money paid out, which is negative, and money received");
        if (guess <= -1)
            throw Undefined(name, "a guess above -100%");
        var finder = new RateFinder(balance);
        var quick = estimate is not null && RateFinder.HaveOneRate(amounts) ? finder.NearEstimate(estimate) : null;
        return quick
            ?? finder.FromGuess(guess)
            ?? throw Undefined(name, "amounts that some rate above -100% brings into balance");
    }

    /// <summary>What amounts a period apart are worth when the first is due.</summary>
    private static Number Discounted(Number[] amounts, Number rate)
    {
        var discount = 1 / (1 + rate);
        var worth = Number.Zero;
        foreach (var amount in Enumerable.Reverse(amounts))
            worth = amount + (worth * discount);
        return worth;
    }
}
