namespace Calculator.Rules.Functions;

/// <summary>The five ways in which a spreadsheet counts the years from one day to a later one.</summary>
internal static class DayCount
{
    public static Number Years(DateOnly from, DateOnly to, int basis)
    {
        Number days = to.DayNumber - from.DayNumber;
        return basis switch
        {
            0 => InEqualMonths(from, to, AmericanDays(from, to)),
            1 => days / YearLength(from, to),
            2 => days / 360,
            3 => days / 365,
            4 => InEqualMonths(from, to, (Math.Min(from.Day, 30), Math.Min(to.Day, 30))),
            _ => throw Undefined("yearfrac", "a basis from 0 to 4"),
        };
    }

    private static Number InEqualMonths(DateOnly from, DateOnly to, (int From, int To) days) =>
        (Number)((360 * (to.Year - from.Year)) + (30 * (to.Month - from.Month)) + days.To - days.From) / 360;

    private static (int From, int To) AmericanDays(DateOnly from, DateOnly to)
    {
        if (from.Day >= 30)
            return (30, Math.Min(to.Day, 30));
        if (!EndsFebruary(from))
            return (from.Day, to.Day);
        return (30, EndsFebruary(to) ? 30 : to.Day);
    }

    private static bool EndsFebruary(DateOnly date) => date.Month == 2 && date.AddDays(1).Month == 3;

    private static Number YearLength(DateOnly from, DateOnly to)
    {
        var endsWithinYear = to.Year == from.Year + 1 && (to.Month, to.Day).CompareTo((from.Month, from.Day)) <= 0;
        if (endsWithinYear)
            return HasLeapDay(from.Year) || HasLeapDay(to.Year) ? 366 : 365;

        // The mean of all the years that it touches.
        var days = new DateOnly(to.Year, 12, 31).DayNumber - new DateOnly(from.Year, 1, 1).DayNumber + 1;
        return (Number)days / (to.Year - from.Year + 1);

        bool HasLeapDay(int year) =>
            DateTime.IsLeapYear(year) && new DateOnly(year, 2, 29) is var day && day >= from && day <= to;
    }
}
