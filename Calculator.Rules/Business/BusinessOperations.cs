namespace Calculator.Rules;

/// <summary>
/// Rounding, money, dates and text, with the names, argument order, defaults and signs of a spreadsheet. Rule sets and
/// the command have them by default. Each <see cref="Operation.GivesWay"/> to a name of the user's.
/// </summary>
public static partial class BusinessOperations
{
    private const int LargestCount = 1_000_000_000;

    /// <summary>
    /// All of them, in the order of the reference. Every example is a formula that gives <c>true</c>.
    /// </summary>
    public static IReadOnlyList<Operation> All { get; } =
        [.. Rounding(), .. Money(), .. Dates(), .. Texts(), .. Others()];

    private static Operation Make(
        string name, Arity arity, Func<Arguments, Value> function, string description, string example) =>
        new(name, arity, description, example, function) { GivesWay = true };

    private static Number Optional(Arguments given, int index, Number fallback = default) =>
        index < given.Count ? given.NumberAt(index) : fallback;

    private static IReadOnlyList<Value> ItemsOf(Value value) => value.Kind == ValueKind.List ? value.AsList() : [value];

    // A spreadsheet drops the decimals of a count. One beyond a billion is as good as a billion for all of these.
    private static int Count(Number x) => (int)Number.Max(-LargestCount, Number.Min(x, LargestCount));
}
