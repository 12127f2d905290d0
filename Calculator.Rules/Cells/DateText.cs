using System.Globalization;
using System.Text.RegularExpressions;

namespace Calculator.Rules.Cells;

/// <summary>A cell with the shape of a date as a spreadsheet saves one, and what it would mean in each order.</summary>
/// <param name="DayFirst">Null if there is no such day.</param>
/// <param name="MonthFirst">The same, and the same as the first if the cell's form leaves no choice.</param>
/// <param name="Time">What follows the date, if anything does.</param>
internal sealed partial record DateText(DateOnly? DayFirst, DateOnly? MonthFirst, string Time)
{
    private const string AnyTime = @"(,?\s+(?<time>[0-9]{1,2}:[0-9:]+(\s?[AaPp][Mm])?))?$";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly string[] WithMonthName =
        ["d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "MMM d, yyyy", "MMMM d, yyyy"];

    /// <summary>Whether points stand between its day, month and year, in that order or with the month first.</summary>
    public bool HasPoints { get; private init; }

    /// <summary>Whether it is a date even where the rules do not say that they want one, as <c>19. 4. 2026</c> is not.</summary>
    public bool IsEveryday { get; private init; } = true;

    /// <summary>Whether it shows that the file puts the day first. Null if it shows nothing.</summary>
    public bool? ShowsDayFirst => DayFirst.HasValue == MonthFirst.HasValue ? null : DayFirst.HasValue;

    public bool CanBeEither => DayFirst.HasValue && MonthFirst.HasValue && DayFirst != MonthFirst;

    /// <summary>Null for any other cell, an ISO date included.</summary>
    public static DateText? Read(string cell)
    {
        if (cell.Length is < 8 or > 32 || StartsAsIso(cell))
            return null;
        var tidy = cell.EndsWith('.') || cell.Contains(". ", StringComparison.Ordinal) ? SparePoints().Replace(cell, "") : cell;
        if (YearLast().Match(tidy) is { Success: true } last)
        {
            var (year, one, other) = (last.Groups["year"], last.Groups["first"], last.Groups["second"]);
            var dayFirst = DateOf(year, month: other, day: one);
            var monthFirst = DateOf(year, month: one, day: other);
            var hasPoints = last.Groups["mark"].ValueSpan is ".";
            var isEveryday = tidy == cell && !(hasPoints && dayFirst is null);
            return new DateText(dayFirst, monthFirst, last.Groups["time"].Value) { HasPoints = hasPoints, IsEveryday = isEveryday };
        }

        if (YearFirst().Match(tidy) is { Success: true } first)
        {
            var date = DateOf(first.Groups["year"], first.Groups["month"], first.Groups["day"]);
            return new DateText(date, date, first.Groups["time"].Value) { IsEveryday = tidy == cell };
        }

        var mayHaveName = char.IsAsciiDigit(cell[^1]) && cell.AsSpan().ContainsAny(' ', '-') && cell.Any(char.IsLetter);
        if (!mayHaveName || !DateOnly.TryParseExact(cell, WithMonthName, Invariant, default, out var named))
            return null;
        return new DateText(named, named, "");
    }

    /// <summary>Most dates do, and are quicker told so than held against the patterns of amounts and of other dates.</summary>
    public static bool StartsAsIso(string cell) =>
        cell is [_, _, _, _, '-', >= '0' and <= '9', ..] && !cell.AsSpan(0, 4).ContainsAnyExceptInRange('0', '9');

    public static bool HasShortYear(string cell) => cell.Length is >= 6 and <= 8 && ShortYear().IsMatch(cell);

    /// <summary>The date, or with a time the ISO text of a timestamp. Null if there is no such day or time.</summary>
    public Value? ToValue(bool dayFirst)
    {
        if ((dayFirst ? DayFirst : MonthFirst) is not { } date)
            return default(Value?);
        if (Time.Length == 0)
            return date;
        if (!TimeOnly.TryParse(Time, Invariant, out var time))
            return default(Value?);
        return date.ToDateTime(time).ToString("s", Invariant);
    }

    private static DateOnly? DateOf(Group year, Group month, Group day)
    {
        var (y, m, d) = (int.Parse(year.ValueSpan, Invariant), int.Parse(month.ValueSpan, Invariant), int.Parse(day.ValueSpan, Invariant));
        var exists = y >= 1 && m is >= 1 and <= 12 && d >= 1 && d <= DateTime.DaysInMonth(y, m);
        return exists ? new DateOnly(y, m, d) : null;
    }

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})(?<mark>[./-])(?<second>[0-9]{1,2})\k<mark>(?<year>[0-9]{4})" + AnyTime)]
    private static partial Regex YearLast();

    [GeneratedRegex(@"^(?<year>[0-9]{4})(?<mark>[./])(?<month>[0-9]{1,2})\k<mark>(?<day>[0-9]{1,2})" + AnyTime)]
    private static partial Regex YearFirst();

    // The blanks and the last point of 2026. 04. 19.
    [GeneratedRegex(@"(?<=^[0-9]+\.( ?[0-9]+\.)?) |(?<=^([0-9]+\. ?){2}[0-9]+)\.(?=$| )")]
    private static partial Regex SparePoints();

    [GeneratedRegex(@"^([0-9]{1,2}/[0-9]{1,2}/|[0-3][0-9]\.[01][0-9]\.)[0-9]{2}$")]
    private static partial Regex ShortYear();
}
