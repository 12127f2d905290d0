namespace Calculator.Rules;

public static partial class BusinessOperations
{
    private static Operation[] Rounding() =>
    [
        Make("roundup", Arity.Between(1, 2), RoundUp,
            "Rounds away from zero, to a number of decimals.",
            "roundup(-2.11, 1) == -2.2"),
        Make("rounddown", Arity.Between(1, 2), RoundDown,
            "Rounds toward zero, to a number of decimals.",
            "rounddown(1299, -2) == 1200"),
        Make("int", Arity.Exactly(1), given => Number.Floor(given.NumberAt(0)),
            "The nearest whole number at or below.",
            "int(-2.5) == -3"),
        Make("mround", Arity.Exactly(2), given => NearestMultiple(given.NumberAt(0), given.NumberAt(1)),
            "The nearest multiple of a step. Halves go away from zero.",
            "mround(1.325, 0.05) == 1.35"),
        Make("clamp", Arity.Exactly(3), given => Clamp(given.NumberAt(0), given.NumberAt(1), given.NumberAt(2)),
            "A number, kept between a lowest and a highest value.",
            "clamp(12, 0, 10) == 10"),
    ];

    private static Value RoundUp(Arguments given)
    {
        var x = given.NumberAt(0);
        var away = x.Sign < 0 ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity;
        return Number.Round(x, Count(Optional(given, 1)), away);
    }

    private static Value RoundDown(Arguments given) =>
        Number.Round(given.NumberAt(0), Count(Optional(given, 1)), MidpointRounding.ToZero);

    private static Number NearestMultiple(Number x, Number step)
    {
        if (step.Sign == 0)
            return 0;
        if (x.Sign * step.Sign < 0)
            throw Undefined("mround", "a step with the sign of the number");
        return Number.Round(x / step) * step;
    }

    private static Number Clamp(Number x, Number lowest, Number highest)
    {
        if (lowest > highest)
            throw Undefined("clamp", "a lowest value that is not above the highest");
        return Number.Max(lowest, Number.Min(x, highest));
    }
}
