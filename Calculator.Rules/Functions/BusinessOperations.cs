namespace Calculator.Rules;

/// <summary>
/// Rounding, money, dates, text and lists, with the names, argument order, defaults and signs of a spreadsheet. Rule
/// sets and the command have them by default. Each <see cref="Operation.GivesWay"/> to a name of the user's.
/// </summary>
public static partial class BusinessOperations
{
    private const int LargestCount = 1_000_000_000;

    /// <summary>
    /// All of them, in the order of the reference. Every example is a formula that gives <c>true</c>.
    /// </summary>
    public static IReadOnlyList<Operation> All { get; } =
    [
        .. Rounding(), .. Money(), .. DatedMoney(), .. Shares(), .. Dates(), .. Times(), .. Texts(), .. Searches(),
        .. Lists(), .. Others(),
    ];

    private static Operation Make(
        string name,
        Arity arity,
        Func<Arguments, Value> function,
        string description,
        string example,
        Func<ReadOnlySpan<Estimate>, Estimate>? estimation = null) =>
        new(name, arity, description, example, function) { GivesWay = true, IsBuiltIn = true, Estimation = estimation };

    private static Number Optional(Arguments given, int index, Number fallback = default) =>
        index < given.Count ? given.NumberAt(index) : fallback;

    private static IReadOnlyList<Value> ItemsOf(Value value) => value.Kind == ValueKind.List ? value.AsList() : [value];

    /// <summary>A list whose items are numbers, or text that stands for them.</summary>
    private static Number[] NumbersAt(Arguments given, int index)
    {
        var items = given[index].AsList();
        given.Spend(100L * items.Count);
        var read = items.Select(item => item.Kind == ValueKind.Text ? StandardOperations.Add.Invoke(item) : item);
        return [.. read.Select(item => item.AsNumber())];
    }

    /// <summary>For two lists that go together, item by item.</summary>
    private static void RequirePairs(string name, (int Count, string What) each, (int Count, string What) needed)
    {
        if (each.Count == needed.Count)
            return;
        var counts = $"{each.Count} {each.What}s and {needed.Count} {needed.What}s";
        throw Invalid($"{name} needs a {needed.What} for each {each.What}, but has {counts}.");
    }

    // A spreadsheet drops the decimals of a count. One beyond a billion is as good as a billion for all of these.
    private static int Count(Number x) => (int)Number.Max(-LargestCount, Number.Min(x, LargestCount));
}
