namespace Calculator.Core;

/// <summary>
/// The operations that a calculator starts with, along with <see cref="Plot.Operation"/>. Each works on its own too.
/// Each describes itself, and its example is a formula that gives <c>true</c>.
/// </summary>
public static partial class StandardOperations
{
    /// <summary>All of them, in the order of the reference.</summary>
    public static IReadOnlyList<Operation> All =>
    [
        Add, Subtract, Multiply, Divide, Mod, Power, Abs, Sign, If,
        Round, RoundEven, Floor, Ceil, Trunc,
        Gcd, Lcm, Factorial, Choose,
        Min, Max, Sum, Mean, Median, Variance, Stdev,
        Sqrt, Cbrt, Root, Hypot, Exp, Ln, Log, Log2,
        Sin, Cos, Tan, Asin, Acos, Atan, Atan2, Degrees, Radians,
        Sinh, Cosh, Tanh, Asinh, Acosh, Atanh,
        Ifs, Switch, Coalesce, Count, Any, AllHold, Index, Date, .. OtherNames,
    ];

    private static Operation[] OtherNames => field ??=
    [
        Power.Also("pow"),
        Ceil.Also("ceiling"),
        Trunc.Also("truncate"),
        Mean.Also("average"),
        Mean.Also("avg"),
        new("log10", Arity.Exactly(1), "The logarithm to base 10.", "log10(1000) == 3", Logarithm)
        {
            GivesWay = true,
            Estimated = Log.Estimated,
        },
    ];

    private static HashSet<Operation> AsSet => field ??= [.. All];

    /// <summary>All of them and yours, for a <see cref="Formula"/> or a calculator.</summary>
    public static IReadOnlyList<Operation> With(params IEnumerable<Operation> operations) => [.. All, .. operations];

    internal static bool Include(Operation operation) => AsSet.Contains(operation);

    /// <summary>An operation that came after the first release, whose name users may already have taken.</summary>
    private static Operation Newer(
        string name, Arity arity, string description, string example, Func<Arguments, Value> function) =>
        new(name, arity, description, example, function) { GivesWay = true };

    private static Operation Many(string name, string description, string example, Func<Arguments, Value> function) =>
        new(name, Arity.AtLeast(1), description, example, function);

    private static Operation Unary(
        string name,
        string description,
        string example,
        Func<Number, Number> function,
        Func<Estimate, Estimate>? estimated = null) =>
        new(name, Arity.Exactly(1), description, example, given => function(given.NumberAt(0)))
        {
            Estimated = estimated,
        };

    private static Operation Binary(
        string name, string description, string example, Func<Number, Number, Number> function) =>
        new(name, Arity.Exactly(2), description, example, given => function(given.NumberAt(0), given.NumberAt(1)));

    private static CalculatorException NoItems(Arguments given) =>
        Fail.Undefined(given.Operation.Name, "at least one item", "an empty list");

    private static Number Whole(Number x, string what) =>
        x.IsInteger ? x : throw Fail.InvalidParams($"{what} must be whole, not {x.Brief}.");
}
