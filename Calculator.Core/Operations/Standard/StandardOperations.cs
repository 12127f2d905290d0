namespace Calculator.Core;

/// <summary>
/// The operations that a calculator starts with, along with <see cref="Plot.Operation"/>. Each works on its own too.
/// Every example is a formula that gives <c>true</c>.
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
    ];

    private static Operation Unary(string name, string description, string example, Func<Number, Number> function) =>
        new(name, Arity.Exactly(1), description, example, given => function(given.NumberAt(0)));

    private static Operation Binary(string name, string description, string example, Func<Number, Number, Number> function) =>
        new(name, Arity.Exactly(2), description, example, given => function(given.NumberAt(0), given.NumberAt(1)));

    private static Operation Fold(string name, string description, string example, Func<Number, Number, Number> step) =>
        new(name, Arity.AtLeast(1), description, example, given =>
        {
            var result = given.NumberAt(0);
            for (var i = 1; i < given.Count; i++)
                result = step(result, given.NumberAt(i));
            return result;
        });

    private static Number Whole(Number x, string what) =>
        x.IsInteger ? x : throw Fail.InvalidParams($"{what} must be whole, not {x.Brief}.");
}
