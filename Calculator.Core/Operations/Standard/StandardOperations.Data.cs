namespace Calculator.Core;

public static partial class StandardOperations
{
    public static Operation Count { get; } = Newer("count", Arity.AtLeast(1), "How many items there are.", "count({5, 12, 40}) == 3",
        given => given.Values.ToArray().Sum(value => value.Kind is ValueKind.List or ValueKind.Nothing ? (long)value.Items.Length : 1));

    public static Operation Any { get; } = Newer("any", Arity.AtLeast(1), "Whether at least one test holds.", "any(x > 10 for x in {5, 12})",
        given => Truths(given).Contains(true));

    public static Operation AllHold { get; } = Newer("all", Arity.AtLeast(1), "Whether every test holds.", "all(x > 1 for x in {5, 12})",
        given => !Truths(given).Contains(false));

    public static Operation Index { get; } = Newer("index", Arity.Exactly(2), "The item at a position in a list, counting from 1.", "index({5, 12, 40}, 2) == 12",
        given => Whole(given.NumberAt(1), "A position") is var position && position >= 1 && position <= given[0].Items.Length
            ? given[0].Items[(int)position - 1]
            : throw Fail.Undefined("index", $"a position in {given[0].Description}, counting from 1", position.Brief));

    public static Operation Date { get; } = Newer(
        "date", Arity.Between(1, 3), "A day, from its year, month and day, or from text.", """date(2026, 3, 18) - date("2026-01-01") == 76""",
        given => given.Count switch
        {
            1 => given[0].AsDate(),
            3 => DateOf(Whole(given.NumberAt(0), "A year"), Whole(given.NumberAt(1), "A month"), Whole(given.NumberAt(2), "A day")),
            _ => throw Fail.InvalidParams($"\"date\" takes a year, a month and a day, or one text."),
        });

    private static bool[] Truths(Arguments given) => Array.ConvertAll(given.Items().ToArray(), item => item.AsTruth());

    private static DateOnly DateOf(Number year, Number month, Number day) =>
        year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month)
            ? new DateOnly((int)year, (int)month, (int)day)
            : throw Fail.Undefined("date", "a day of the calendar, with the year first", $"year {year.Brief}, month {month.Brief}, day {day.Brief}");
}
