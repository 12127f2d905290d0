namespace Calculator.Core;

public readonly partial struct Number
{
    private static Number OneHalf => new(new SmallFraction(1, 2));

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

        // Shifting by a negative exponent rounds down, so these are the floors of the ball's ends.
        var low = (ball.Middle - ball.Radius) << ball.Exponent;
        var high = (ball.Middle + ball.Radius) << ball.Exponent;
        if (low == high)
            return high;
        Calculation.Current.Doubt(ball.IsNarrow);
        return AtBoundary(x, high);
    }

    /// <summary>The nearest whole number at or above.</summary>
    public static Number Ceiling(Number x) => -Floor(-x);

    /// <summary>The whole part, toward zero.</summary>
    public static Number Truncate(Number x) => x.LeansNegative ? Ceiling(x) : Floor(x);

    /// <summary>Rounds halves away from zero. Negative <paramref name="decimals"/> round to tens and so on.</summary>
    public static Number Round(Number x, int decimals = 0) => Round(x, decimals, MidpointRounding.AwayFromZero);

    /// <summary>Rounds halves to the even neighbour, as bankers do.</summary>
    public static Number RoundEven(Number x, int decimals = 0) => Round(x, decimals, MidpointRounding.ToEven);

    /// <summary>Rounds to a whole number as <see cref="Math.Round(decimal, MidpointRounding)"/> does.</summary>
    [OverloadResolutionPriority(-1)]
    public static Number Round(Number x, MidpointRounding mode) => Round(x, 0, mode);

    /// <summary>Rounds in the way that <see cref="Math.Round(decimal, int, MidpointRounding)"/> does.</summary>
    public static Number Round(Number x, int decimals, MidpointRounding mode)
    {
        // No number reaches past the size limit, so there is no need to make such a power of ten.
        var isToNearest = mode is MidpointRounding.AwayFromZero or MidpointRounding.ToEven;
        if (isToNearest && decimals < -Calculation.Current.Options.MaxNumberDigits)
            return 0;
        if (decimals > 18 && x.CountDecimals() <= decimals)
            return x;

        var scale = Pow(10, decimals);
        var units = mode switch
        {
            MidpointRounding.AwayFromZero => NearestWhole(x * scale, toEven: false),
            MidpointRounding.ToEven => NearestWhole(x * scale, toEven: true),
            MidpointRounding.ToZero => Truncate(x * scale),
            MidpointRounding.ToNegativeInfinity => Floor(x * scale),
            MidpointRounding.ToPositiveInfinity => Ceiling(x * scale),
            _ => throw new ArgumentOutOfRangeException(nameof(mode), mode, "There is no such way to round."),
        };
        return units / scale;
    }

    private static Number NearestWhole(Number x, bool toEven)
    {
        var raised = Abs(x) + OneHalf;
        var units = Floor(raised);
        if (toEven && Mod(units, 2) != 0 && raised == units)
            units = AtBoundary(raised, units - 1);
        return x.LeansNegative ? -units : units;
    }
}
