namespace Calculator.Rules;

public static partial class BusinessOperations
{
    private static Operation[] Dates() =>
    [
        Make("year", 1, 1, "The year of a date.", """year("2026-12-19") == 2026""", given => given[0].AsDate().Year),
        Make("month", 1, 1, "The month of a date, from 1 to 12.", """month("2026-12-19") == 12""", given => given[0].AsDate().Month),
        Make("day", 1, 1, "The day of the month.", """day("2026-12-19") == 19""", given => given[0].AsDate().Day),
        Make("weekday", 1, 2, "The day of the week, from 1 for Sunday. With 2 after it Monday is 1, and with 3 Monday is 0.", """weekday("2026-12-19") == 7""",
            given => Weekday(given[0].AsDate(), Count(Optional(given, 1, 1)))),
        Make("edate", 2, 2, "The date some months later, or the end of that month if it is shorter.", """edate("2024-01-31", 1) == date(2024, 2, 29)""",
            given => MonthsLater(given, "edate")),
        Make("eomonth", 2, 2, "The last day of the month, some months later.", """eomonth("2026-12-19", 2) == date(2027, 2, 28)""",
            given => MonthsLater(given, "eomonth") is var date ? new DateOnly(date.Year, date.Month, DateTime.DaysInMonth(date.Year, date.Month)) : default),
        Make("datedif", 3, 3, "The whole years (Y), months (M) or days (D) from one date to another, or what is left over (YM, YD, MD).",
            """datedif("2000-02-29", "2026-02-28", "Y") == 25""", given => Difference(given[0].AsDate(), given[1].AsDate(), given.TextAt(2))),
        Make("networkdays", 2, 3, "The days from Monday to Friday between two dates, both included. A list of holidays may follow.",
            """networkdays("2026-12-21", "2026-12-31", {"2026-12-25"}) == 8""", WorkingDays),
    ];

    private static int Weekday(DateOnly date, int numbering) => numbering switch
    {
        1 => (int)date.DayOfWeek + 1,
        2 or 3 => (date.DayNumber % 7) + 3 - numbering,
        >= 11 and <= 17 => ((date.DayNumber + 18 - numbering) % 7) + 1,
        _ => throw Undefined("weekday", "the numbering 1, 2, 3, or 11 to 17"),
    };

    private static DateOnly MonthsLater(Arguments given, string name)
    {
        var (date, months) = (given[0].AsDate(), Count(given.NumberAt(1)));
        return (date.Year * 12) + date.Month - 1 + months is >= 12 and < 120_000 ? date.AddMonths(months) : throw Undefined(name, "a result in the years 1 to 9999");
    }

    private static int Difference(DateOnly from, DateOnly to, string unit)
    {
        if (from > to)
            throw Undefined("datedif", "the earlier date first");
        var months = ((to.Year - from.Year) * 12) + to.Month - from.Month - (to.Day < from.Day ? 1 : 0);

        // This is how Excel counts MD. After the 30th or 31st that can be negative, and then it counts from the end of February.
        var days = to.Day - from.Day + (to.Day < from.Day ? to.AddDays(-to.Day).Day : 0);
        return unit.ToUpperInvariant() switch
        {
            "Y" => months / 12,
            "M" => months,
            "D" => to.DayNumber - from.DayNumber,
            "YM" => months % 12,
            "YD" => to.DayNumber - from.AddYears(months / 12).DayNumber,
            "MD" => days >= 0 ? days : to.Day,
            _ => throw Invalid($"The unit of datedif is Y, M, D, YM, YD or MD, not {Brief.Of(unit)}."),
        };
    }

    private static Value WorkingDays(Arguments given)
    {
        int from = given[0].AsDate().DayNumber, to = given[1].AsDate().DayNumber;
        int first = Math.Min(from, to), last = Math.Max(from, to);
        var holidays = given.Count < 3 ? [] : ItemsOf(given[2]);
        given.Spend(500L * holidays.Count);
        var lost = holidays.Select(holiday => holiday.AsDate().DayNumber).Distinct().Count(day => day >= first && day <= last && day % 7 < 5);
        return (Before(last + 1) - Before(first) - lost) * (from <= to ? 1 : -1);

        // Day 0 was a Monday.
        static int Before(int day) => (day / 7 * 5) + Math.Min(day % 7, 5);
    }
}
