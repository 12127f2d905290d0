namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>sin(30°) == 0.5</c></summary>
    public static Operation Sin { get; } = Unary("sin", "The sine of an angle in radians.", "sin(30°) == 0.5", Number.Sin);

    /// <summary><c>cos(pi) == -1</c></summary>
    public static Operation Cos { get; } = Unary("cos", "The cosine of an angle in radians.", "cos(pi) == -1", Number.Cos);

    /// <summary><c>tan(45°) == 1</c></summary>
    public static Operation Tan { get; } = Unary("tan", "The tangent of an angle in radians.", "tan(45°) == 1", Number.Tan);

    /// <summary><c>asin(0.5) == 30°</c></summary>
    public static Operation Asin { get; } = Unary("asin", "The angle with this sine, from -pi/2 to pi/2.", "asin(0.5) == 30°", Number.Asin);

    /// <summary><c>acos(0.5) == 60°</c></summary>
    public static Operation Acos { get; } = Unary("acos", "The angle with this cosine, from 0 to pi.", "acos(0.5) == 60°", Number.Acos);

    /// <summary><c>atan(1) == 45°</c></summary>
    public static Operation Atan { get; } = Unary(
        "atan", "The angle with this tangent, between -pi/2 and pi/2.", "atan(1) == 45°", Number.Atan);

    /// <summary><c>atan2(1, -1) == 135°</c></summary>
    public static Operation Atan2 { get; } = Binary(
        "atan2", "The angle of a point, given as y and then x, from -pi to pi.", "atan2(1, -1) == 135°", Number.Atan2);

    /// <summary><c>degrees(pi) == 180</c></summary>
    public static Operation Degrees { get; } = Unary("degrees", "Turns radians into degrees.", "degrees(pi) == 180", Number.Degrees);

    /// <summary><c>radians(180) == pi</c></summary>
    public static Operation Radians { get; } = Unary("radians", "Turns degrees into radians.", "radians(180) == pi", Number.Radians);

    /// <summary><c>sinh(ln(2)) == 0.75</c></summary>
    public static Operation Sinh { get; } = Unary("sinh", "The hyperbolic sine.", "sinh(ln(2)) == 0.75", Number.Sinh);

    /// <summary><c>cosh(ln(2)) == 1.25</c></summary>
    public static Operation Cosh { get; } = Unary("cosh", "The hyperbolic cosine.", "cosh(ln(2)) == 1.25", Number.Cosh);

    /// <summary><c>tanh(ln(2)) == 0.6</c></summary>
    public static Operation Tanh { get; } = Unary("tanh", "The hyperbolic tangent.", "tanh(ln(2)) == 0.6", Number.Tanh);

    /// <summary><c>asinh(0.75) == ln(2)</c></summary>
    public static Operation Asinh { get; } = Unary("asinh", "The inverse hyperbolic sine.", "asinh(0.75) == ln(2)", Number.Asinh);

    /// <summary><c>acosh(1.25) == ln(2)</c></summary>
    public static Operation Acosh { get; } = Unary("acosh", "The inverse hyperbolic cosine.", "acosh(1.25) == ln(2)", Number.Acosh);

    /// <summary><c>atanh(0.6) == ln(2)</c></summary>
    public static Operation Atanh { get; } = Unary("atanh", "The inverse hyperbolic tangent.", "atanh(0.6) == ln(2)", Number.Atanh);
}
