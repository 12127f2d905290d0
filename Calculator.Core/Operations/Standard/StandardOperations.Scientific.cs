namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>sqrt(x)</c>, exact if it comes out even. It is undefined below 0.</summary>
    public static Operation Sqrt { get; } = Unary(
        "sqrt", "The square root.", "sqrt(2.25) == 1.5", Number.Sqrt, Estimate.Sqrt);

    /// <summary><c>cbrt(x)</c>, exact if it comes out even. A negative number has a negative root.</summary>
    public static Operation Cbrt { get; } = Unary("cbrt", "The cube root.", "cbrt(-27) == -3", Number.Cbrt);

    /// <summary><c>root(x, degree)</c>. It is undefined for degree 0, and for an even root of a negative.</summary>
    public static Operation Root { get; } = Binary(
        "root", "The root of the first argument whose degree is the second.", "root(32, 5) == 2", Number.Root);

    /// <summary><c>hypot(x, y)</c>: the square root of x² + y², exact if it comes out even.</summary>
    public static Operation Hypot { get; } = Binary(
        "hypot", "The long side of a right triangle with these short sides.", "hypot(3, 4) == 5", Number.Hypot);

    /// <summary><c>exp(x)</c>: e to that power. A result past the size limit is refused.</summary>
    public static Operation Exp { get; } = Unary(
        "exp", "e raised to the argument.", "round(exp(2), 3) == 7.389", Number.Exp, Estimate.Exp);

    /// <summary><c>ln(x)</c>: the logarithm to base e. It is undefined at 0 and below.</summary>
    public static Operation Ln { get; } = Unary("ln", "The natural logarithm.", "ln(e^3) == 3", Number.Ln, Estimate.Ln);

    /// <summary><c>log(x[, base])</c>. Unlike Math.Log, it is to base 10 unless one is given.</summary>
    public static Operation Log { get; } = new(
        "log",
        Arity.Between(1, 2),
        "The logarithm to base 10, or to the base that follows.",
        "log(1000) == log(8, 2)",
        Logarithm)
    {
        Estimated = x => EstimatedLog(x, 10),
    };

    /// <summary><c>log2(x)</c>, exact for powers of two. It is undefined at 0 and below.</summary>
    public static Operation Log2 { get; } = Unary(
        "log2", "The logarithm to base 2.", "log2(1024) == 10", Number.Log2, x => EstimatedLog(x, 2));

    /// <summary><c>sin(x)</c>, in radians. For degrees, write <c>sin(30°)</c>.</summary>
    public static Operation Sin { get; } = Unary(
        "sin", "The sine of an angle in radians.", "sin(30°) == 0.5", Number.Sin);

    /// <summary><c>cos(x)</c>, in radians. For degrees, write <c>cos(60°)</c>.</summary>
    public static Operation Cos { get; } = Unary(
        "cos", "The cosine of an angle in radians.", "cos(pi) == -1", Number.Cos);

    /// <summary><c>tan(x)</c>, in radians. It is undefined at a right angle, rather than huge.</summary>
    public static Operation Tan { get; } = Unary(
        "tan", "The tangent of an angle in radians.", "tan(45°) == 1", Number.Tan);

    /// <summary><c>asin(x)</c>, in radians. It is undefined outside −1 to 1.</summary>
    public static Operation Asin { get; } = Unary(
        "asin", "The angle with this sine, from -pi/2 to pi/2.", "asin(0.5) == 30°", Number.Asin);

    /// <summary><c>acos(x)</c>, in radians. It is undefined outside −1 to 1.</summary>
    public static Operation Acos { get; } = Unary(
        "acos", "The angle with this cosine, from 0 to pi.", "acos(0.5) == 60°", Number.Acos);

    /// <summary><c>atan(x)</c>, in radians between −π/2 and π/2.</summary>
    public static Operation Atan { get; } = Unary(
        "atan", "The angle with this tangent, between -pi/2 and pi/2.", "atan(1) == 45°", Number.Atan);

    /// <summary><c>atan2(y, x)</c>, in C#'s order and not a spreadsheet's. It is undefined at the origin.</summary>
    public static Operation Atan2 { get; } = Binary(
        "atan2", "The angle of a point, given as y and then x, from -pi to pi.", "atan2(1, -1) == 135°", Number.Atan2);

    /// <summary><c>degrees(radians)</c>. The result is not brought within one turn.</summary>
    public static Operation Degrees { get; } = Unary(
        "degrees", "Turns radians into degrees.", "degrees(pi) == 180", Number.Degrees);

    /// <summary><c>radians(degrees)</c>, which is also what the sign <c>°</c> does.</summary>
    public static Operation Radians { get; } = Unary(
        "radians", "Turns degrees into radians.", "radians(180) == pi", Number.Radians);

    /// <summary><c>sinh(x)</c>. A result past the size limit is refused.</summary>
    public static Operation Sinh { get; } = Unary("sinh", "The hyperbolic sine.", "sinh(ln(2)) == 0.75", Number.Sinh);

    /// <summary><c>cosh(x)</c>, from 1 up. A result past the size limit is refused.</summary>
    public static Operation Cosh { get; } = Unary("cosh", "The hyperbolic cosine.", "cosh(ln(2)) == 1.25", Number.Cosh);

    /// <summary><c>tanh(x)</c>, between −1 and 1, for an argument of any size.</summary>
    public static Operation Tanh { get; } = Unary("tanh", "The hyperbolic tangent.", "tanh(ln(2)) == 0.6", Number.Tanh);

    /// <summary><c>asinh(x)</c>, which every number has.</summary>
    public static Operation Asinh { get; } = Unary(
        "asinh", "The inverse hyperbolic sine.", "asinh(0.75) == ln(2)", Number.Asinh);

    /// <summary><c>acosh(x)</c>. It is undefined below 1.</summary>
    public static Operation Acosh { get; } = Unary(
        "acosh", "The inverse hyperbolic cosine.", "acosh(1.25) == ln(2)", Number.Acosh);

    /// <summary><c>atanh(x)</c>. It is undefined at −1, at 1 and beyond them.</summary>
    public static Operation Atanh { get; } = Unary(
        "atanh", "The inverse hyperbolic tangent.", "atanh(0.6) == ln(2)", Number.Atanh);

    private static Value Logarithm(Arguments given) =>
        given.Count == 1 ? Number.Log(given.NumberAt(0)) : Number.Log(given.NumberAt(0), given.NumberAt(1));

    private static Estimate EstimatedLog(Estimate x, int newBase) => Estimate.Ln(x) / Estimate.Ln(new(newBase, 0));
}
