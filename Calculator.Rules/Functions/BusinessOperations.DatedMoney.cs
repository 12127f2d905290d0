namespace Calculator.Rules;

// As in a spreadsheet, a year has 365 days here.
public static partial class BusinessOperations
{
    private const int DaysPerYear = 365;

    private static Operation[] DatedMoney() =>
    [
        Make("xnpv", Arity.Exactly(3), DatedPresentValue,
            "The value on the earliest of some dates, at a yearly rate, of a list of amounts that fall due on them.",
            """xnpv(10%, {-100, 121}, {"2026-01-01", "2027-01-01"}) == 10"""),
        Make("xirr", Arity.Between(2, 3), DatedRate,
            "The yearly rate at which a list of amounts, due on a list of dates, is worth nothing. A guess may follow.",
            """xirr({-100, 110}, {"2026-01-01", "2027-01-01"}) == 10%"""),
    ];

    private static Value DatedPresentValue(Arguments given)
    {
        var rate = given.NumberAt(0);
        if (rate <= -1)
            throw Undefined("xnpv", "a rate above -100%");
        return Discounted(DuesAt(given, 1, "xnpv"), rate);
    }

    private static Value DatedRate(Arguments given)
    {
        var dues = DuesAt(given, 0, "xirr");
        var amounts = Array.ConvertAll(dues, due => due.Amount);
        if (dues is [.., { Days: 0 }])
            throw Undefined("xirr", "amounts on more than one day");
        var guess = Optional(given, 2, UsualGuess);
        return FindRate("xirr", amounts, guess, rate => Discounted(dues, rate), EstimateForDues(dues, amounts));
    }

    /// <summary>From a list of amounts and the list of dates after it, the earliest first.</summary>
    private static Due[] DuesAt(Arguments given, int index, string name)
    {
        var amounts = NumbersAt(given, index);
        var dates = given[index + 1].AsList();
        RequirePairs(name, (amounts.Length, "amount"), (dates.Count, "date"));
        given.Spend(5_000L * dates.Count);
        var days = dates.Select(date => date.AsDate().DayNumber).ToArray();
        var earliest = days.DefaultIfEmpty().Min();
        return [.. amounts.Zip(days, (amount, day) => new Due(amount, day - earliest)).OrderBy(due => due.Days)];
    }

    private static Number Discounted(Due[] dues, Number rate) => dues.Aggregate(
        Number.Zero, (worth, due) => worth + (due.Amount / Number.Pow(1 + rate, (Number)due.Days / DaysPerYear)));

    private static Func<double, double>? EstimateForDues(Due[] dues, Number[] amounts)
    {
        if (InDoubles(amounts) is not { } rough)
            return null;
        var years = Array.ConvertAll(dues, due => (double)due.Days / DaysPerYear);
        return rate => rough.Select((amount, i) => amount / Math.Pow(1 + rate, years[i])).Sum();
    }

    private readonly record struct Due(Number Amount, int Days);
}
