namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>add(a, b, …)</c>. A list stands for its items, and days may be added to a date.</summary>
    public static Operation Add { get; } = Many(
        "add", "Adds its arguments.", "add(1, 2, 3, 4) == 10", given => Fold(given, Arithmetic.Add));

    /// <summary><c>subtract(a, b, …)</c>, from left to right. One argument alone is itself, not negated.</summary>
    public static Operation Subtract { get; } = Many(
        "subtract",
        "Takes each later argument from the first.",
        "subtract(100, 20, 10) == 70",
        given => Fold(given, Arithmetic.Subtract));

    /// <summary><c>multiply(a, b, …)</c>. A list stands for its items, and the product of none is 1.</summary>
    public static Operation Multiply { get; } = Many(
        "multiply", "Multiplies its arguments.", "multiply(2, 3, 4) == 24", given => Fold(given, Arithmetic.Multiply));

    /// <summary><c>divide(a, b, …)</c>, from left to right and never truncated. A zero divisor is refused.</summary>
    public static Operation Divide { get; } = Many(
        "divide",
        "Divides the first argument by each later one.",
        "divide(12, 2, 3) == 2",
        given => Fold(given, Arithmetic.Divide));

    /// <summary><c>mod(a, b)</c>. Unlike C#'s <c>%</c>, it has the sign of the divisor.</summary>
    public static Operation Mod { get; } = Binary(
        "mod", "The remainder of a division, with the sign of the divisor.", "mod(-25, 4) == 3", Number.Mod);

    /// <summary><c>power(x, y)</c>, as <c>x^y</c>. 0^0 is 1, and odd roots of negatives are real.</summary>
    public static Operation Power { get; } = new(
        "power",
        Arity.Exactly(2),
        "The first argument raised to the second.",
        "power(2, 10) == 1024",
        given => Operators.Apply(given[0], Arithmetic.Power, given[1], given.Caller));

    /// <summary><c>abs(x)</c>: the number without its sign.</summary>
    public static Operation Abs { get; } = Unary(
        "abs", "The distance from zero.", "abs(-7.5) == 7.5", Number.Abs, Estimate.Abs);

    /// <summary><c>sign(x)</c>: −1, 0 or 1. It is 0 for an approximation that cannot be told from zero.</summary>
    public static Operation Sign { get; } = Unary(
        "sign", "-1 below zero, 0 at zero and 1 above.", "sign(-7.5) == -1", x => x.Sign);

    /// <summary><c>gcd(a, b, …)</c> of whole numbers. It is never negative, and 0 only if all are.</summary>
    public static Operation Gcd { get; } = Many(
        "gcd",
        "The greatest whole number that divides every argument.",
        "gcd(12, 18) == 6",
        given => WholeArguments(given).Aggregate(Number.Zero, WholeNumbers.Gcd));

    /// <summary><c>lcm(a, b, …)</c> of whole numbers. It is never negative, and 0 if any is.</summary>
    public static Operation Lcm { get; } = Many(
        "lcm",
        "The least whole number that every argument divides.",
        "lcm(4, 6) == 12",
        given => WholeArguments(given).Aggregate(Number.One, WholeNumbers.Lcm));

    /// <summary><c>factorial(n)</c>, as <c>n!</c>, for a whole number from 0 up. That of 0 is 1.</summary>
    public static Operation Factorial { get; } = Unary(
        "factorial",
        "The product of the whole numbers from 1 up to the argument.",
        "factorial(5) == 120",
        WholeNumbers.Factorial);

    /// <summary><c>choose(n, k)</c>: the binomial coefficient, not a spreadsheet's CHOOSE. 0 if k is over n.</summary>
    public static Operation Choose { get; } = Binary(
        "choose",
        "In how many ways the second number of things can be picked from the first.",
        "choose(52, 5) == 2598960",
        WholeNumbers.Choose);

    private static Value Fold(Arguments given, Arithmetic sign)
    {
        var items = given.Items();
        if (items.IsEmpty)
        {
            return sign switch
            {
                Arithmetic.Add => 0,
                Arithmetic.Multiply => 1,
                _ => throw NoItems(given),
            };
        }

        var result = Operand(items[0], given.Caller);
        foreach (ref readonly var item in items[1..])
        {
            // Long sums of everyday numbers are common enough for a quick way.
            var isQuick = sign == Arithmetic.Add && result.IsSmall && item.IsSmall;
            var sum = isQuick ? result.Small + item.Small : SmallFraction.NoFit;
            result = sum.Fits ? new Value(sum) : Operators.Apply(result, sign, item, given.Caller);
        }

        return result;
    }

    /// <summary>A number, a date or a custom value, read from text if need be.</summary>
    private static Value Operand(in Value value, Caller caller)
    {
        var resolved = caller.Resolve(value);
        return resolved.Custom is not null ? resolved : resolved.AsNumber();
    }

    private static IEnumerable<Number> WholeArguments(Arguments given) =>
        given.Numbers().Select(x => Whole(x, "Each argument"));
}
