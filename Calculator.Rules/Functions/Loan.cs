namespace Calculator.Rules.Functions;

/// <summary>
/// The terms of a loan or a savings plan. Its amounts are bound by one equation, in which money paid out is negative:
/// present × growth + payment × annuity + future = 0.
/// </summary>
internal readonly record struct Loan(Number Rate, Number Periods, bool InAdvance)
{
    public Number Future(Number payment, Number present)
    {
        var (growth, annuity) = Factors();
        return -((present * growth) + (payment * annuity));
    }

    public Number Present(Number payment, Number future)
    {
        var (growth, annuity) = Factors();
        return -(future + (payment * annuity)) / growth;
    }

    public Number Payment(Number present, Number future)
    {
        var (growth, annuity) = Factors();
        if (annuity.Sign == 0)
            throw Undefined("A payment", "periods in which payments add up to something");
        return -((present * growth) + future) / annuity;
    }

    /// <summary>The interest in one period's payment, which is on what is owed after the period before.</summary>
    public Number Interest(Number period, Number payment, Number present)
    {
        var owed = (this with { Periods = period - 1 }).Future(payment, present);
        if (!InAdvance)
            return owed * Rate;
        return period == 1 ? 0 : owed * Rate / (1 + Rate);
    }

    /// <summary>What 1 now, and 1 in each period, have grown to at the end.</summary>
    private (Number Growth, Number Annuity) Factors()
    {
        if (Rate.Sign == 0)
            return (1, Periods);
        if (Rate < -1 && !Periods.IsInteger)
            throw Undefined("Interest", "a whole number of periods at a rate below -100%");
        var growth = Number.Pow(1 + Rate, Periods);
        return (growth, (growth - 1) / Rate * (InAdvance ? 1 + Rate : 1));
    }
}
