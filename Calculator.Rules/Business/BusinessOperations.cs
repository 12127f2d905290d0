namespace Calculator.Rules;

/// <summary>
/// Rounding, money, dates and text, with the names, argument order, defaults and signs of a spreadsheet. Rule sets and the
/// command have them by default. Each <see cref="Operation.GivesWay"/> to a name of the user's.
/// </summary>
public static partial class BusinessOperations
{
    /// <summary>All of them, in the order of the reference. Every example is a formula that gives <c>true</c>.</summary>
    public static IReadOnlyList<Operation> All { get; } = [.. Rounding(), .. Money(), .. Dates(), .. Texts(), .. Others()];

    private static Operation[] Rounding() =>
    [
        Make("roundup", 1, 2, "Rounds away from zero, to a number of decimals.", "roundup(-2.11, 1) == -2.2",
            given => given.NumberAt(0) is var x && x.Sign < 0
                ? Number.Round(x, Decimals(given), MidpointRounding.ToNegativeInfinity)
                : Number.Round(x, Decimals(given), MidpointRounding.ToPositiveInfinity)),
        Make("rounddown", 1, 2, "Rounds toward zero, to a number of decimals.", "rounddown(1299, -2) == 1200",
            given => Number.Round(given.NumberAt(0), Decimals(given), MidpointRounding.ToZero)),
        Make("mround", 2, 2, "The nearest multiple of a step. Halves go away from zero.", "mround(1.325, 0.05) == 1.35",
            given => NearestMultiple(given.NumberAt(0), given.NumberAt(1))),
        Make("clamp", 3, 3, "A number, kept between a lowest and a highest value.", "clamp(12, 0, 10) == 10",
            given => Clamp(given.NumberAt(0), given.NumberAt(1), given.NumberAt(2))),
    ];

    private static Operation[] Others() =>
    [
        Make("lookup", 3, 3, "The result for the highest of some rising thresholds that a number or date reaches.", "lookup(12, {0, 10, 50}, {0, 5%, 10%}) == 5%", Lookup),
        new("iferror", Arity.Exactly(2), "The first argument, or the second if that fails. It never hides a limit.", "iferror(1/0, 0) == 0", IfError)
        {
            OnDemand = true,
            GivesWay = true,
        },
        new("solve", Arity.Exactly(3), "The x between two ends for which a formula is zero.", "solve(x^2 - 9, 0, 5) == 3", Solve) { Variable = "x", GivesWay = true },
    ];

    private static Operation Make(string name, int least, int most, string description, string example, Func<Arguments, Value> function) =>
        new(name, Arity.Between(least, most), description, example, function) { GivesWay = true };

    private static CalculatorException Undefined(string operation, string wanted) => new(ErrorKind.Undefined, $"{operation} is undefined here: it needs {wanted}.");

    private static CalculatorException Invalid(string why) => new(ErrorKind.InvalidParams, $"Given params are invalid. {why}");

    private static Number Optional(Arguments given, int index, Number fallback = default) => index < given.Count ? given.NumberAt(index) : fallback;

    private static IReadOnlyList<Value> ItemsOf(Value value) => value.Kind == ValueKind.List ? value.AsList() : [value];

    // A spreadsheet drops the decimals of a count. One beyond a billion is as good as a billion for all of these.
    private static int Count(Number x) => (int)Number.Max(-1_000_000_000, Number.Min(x, 1_000_000_000));

    private static int Decimals(Arguments given) => Count(Optional(given, 1));

    private static Number NearestMultiple(Number x, Number step) =>
        step.Sign == 0 ? 0 : x.Sign * step.Sign < 0 ? throw Undefined("mround", "a step with the sign of the number") : Number.Round(x / step) * step;

    private static Number Clamp(Number x, Number lowest, Number highest) =>
        lowest > highest ? throw Undefined("clamp", "a lowest value that is not above the highest") : Number.Max(lowest, Number.Min(x, highest));

    private static Value Lookup(Arguments given)
    {
        var (thresholds, results) = (given[1].AsList(), given[2].AsList());
        if (thresholds.Count != results.Count)
            throw Invalid($"lookup needs a result for each threshold, but has {thresholds.Count} thresholds and {results.Count} results.");
        var x = Resolved(given[0]);
        var keys = thresholds.Select(threshold => Key(Resolved(threshold))).ToList();
        if (keys.Zip(keys.Skip(1)).Any(pair => pair.First >= pair.Second))
            throw Invalid("The thresholds of lookup must rise from left to right.");
        var band = keys.FindLastIndex(key => key <= Key(x));
        return band >= 0 ? results[band] : throw Undefined("lookup", $"a value that reaches the first threshold, which {Brief.Of(x)} does not");

        Number Key(Value value) => x.Kind == ValueKind.Date ? value.AsDate().DayNumber : value.AsNumber();

        // Adding one thing to nothing reads a numeral or an ISO date.
        static Value Resolved(Value value) => value.Kind == ValueKind.Text ? StandardOperations.Add.Invoke(value) : value;
    }

    private static Value IfError(Arguments given)
    {
        try
        {
            return given[0];
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // The fallback runs outside this block, where the stack has been unwound.
        }

        return given[1];
    }

    private static Value Solve(Arguments given)
    {
        Number from = given.NumberAt(1), to = given.NumberAt(2);
        var formula = given.FunctionAt(0);
        return new RootFinder(x => formula(x).AsNumber()).Between(Number.Min(from, to), Number.Max(from, to))
            ?? throw Undefined("solve", $"a formula that passes through zero between {Brief.Of(from)} and {Brief.Of(to)}, with no pole or jump there");
    }
}
