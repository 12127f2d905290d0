namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>add(1, 2, 3, 4) == 10</c></summary>
    public static Operation Add { get; } = Fold("add", "Adds its arguments.", "add(1, 2, 3, 4) == 10", Arithmetic.Add);

    /// <summary><c>subtract(100, 20, 10) == 70</c></summary>
    public static Operation Subtract { get; } = Fold(
        "subtract", "Takes each later argument from the first.", "subtract(100, 20, 10) == 70", Arithmetic.Subtract);

    /// <summary><c>multiply(2, 3, 4) == 24</c></summary>
    public static Operation Multiply { get; } = Fold("multiply", "Multiplies its arguments.", "multiply(2, 3, 4) == 24", Arithmetic.Multiply);

    /// <summary><c>divide(12, 2, 3) == 2</c></summary>
    public static Operation Divide { get; } = Fold(
        "divide", "Divides the first argument by each later one.", "divide(12, 2, 3) == 2", Arithmetic.Divide);

    /// <summary><c>mod(-25, 4) == 3</c></summary>
    public static Operation Mod { get; } = Binary(
        "mod", "The remainder of a division, with the sign of the divisor.", "mod(-25, 4) == 3", Number.Mod);

    /// <summary><c>power(2, 10) == 1024</c></summary>
    public static Operation Power { get; } = new(
        "power", Arity.Exactly(2), "The first argument raised to the second.", "power(2, 10) == 1024",
        given => Operators.Apply(given[0], Arithmetic.Power, given[1], given.Caller));

    /// <summary><c>abs(-7.5) == 7.5</c></summary>
    public static Operation Abs { get; } = Unary("abs", "The distance from zero.", "abs(-7.5) == 7.5", Number.Abs, Estimate.Abs);

    /// <summary><c>sign(-7.5) == -1</c></summary>
    public static Operation Sign { get; } = Unary("sign", "-1 below zero, 0 at zero and 1 above.", "sign(-7.5) == -1", x => x.Sign);

    private static Operation Fold(string name, string description, string example, Arithmetic sign) =>
        new(name, Arity.AtLeast(1), description, example, given => Fold(given.Items(), sign, given.Caller, name));

    private static Value Fold(ReadOnlySpan<Value> items, Arithmetic sign, Caller caller, string name)
    {
        if (items.IsEmpty)
            return sign switch { Arithmetic.Add => 0, Arithmetic.Multiply => 1, _ => throw NoItems(name) };
        var result = Operand(items[0], caller);
        foreach (ref readonly var item in items[1..])
        {
            result = sign == Arithmetic.Add && result.IsSmall && item.IsSmall && result.Small + item.Small is { Fits: true } sum
                ? new Value(sum)
                : Operators.Apply(result, sign, item, caller);
        }

        return result;
    }

    private static Value Operand(in Value value, Caller caller) => caller.Resolve(value) is { Custom: not null } other ? other : caller.ToNumber(value);
}
