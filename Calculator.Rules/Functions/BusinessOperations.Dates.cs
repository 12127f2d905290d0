using Calculator.Rules.Functions;
using Calculator.Rules.Text;

namespace Calculator.Rules;

public static partial class BusinessOperations
{
    private static Operation[] Dates() =>
    [
        Make("year", Arity.Exactly(1), given => given[0].AsDate().Year,
            "The year of a date.",
            """year("2026-12-19") == 2026"""),
        Make("month", Arity.Exactly(1), given => given[0].AsDate().Month,
            "The month of a date, from 1 to 12.",
            """month("2026-12-19") == 12"""),
        Make("day", Arity.Exactly(1), given => given[0].AsDate().Day,
            "The day of the month.",
            """day("2026-12-19") == 19"""),
        Make("weekday", Arity.Between(1, 2), Weekday,
            "The day of the week, from 1 for Sunday. With 2 after it Monday is 1, and with 3 Monday is 0.",
            """weekday("2026-12-19") == 7"""),
        Make("edate", Arity.Exactly(2), given => MonthsLater(given, "edate"),
            "The date some months later, or the end of that month if it is shorter.",
            """edate("2024-01-31", 1) == date(2024, 2, 29)"""),
        Make("eomonth", Arity.Exactly(2), given => EndOfMonth(MonthsLater(given, "eomonth")),
            "The last day of the month, some months later.",
            """eomonth("2026-12-19", 2) == date(2027, 2, 28)"""),
        Make("datedif", Arity.Exactly(3), given => Difference(given[0].AsDate(), given[1].AsDate(), given.TextAt(2)),
            "The whole years (Y), months (M) or days (D) from one date to another, or what is left over (YM, YD, MD).",
            """datedif("2000-02-29", "2026-02-28", "Y") == 25"""),
        Make("networkdays", Arity.Between(2, 3), WorkingDays,
            "The days from Monday to Friday between two dates, both included. A list of holidays may follow.",
            """networkdays("2026-12-21", "2026-12-31", {"2026-12-25"}) == 8"""),
        Make("workday", Arity.Between(2, 3), WorkingDayAfter,
            "The date some days from Monday to Friday later, or earlier. A list of holidays may follow.",
            """workday("2026-12-24", 1, {"2026-12-25"}) == date(2026, 12, 28)"""),
        Make("yearfrac", Arity.Between(2, 3), YearFraction,
            "The years between two dates. "
            + "A basis may follow: 0 US 30/360, 1 actual, 2 over 360, 3 over 365, 4 30E/360.",
            """yearfrac("2026-01-01", "2026-07-01") == 0.5"""),
    ];

    // Day number 0 was a Monday.
    private static int DaysSinceMonday(int dayNumber) => dayNumber % 7;

    private static bool IsWeekday(int dayNumber) => DaysSinceMonday(dayNumber) < 5;

    private static int WeekdaysBefore(int dayNumber) => (dayNumber / 7 * 5) + Math.Min(DaysSinceMonday(dayNumber), 5);

    private static Value Weekday(Arguments given)
    {
        var date = given[0].AsDate();
        var sinceMonday = DaysSinceMonday(date.DayNumber);
        var numbering = Count(Optional(given, 1, fallback: 1));
        return numbering switch
        {
            1 => (int)date.DayOfWeek + 1,
            2 => sinceMonday + 1,
            3 => sinceMonday,

            // With 11 the week starts on Monday, with 12 on Tuesday, and so on.
            >= 11 and <= 17 => ((sinceMonday + 7 - (numbering - 11)) % 7) + 1,
            _ => throw Undefined("weekday", "the numbering 1, 2, 3, or 11 to 17"),
        };
    }

    private static int MonthNumber(DateOnly date) => (date.Year * 12) + date.Month;

    private static DateOnly MonthsLater(Arguments given, string name)
    {
        var date = given[0].AsDate();
        var months = Count(given.NumberAt(1));
        var month = MonthNumber(date) + months;
        if (month < MonthNumber(DateOnly.MinValue) || month > MonthNumber(DateOnly.MaxValue))
            throw Undefined(name, "a result in the years 1 to 9999");
        return date.AddMonths(months);
    }

    private static DateOnly EndOfMonth(DateOnly date) =>
        new(date.Year, date.Month, DateTime.DaysInMonth(date.Year, date.Month));

    private static int Difference(DateOnly from, DateOnly to, string unit)
    {
        if (from > to)
            throw Undefined("datedif", "the earlier date first");
        var isLastMonthShort = to.Day < from.Day;
        var months = MonthNumber(to) - MonthNumber(from) - (isLastMonthShort ? 1 : 0);
        return unit.ToUpperInvariant() switch
        {
            "Y" => months / 12,
            "M" => months,
            "D" => to.DayNumber - from.DayNumber,
            "YM" => months % 12,
            "YD" => to.DayNumber - from.AddYears(months / 12).DayNumber,
            "MD" => to.DayNumber - from.AddMonths(months).DayNumber,
            _ => throw Invalid($"The unit of datedif is Y, M, D, YM, YD or MD, not {ValueWriter.InMessage(unit)}."),
        };
    }

    private static Value WorkingDays(Arguments given)
    {
        var from = given[0].AsDate().DayNumber;
        var to = given[1].AsDate().DayNumber;
        var first = Math.Min(from, to);
        var last = Math.Max(from, to);
        var lost = HolidaysAt(given, 2).Count(day => day >= first && day <= last && IsWeekday(day));
        var count = WeekdaysBefore(last + 1) - WeekdaysBefore(first) - lost;
        return from <= to ? count : -count;
    }

    private static Value WorkingDayAfter(Arguments given)
    {
        var day = given[0].AsDate().DayNumber;
        var count = Count(given.NumberAt(1));
        var holidays = HolidaysAt(given, 2);
        given.Spend(20L * Math.Min(Math.Abs(count), DateOnly.MaxValue.DayNumber));
        for (var left = Math.Abs(count); left > 0;)
        {
            day += Math.Sign(count);
            if (day < 0 || day > DateOnly.MaxValue.DayNumber)
                throw Undefined("workday", "a result in the years 1 to 9999");
            if (IsWeekday(day) && !holidays.Contains(day))
                left--;
        }

        return DateOnly.FromDayNumber(day);
    }

    private static Value YearFraction(Arguments given)
    {
        DateOnly[] dates = [given[0].AsDate(), given[1].AsDate()];
        return DayCount.Years(dates.Min(), dates.Max(), basis: Count(Optional(given, 2)));
    }

    /// <summary>The day numbers in an optional list of dates.</summary>
    private static HashSet<int> HolidaysAt(Arguments given, int index)
    {
        var holidays = index < given.Count ? ItemsOf(given[index]) : [];
        given.Spend(500L * holidays.Count);
        return [.. holidays.Select(holiday => holiday.AsDate().DayNumber)];
    }
}
