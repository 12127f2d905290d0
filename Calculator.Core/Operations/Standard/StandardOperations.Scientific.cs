namespace Calculator.Core;

public static partial class StandardOperations
{
    public static Operation Sqrt { get; } = Unary("sqrt", "The square root.", "sqrt(2.25) == 1.5", Number.Sqrt, Estimate.Sqrt);
    public static Operation Cbrt { get; } = Unary("cbrt", "The cube root.", "cbrt(-27) == -3", Number.Cbrt);
    public static Operation Root { get; } = Binary("root", "The root of the first argument whose degree is the second.", "root(32, 5) == 2", Number.Root);
    public static Operation Hypot { get; } = Binary("hypot", "The long side of a right triangle with these short sides.", "hypot(3, 4) == 5", Number.Hypot);
    public static Operation Exp { get; } = Unary("exp", "e raised to the argument.", "round(exp(2), 3) == 7.389", Number.Exp, Estimate.Exp);
    public static Operation Ln { get; } = Unary("ln", "The natural logarithm.", "ln(e^3) == 3", Number.Ln, Estimate.Ln);

    public static Operation Log { get; } = new("log", Arity.Between(1, 2), "The logarithm to base 10, or to the base that follows.", "log(1000) == log(8, 2)",
        given => given.Count == 1 ? Number.Log(given.NumberAt(0)) : Number.Log(given.NumberAt(0), given.NumberAt(1)))
    { Estimated = x => Estimate.Ln(x) / Estimate.Ln(new(10, 0)) };

    public static Operation Log2 { get; } = Unary("log2", "The logarithm to base 2.", "log2(1024) == 10", Number.Log2, x => Estimate.Ln(x) / Estimate.Ln(new(2, 0)));
    public static Operation Sin { get; } = Unary("sin", "The sine of an angle in radians.", "sin(30°) == 0.5", Number.Sin);
    public static Operation Cos { get; } = Unary("cos", "The cosine of an angle in radians.", "cos(pi) == -1", Number.Cos);
    public static Operation Tan { get; } = Unary("tan", "The tangent of an angle in radians.", "tan(45°) == 1", Number.Tan);
    public static Operation Asin { get; } = Unary("asin", "The angle with this sine, from -pi/2 to pi/2.", "asin(0.5) == 30°", Number.Asin);
    public static Operation Acos { get; } = Unary("acos", "The angle with this cosine, from 0 to pi.", "acos(0.5) == 60°", Number.Acos);
    public static Operation Atan { get; } = Unary("atan", "The angle with this tangent, between -pi/2 and pi/2.", "atan(1) == 45°", Number.Atan);

    public static Operation Atan2 { get; } = Binary(
        "atan2", "The angle of a point, given as y and then x, from -pi to pi.", "atan2(1, -1) == 135°", Number.Atan2);

    public static Operation Degrees { get; } = Unary("degrees", "Turns radians into degrees.", "degrees(pi) == 180", Number.Degrees);
    public static Operation Radians { get; } = Unary("radians", "Turns degrees into radians.", "radians(180) == pi", Number.Radians);
    public static Operation Sinh { get; } = Unary("sinh", "The hyperbolic sine.", "sinh(ln(2)) == 0.75", Number.Sinh);
    public static Operation Cosh { get; } = Unary("cosh", "The hyperbolic cosine.", "cosh(ln(2)) == 1.25", Number.Cosh);
    public static Operation Tanh { get; } = Unary("tanh", "The hyperbolic tangent.", "tanh(ln(2)) == 0.6", Number.Tanh);
    public static Operation Asinh { get; } = Unary("asinh", "The inverse hyperbolic sine.", "asinh(0.75) == ln(2)", Number.Asinh);
    public static Operation Acosh { get; } = Unary("acosh", "The inverse hyperbolic cosine.", "acosh(1.25) == ln(2)", Number.Acosh);
    public static Operation Atanh { get; } = Unary("atanh", "The inverse hyperbolic tangent.", "atanh(0.6) == ln(2)", Number.Atanh);
}
