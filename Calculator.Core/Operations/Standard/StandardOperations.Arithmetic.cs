namespace Calculator.Core;

public static partial class StandardOperations
{
    public static Operation Add { get; } = Fold("add", "Adds its arguments.", "add(1, 2, 3, 4) == 10", Arithmetic.Add);
    public static Operation Subtract { get; } = Fold("subtract", "Takes each later argument from the first.", "subtract(100, 20, 10) == 70", Arithmetic.Subtract);
    public static Operation Multiply { get; } = Fold("multiply", "Multiplies its arguments.", "multiply(2, 3, 4) == 24", Arithmetic.Multiply);
    public static Operation Divide { get; } = Fold("divide", "Divides the first argument by each later one.", "divide(12, 2, 3) == 2", Arithmetic.Divide);
    public static Operation Mod { get; } = Binary("mod", "The remainder of a division, with the sign of the divisor.", "mod(-25, 4) == 3", Number.Mod);

    public static Operation Power { get; } = new("power", Arity.Exactly(2), "The first argument raised to the second.", "power(2, 10) == 1024",
        given => Operators.Apply(given[0], Arithmetic.Power, given[1], given.Caller));

    public static Operation Abs { get; } = Unary("abs", "The distance from zero.", "abs(-7.5) == 7.5", Number.Abs, Estimate.Abs);
    public static Operation Sign { get; } = Unary("sign", "-1 below zero, 0 at zero and 1 above.", "sign(-7.5) == -1", x => x.Sign);

    public static Operation Gcd { get; } = Many("gcd", "The greatest whole number that divides every argument.", "gcd(12, 18) == 6",
        given => WholeArguments(given).Aggregate((Number)0, WholeNumbers.Gcd));

    public static Operation Lcm { get; } = Many("lcm", "The least whole number that every argument divides.", "lcm(4, 6) == 12",
        given => WholeArguments(given).Aggregate((Number)1, WholeNumbers.Lcm));

    public static Operation Factorial { get; } = Unary(
        "factorial", "The product of the whole numbers from 1 up to the argument.", "factorial(5) == 120", WholeNumbers.Factorial);

    public static Operation Choose { get; } = Binary(
        "choose", "In how many ways the second number of things can be picked from the first.", "choose(52, 5) == 2598960", WholeNumbers.Choose);

    private static Operation Fold(string name, string description, string example, Arithmetic sign) =>
        Many(name, description, example, given => Fold(given.Items(), sign, given.Caller, name));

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

    private static IEnumerable<Number> WholeArguments(Arguments given) => given.Numbers().Select(x => Whole(x, "Each argument"));
}
