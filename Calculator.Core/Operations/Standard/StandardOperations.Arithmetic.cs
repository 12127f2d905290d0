namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>add(1, 2, 3, 4) == 10</c></summary>
    public static Operation Add { get; } = Fold("add", "Adds its arguments.", "add(1, 2, 3, 4) == 10", (a, b) => a + b);

    /// <summary><c>subtract(100, 20, 10) == 70</c></summary>
    public static Operation Subtract { get; } = Fold(
        "subtract", "Takes each later argument from the first.", "subtract(100, 20, 10) == 70", (a, b) => a - b);

    /// <summary><c>multiply(2, 3, 4) == 24</c></summary>
    public static Operation Multiply { get; } = Fold("multiply", "Multiplies its arguments.", "multiply(2, 3, 4) == 24", (a, b) => a * b);

    /// <summary><c>divide(12, 2, 3) == 2</c></summary>
    public static Operation Divide { get; } = Fold(
        "divide", "Divides the first argument by each later one.", "divide(12, 2, 3) == 2", (a, b) => a / b);

    /// <summary><c>mod(-25, 4) == 3</c></summary>
    public static Operation Mod { get; } = Binary(
        "mod", "The remainder of a division, with the sign of the divisor.", "mod(-25, 4) == 3", Number.Mod);

    /// <summary><c>power(2, 10) == 1024</c></summary>
    public static Operation Power { get; } = Binary(
        "power", "The first argument raised to the second.", "power(2, 10) == 1024", Number.Pow);

    /// <summary><c>abs(-7.5) == 7.5</c></summary>
    public static Operation Abs { get; } = Unary("abs", "The distance from zero.", "abs(-7.5) == 7.5", Number.Abs);

    /// <summary><c>sign(-7.5) == -1</c></summary>
    public static Operation Sign { get; } = Unary("sign", "-1 below zero, 0 at zero and 1 above.", "sign(-7.5) == -1", x => x.Sign);

    /// <summary><c>if(2 &gt; 1, 10, 1/0) == 10</c></summary>
    public static Operation If { get; } = new(
        "if", Arity.Exactly(3), "The second argument if the test holds, or else the third. The other is not evaluated.", "if(2 > 1, 10, 1/0) == 10",
        given => given[given.TruthAt(0) ? 1 : 2])
    { OnDemand = true };
}
