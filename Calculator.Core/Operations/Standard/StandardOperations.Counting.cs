namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>gcd(12, 18) == 6</c></summary>
    public static Operation Gcd { get; } = new(
        "gcd", Arity.AtLeast(1), "The greatest whole number that divides every argument.", "gcd(12, 18) == 6",
        given => WholeArguments(given).Aggregate((Number)0, WholeNumbers.Gcd));

    /// <summary><c>lcm(4, 6) == 12</c></summary>
    public static Operation Lcm { get; } = new(
        "lcm", Arity.AtLeast(1), "The least whole number that every argument divides.", "lcm(4, 6) == 12",
        given => WholeArguments(given).Aggregate((Number)1, WholeNumbers.Lcm));

    /// <summary><c>factorial(5) == 120</c></summary>
    public static Operation Factorial { get; } = Unary(
        "factorial", "The product of the whole numbers from 1 up to the argument.", "factorial(5) == 120", WholeNumbers.Factorial);

    /// <summary><c>choose(52, 5) == 2598960</c></summary>
    public static Operation Choose { get; } = Binary(
        "choose", "In how many ways the second number of things can be picked from the first.", "choose(52, 5) == 2598960", WholeNumbers.Choose);

    private static IEnumerable<Number> WholeArguments(Arguments given) => given.Numbers().Select(x => Whole(x, "Each argument"));
}
