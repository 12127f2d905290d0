namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>count(list)</c>. Unlike a spreadsheet's, it counts every item, null and text too.</summary>
    public static Operation Count { get; } = Newer(
        "count", Arity.AtLeast(1), "How many items there are.", "count({5, 12, 40}) == 3", CountItems);

    /// <summary><c>any(tests)</c>. It is false for an empty list.</summary>
    public static Operation Any { get; } = Newer(
        "any",
        Arity.AtLeast(1),
        "Whether at least one test holds.",
        "any(x > 10 for x in {5, 12})",
        given => Truths(given).Contains(true));

    /// <summary><c>all(tests)</c>. It is true for an empty list.</summary>
    public static Operation AllHold { get; } = Newer(
        "all",
        Arity.AtLeast(1),
        "Whether every test holds.",
        "all(x > 1 for x in {5, 12})",
        given => !Truths(given).Contains(false));

    /// <summary>
    /// <c>index(list, position)</c>, counting from 1, or <c>index(record, "key")</c>. A position outside the list is
    /// undefined.
    /// </summary>
    public static Operation Index { get; } = Newer(
        "index",
        Arity.Exactly(2),
        "The item at a position in a list, counting from 1, or the field of a record that a text names.",
        "index({5, 12, 40}, 2) == 12",
        ItemAt);

    /// <summary><c>date(year, month, day)</c> or <c>date("2026-12-31")</c>. A 13th month does not roll over.</summary>
    public static Operation Date { get; } = Newer(
        "date",
        Arity.Between(1, 3),
        "A day, from its year, month and day, or from text.",
        """date(2026, 3, 18) - date("2026-01-01") == 76""",
        given => given.Count == 1 ? given[0].AsDate() : DateFromParts(given));

    /// <summary><c>count</c> of a loop whose items are worked out, and so may turn out to be tests.</summary>
    internal static Operation CountOfLoop { get; } = Count.With(CountWorkedOutItems);

    /// <summary><c>index</c> left of <c>??</c>, where a position past the end gives null.</summary>
    internal static Operation OptionalIndex { get; } = Index.With(ItemOrNullAt);

    internal static CalculatorException CountsTests() => new(
        ErrorKind.Ambiguous,
        "count would count every test, also those that fail. To count the items that pass, use \"where\", "
        + "as in count(x for x in list where x > 5).");

    private static Value CountWorkedOutItems(Arguments given)
    {
        var items = given[0].Items;
        var hasFalse = false;
        foreach (ref readonly var item in items)
            hasFalse |= item.IsTest && !item.AsTruth();
        return hasFalse ? throw CountsTests() : items.Length;
    }

    private static CalculatorException CountsRecord(Value record) => new(
        ErrorKind.Ambiguous,
        "count is given one record, where a list is usual. Name the list in it, as in count(order.lines), "
        + "and pick items with \"where\".")
    {
        Culprit = record,
    };

    // Null is refused as "no list", rather than counted as one item.
    private static Value CountItems(Arguments given)
    {
        if (given.Values is [{ Kind: ValueKind.Record } record])
            throw CountsRecord(record);
        long count = 0;
        foreach (ref readonly var value in given.Values)
            count += value.Kind is ValueKind.List or ValueKind.Nothing ? value.Items.Length : 1;
        return count;
    }

    private static bool[] Truths(Arguments given) => Array.ConvertAll(given.Items().ToArray(), item => item.AsTruth());

    private static Value ItemOrNullAt(Arguments given)
    {
        if (given.Values is [{ Kind: ValueKind.Record }, _] or [{ Kind: ValueKind.Nothing }, { Kind: ValueKind.Text }])
            return FieldAt(given, isOptional: true);
        return Whole(given.NumberAt(1), "A position") > given[0].Items.Length ? Value.Nothing : ItemAt(given);
    }

    // JSON has only text for keys, so a zone or a year stands for its digits.
    private static Value FieldAt(Arguments given, bool isOptional)
    {
        var key = given[1].IsSmall ? given[1].ToString("G40", CultureInfo.InvariantCulture) : given.TextAt(1);
        given.Spend(Cost.Call + (20L * key.Length));
        return Fields.Read(given[0], key, isOptional);
    }

    private static Value ItemAt(Arguments given)
    {
        var list = given[0];
        if (list.Kind == ValueKind.Record)
            return FieldAt(given, isOptional: false);
        var position = Whole(given.NumberAt(1), "A position");
        if (position < 1 || position > list.Items.Length)
            throw Fail.Undefined("index", $"a position in {list.Description}, counting from 1", position.Brief);
        return list.Items[(int)position - 1];
    }

    private static DateOnly DateFromParts(Arguments given)
    {
        if (given.Count != 3)
            throw Fail.InvalidParams($"\"date\" takes a year, a month and a day, or one text.");
        var year = Whole(given.NumberAt(0), "A year");
        var month = Whole(given.NumberAt(1), "A month");
        var day = Whole(given.NumberAt(2), "A day");
        var isMonth = year >= 1 && year <= 9999 && month >= 1 && month <= 12;
        if (!isMonth || day < 1 || day > DateTime.DaysInMonth((int)year, (int)month))
        {
            var parts = $"year {year.Brief}, month {month.Brief}, day {day.Brief}";
            throw Fail.Undefined("date", "a day of the calendar, with the year first", parts);
        }

        // The very first day is how people write "since always".
        var date = new DateOnly((int)year, (int)month, (int)day);
        return date.Year < 100 && date != DateOnly.MinValue ? throw ShortYear(date) : date;
    }

    private static CalculatorException ShortYear(DateOnly date) => Fail.Ambiguous(
        FormattableString.Invariant($"date({date.Year}, {date.Month}, {date.Day})"),
        FormattableString.Invariant($"Write date({date.Year + 2000}, {date.Month}, {date.Day}) with the whole year, ")
        + $"or date(\"{(Value)date}\") if it is meant as it stands.");
}
