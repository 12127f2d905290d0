namespace Calculator.Rules;

// All but npv and irr rest on one equation: pv·(1 + rate)^nper + pmt·annuity + fv = 0. Money paid out is negative.
public static partial class BusinessOperations
{
    private static Operation[] Money() =>
    [
        Make("pmt", 3, 5, "The payment per period, from the rate, the periods and the present value. A future value, and 1 for payments in advance, may follow.",
            "round(pmt(4.5%/12, 300, -250000), 2) == 1389.58", given => Loan.From(given, 1).Payment(given.NumberAt(2), Optional(given, 3))),
        Make("ipmt", 4, 6, "The interest in one period's payment, from the rate, that period, and the other arguments of pmt.",
            "ipmt(1%, 1, 12, 1200) == -12", given => PartsOfPayment(given, "ipmt").Interest),
        Make("ppmt", 4, 6, "The repayment in one period's payment, from the arguments of ipmt.",
            "round(ppmt(1%, 1, 12, 1200), 2) == -94.62", given => PartsOfPayment(given, "ppmt").Repayment),
        Make("pv", 3, 5, "The present value, from the rate, the periods and the payment. A future value, and 1 for payments in advance, may follow.",
            "pv(10%, 2, 0, -121) == 100", given => Loan.From(given, 1).Present(given.NumberAt(2), Optional(given, 3))),
        Make("fv", 3, 5, "The future value, from the rate, the periods and the payment. A present value, and 1 for payments in advance, may follow.",
            "fv(10%, 2, -100) == 210", given => Loan.From(given, 1).Future(given.NumberAt(2), Optional(given, 3))),
        Make("nper", 3, 5, "The periods, from the rate, the payment and the present value. A future value, and 1 for payments in advance, may follow.",
            "nper(10%, 0, -100, 121) == 2", Periods),
        Make("rate", 3, 6, "The rate per period, from the periods, the payment and the present value. A future value, 1 for payments in advance, and a guess may follow.",
            "rate(2, 0, -100, 121) == 10%", Rate),
        Make("npv", 2, int.MaxValue, "The present value, at a rate, of amounts that fall due at the end of each period.",
            "npv(10%, {110, 121}) == 200", given => given.NumberAt(0) is var rate ? Discounted(given.Numbers()[1..], rate) / (1 + rate) : default),
        Make("irr", 1, 2, "The rate at which a list of amounts, the first due now, is worth nothing. A guess may follow.",
            "irr({-100, 110}) == 10%", InternalRate),
    ];

    private static (Number Interest, Number Repayment) PartsOfPayment(Arguments given, string name)
    {
        var (loan, period, present) = (Loan.From(given, 2), given.NumberAt(1), given.NumberAt(3));
        if (period < 1 || period >= loan.Periods + 1)
            throw Undefined(name, "a period from 1 to the number of periods");
        var payment = loan.Payment(present, Optional(given, 4));

        // The interest is on what is owed after the period before. Paid in advance, the first payment has none.
        var owed = (loan with { Periods = period - 1 }).Future(payment, present);
        var interest = !loan.InAdvance ? owed * loan.Rate : period == 1 ? 0 : owed * loan.Rate / (1 + loan.Rate);
        return (interest, payment - interest);
    }

    private static Value Periods(Arguments given)
    {
        Number rate = given.NumberAt(0), payment = given.NumberAt(1), present = given.NumberAt(2), future = Optional(given, 3);
        if (rate.Sign == 0)
            return payment.Sign != 0 ? -(present + future) / payment : throw Undefined("nper", "a rate or a payment other than 0");
        var paid = Optional(given, 4).Sign != 0 ? payment * (1 + rate) : payment;
        Number end = paid - (future * rate), start = paid + (present * rate);
        return rate > -1 && start.Sign * end.Sign > 0 ? Number.Log(end / start, 1 + rate) : throw Undefined("nper", "a rate above -100%, and payments that reach the future value");
    }

    private static Value Rate(Arguments given)
    {
        Number periods = given.NumberAt(0), payment = given.NumberAt(1), present = given.NumberAt(2), future = Optional(given, 3);
        var inAdvance = Optional(given, 4).Sign != 0;
        if (periods.Sign <= 0)
            throw Undefined("rate", "a number of periods above 0");
        return FindRate("rate", [payment, present, future], Optional(given, 5, 0.1m), rate => future - new Loan(rate, periods, inAdvance).Future(payment, present));
    }

    private static Value InternalRate(Arguments given)
    {
        if (given[0].Kind != ValueKind.List)
            throw Invalid("irr takes its amounts as one list, as in irr({-100, 60, 60}).");
        var amounts = given.Numbers()[..^(given.Count - 1)];
        return FindRate("irr", amounts, Optional(given, 1, 0.1m), rate => Discounted(amounts, rate));
    }

    private static Number FindRate(string name, Number[] amounts, Number guess, Func<Number, Number> balance)
    {
        if (!amounts.Any(amount => amount.Sign > 0) || !amounts.Any(amount => amount.Sign < 0))
            throw Undefined(name, "both money paid out, which is negative, and money received");
        if (guess <= -1)
            throw Undefined(name, "a guess above -100%");
        return new RootFinder(balance).RateNear(guess) ?? throw Undefined(name, "amounts that some rate above -100% brings into balance");
    }

    private static Number Discounted(Number[] amounts, Number rate) => Enumerable.Reverse(amounts).Aggregate(Number.Zero, (later, amount) => amount + (later / (1 + rate)));

    private readonly record struct Loan(Number Rate, Number Periods, bool InAdvance)
    {
        /// <summary>The rate comes first, and the timing of the payments three places after the periods.</summary>
        public static Loan From(Arguments given, int periods) => new(given.NumberAt(0), given.NumberAt(periods), Optional(given, periods + 3).Sign != 0);

        public Number Future(Number payment, Number present) => Factors() is var (growth, annuity) ? -((present * growth) + (payment * annuity)) : default;

        public Number Present(Number payment, Number future) => Factors() is var (growth, annuity) ? -(future + (payment * annuity)) / growth : default;

        public Number Payment(Number present, Number future) => Factors() is var (growth, annuity) && annuity.Sign != 0
            ? -((present * growth) + future) / annuity
            : throw Undefined("A payment", "periods in which payments add up to something");

        // What 1 now, and 1 in each period, have grown to at the end.
        private (Number Growth, Number Annuity) Factors()
        {
            if (Rate.Sign == 0)
                return (1, Periods);
            var growth = Rate >= -1 || Periods.IsInteger ? Number.Pow(1 + Rate, Periods) : throw Undefined("Interest", "a whole number of periods at a rate below -100%");
            return (growth, (growth - 1) / Rate * (InAdvance ? 1 + Rate : 1));
        }
    }
}
