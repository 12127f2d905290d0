namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>sqrt(2.25) == 1.5</c></summary>
    public static Operation Sqrt { get; } = Unary("sqrt", "The square root.", "sqrt(2.25) == 1.5", Number.Sqrt, Estimate.Sqrt);

    /// <summary><c>cbrt(-27) == -3</c></summary>
    public static Operation Cbrt { get; } = Unary("cbrt", "The cube root.", "cbrt(-27) == -3", Number.Cbrt);

    /// <summary><c>root(32, 5) == 2</c></summary>
    public static Operation Root { get; } = Binary(
        "root", "The root of the first argument whose degree is the second.", "root(32, 5) == 2", Number.Root);

    /// <summary><c>hypot(3, 4) == 5</c></summary>
    public static Operation Hypot { get; } = Binary(
        "hypot", "The long side of a right triangle with these short sides.", "hypot(3, 4) == 5", Number.Hypot);

    /// <summary><c>round(exp(2), 3) == 7.389</c></summary>
    public static Operation Exp { get; } = Unary("exp", "e raised to the argument.", "round(exp(2), 3) == 7.389", Number.Exp, Estimate.Exp);

    /// <summary><c>ln(e^3) == 3</c></summary>
    public static Operation Ln { get; } = Unary("ln", "The natural logarithm.", "ln(e^3) == 3", Number.Ln, Estimate.Ln);

    /// <summary><c>log(1000) == log(8, 2)</c></summary>
    public static Operation Log { get; } = new(
        "log", Arity.Between(1, 2), "The logarithm to base 10, or to the base that follows.", "log(1000) == log(8, 2)",
        given => given.Count == 1 ? Number.Log(given.NumberAt(0)) : Number.Log(given.NumberAt(0), given.NumberAt(1)))
    { Estimated = x => Estimate.Ln(x) / Estimate.Ln(new(10, 0)) };

    /// <summary><c>log2(1024) == 10</c></summary>
    public static Operation Log2 { get; } = Unary("log2", "The logarithm to base 2.", "log2(1024) == 10", Number.Log2, x => Estimate.Ln(x) / Estimate.Ln(new(2, 0)));
}
