namespace Calculator.Benchmarks;

/// <summary>A monthly payment. NCalc is no fair peer here, since its decimal power takes milliseconds for a negative exponent.</summary>
public class LoanPayment
{
    private readonly Workload.Input[] _inputs = Workload.Inputs();
    private readonly Formula _ours = Formula.Parse("round(p*r/(1-(1+r)^-n), 2)", "p", "r", "n");
    private readonly Formula _own = Formula.Parse("round(fee(p, r), 2)", ["p", "r", "n"], operations: StandardOperations.With(Operation.From("fee", (p, r) => p * r)));
    private readonly Func<decimal, decimal, decimal, decimal> _compiled =
        Peers.Compiled<Func<decimal, decimal, decimal, decimal>>("rough((double)(p * r) / (1 - Math.Pow((double)(1 + r), (double)-n)))", "p", "r", "n");

    private readonly (decimal Principal, decimal Rate, decimal Months)[] _loans;
    private int _next;

    public LoanPayment() => _loans = [.. _inputs.Select(input => (input.Price * 5_000, input.Rate * 0.05m, 12 * (input.Qty + 10)))];

    private ref readonly (decimal Principal, decimal Rate, decimal Months) Next => ref _loans[_next++ & (Workload.Count - 1)];

    [GlobalSetup]
    public void CheckAnswers()
    {
        Workload.RequireAgreement(Ours, Compiled);
        Workload.RequireAgreement(AUsersOwnOperation, () => Next is var loan ? Math.Round(loan.Principal * loan.Rate, 2, MidpointRounding.AwayFromZero) : 0);
    }

    [Benchmark]
    public decimal Ours() => Evaluate(_ours);

    [Benchmark]
    public decimal AUsersOwnOperation() => Evaluate(_own);

    [Benchmark]
    public decimal Compiled()
    {
        ref readonly var loan = ref Next;
        return _compiled(loan.Principal, loan.Rate, loan.Months);
    }

    private decimal Evaluate(Formula formula)
    {
        ref readonly var loan = ref Next;
        return (decimal)formula.Evaluate(loan.Principal, loan.Rate, loan.Months);
    }
}
