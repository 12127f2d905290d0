using System.Numerics;

namespace Calculator.Core;

public readonly partial struct Number
{
    private static Number Half => new(new SmallFraction(1, 2));

    /// <summary>The nearest whole number at or below.</summary>
    public static Number Floor(Number x)
    {
        if (x._large is null)
            return x._small.Floor;
        if (x._large is not Ball ball)
            return x.ToRational().Floor();
        if (ball.TinySign is not null && ball.IsNarrow)
            return x.Sign < 0 ? -1 : 0;

        Calculation.Current.Spend(Cost.Add(4L * Math.Max(ball.Top, ball.Bits)));
        BigInteger low = (ball.Middle - ball.Radius) << ball.Exponent, high = (ball.Middle + ball.Radius) << ball.Exponent;
        if (low == high)
            return high;
        Calculation.Current.Doubt(ball.IsNarrow);
        return AtBoundary(x, high);
    }

    /// <summary>The nearest whole number at or above.</summary>
    public static Number Ceiling(Number x) => -Floor(-x);

    /// <summary>The whole part, toward zero.</summary>
    public static Number Truncate(Number x) => x.LeansNegative ? Ceiling(x) : Floor(x);

    /// <summary>Rounds halves away from zero. Negative <paramref name="decimals"/> round to tens, hundreds and so on.</summary>
    public static Number Round(Number x, int decimals = 0) => Round(x, decimals, toEven: false);

    /// <summary>Rounds halves to the even neighbour, as bankers do.</summary>
    public static Number RoundEven(Number x, int decimals = 0) => Round(x, decimals, toEven: true);

    private static Number Round(Number x, int decimals, bool toEven)
    {
        // No number reaches past the size limit, so there is no need to make such a power of ten.
        if (decimals < -Calculation.Current.Options.MaxNumberDigits)
            return 0;
        if (decimals > 18 && x.IsExact && x.ToRational().Decimals <= decimals)
            return x;

        var scale = Pow(10, decimals);
        var raised = (Abs(x) * scale) + Half;
        var units = Floor(raised);
        if (toEven && Mod(units, 2) != 0 && raised == units)
            units = AtBoundary(raised, units - 1);
        return (x.LeansNegative ? -units : units) / scale;
    }
}
