namespace Calculator.Core;

public readonly partial struct Number
{
    /// <summary>Half a turn in radians. Read it where you use it: it takes the current precision.</summary>
    public static Number Pi => From(Constants.Pi(Calculation.Current.Attempt.Bits));

    /// <summary>A whole turn in radians. Read it where you use it: it takes the current precision.</summary>
    public static Number Tau => 2 * Pi;

    /// <summary>An angle in radians, as degrees.</summary>
    public static Number Degrees(Number radians) => radians * 180 / Pi;

    /// <summary>An angle in degrees, as radians.</summary>
    public static Number Radians(Number degrees) => degrees * Pi / 180;

    /// <summary>The sine of an angle in radians.</summary>
    public static Number Sin(Number x) => x.IsExactZero ? x : OfAngle(x, SineOf);

    /// <summary>The cosine of an angle in radians.</summary>
    public static Number Cos(Number x) => x.IsExactZero ? 1 : OfAngle(x, CosineOf);

    /// <summary>The tangent of an angle in radians. One that cannot be told from a right angle is refused.</summary>
    public static Number Tan(Number x)
    {
        var cos = Cos(x);
        if (cos.Sign == 0)
            throw Fail.Undefined("tan", "an angle that is not an odd multiple of 90°", x.Brief);
        return Sin(x) / cos;
    }

    /// <summary>The angle from −π/2 to π/2 with this sine.</summary>
    public static Number Asin(Number x) => Atan2(x, OtherLeg("asin", x));

    /// <summary>The angle from 0 to π with this cosine.</summary>
    public static Number Acos(Number x) => Atan2(OtherLeg("acos", x), x);

    /// <summary>The angle between −π/2 and π/2 with this tangent.</summary>
    public static Number Atan(Number x) => Odd(x, Elementary.Atan);

    /// <summary>The angle of a point, above −π and up to π. The origin is refused.</summary>
    public static Number Atan2(Number y, Number x)
    {
        // Dividing by the clearly longer side means that a side near zero never has to be sure of its sign.
        if ((Abs(y).ToBall() - Abs(x).ToBall()).Sign > 0)
            return (y.Sign * Pi / 2) - Atan(x / y);
        return x.Sign switch
        {
            > 0 => Atan(y / x),
            < 0 => Atan(y / x) + (y.Sign < 0 ? -Pi : Pi),
            _ => throw Fail.Undefined("atan2", "a point other than the origin", "(0, 0)"),
        };
    }

    // An angle's whole turns are thrown away, so it needs that many more bits than its sine.
    private static Number OfAngle(Number x, Func<Ball, int, Ball> function)
    {
        var spare = Math.Max(0, x.ToBall(64).Top);
        return Approximate(x, angle => function(angle, spare), spare);
    }

    private static Ball SineOf(Ball angle, int spareBits) =>
        Elementary.NearZero(angle, ball => Elementary.SinCos(ball, ball.Bits - spareBits).Sin);

    private static Ball CosineOf(Ball angle, int spareBits) => Elementary.SinCos(angle, angle.Bits - spareBits).Cos;

    /// <summary>The third side of a right triangle whose long side is 1.</summary>
    private static Number OtherLeg(string operation, Number x) =>
        Abs(x) > 1 ? throw Fail.Undefined(operation, "a number from -1 to 1", x.Brief) : Sqrt(1 - x) * Sqrt(1 + x);
}
