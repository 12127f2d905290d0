namespace Calculator.Rules.Functions;

/// <summary>
/// The sums of <see cref="Loan"/> in hardware numbers, with the arguments of the operations. They cover an ordinary
/// loan: whole periods, and a rate above -100%.
/// </summary>
internal static class LoanEstimates
{
    public static Estimate Payment(ReadOnlySpan<Estimate> given) =>
        Payment(given[0], given[1].Whole, given[2], At(given, 3), At(given, 4));

    public static Estimate Present(ReadOnlySpan<Estimate> given)
    {
        var (growth, annuity) = Factors(given[0], given[1].Whole, At(given, 4));
        return -(At(given, 3) + (given[2] * annuity)) / growth;
    }

    public static Estimate Future(ReadOnlySpan<Estimate> given) =>
        Future(given[0], given[1].Whole, given[2], At(given, 3), At(given, 4));

    public static Estimate Interest(ReadOnlySpan<Estimate> given) => Parts(given).Interest;

    public static Estimate Repayment(ReadOnlySpan<Estimate> given) => Parts(given).Repayment;

    private static Estimate At(ReadOnlySpan<Estimate> given, int index) => index < given.Length ? given[index] : 0;

    private static Estimate Payment(Estimate rate, int? periods, Estimate present, Estimate future, Estimate timing)
    {
        var (growth, annuity) = Factors(rate, periods, timing);
        return -((present * growth) + future) / annuity;
    }

    private static Estimate Future(Estimate rate, int? periods, Estimate payment, Estimate present, Estimate timing)
    {
        var (growth, annuity) = Factors(rate, periods, timing);
        return -((present * growth) + (payment * annuity));
    }

    private static (Estimate Interest, Estimate Repayment) Parts(ReadOnlySpan<Estimate> given)
    {
        var rate = given[0];
        var period = given[1].Whole;
        var periods = given[2].Whole;
        var timing = At(given, 5);
        if (!(period >= 1 && period <= periods))
            return (Estimate.Unknown, Estimate.Unknown);

        var payment = Payment(rate, periods, given[3], At(given, 4), timing);
        var interest = Future(rate, period - 1, payment, given[3], timing) * rate;
        if (timing.Whole != 0)
            interest *= period == 1 ? 0 : 1 / (1 + rate);
        return (interest, payment - interest);
    }

    private static (Estimate Growth, Estimate Annuity) Factors(Estimate rate, int? periods, Estimate timing)
    {
        var step = 1 + rate;
        if (periods is not (>= 0 and var count) || timing.Whole is null || step.Sign != 1)
            return (Estimate.Unknown, Estimate.Unknown);
        if (rate.Whole == 0)
            return (1, count);
        var growth = Estimate.Pow(step, count);
        var annuity = (growth - 1) / rate;
        return (growth, timing.Whole == 0 ? annuity : annuity * step);
    }
}
