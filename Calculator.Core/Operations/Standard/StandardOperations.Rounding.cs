namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>round(x[, decimals])</c>. Halves go away from zero, and −2 decimals round to hundreds.</summary>
    public static Operation Round { get; } = Rounding(
        "round",
        "Rounds to a number of decimals, 0 unless given. Halves go away from zero.",
        "round(1.005, 2) == 1.01",
        Number.Round);

    /// <summary><c>round_even(x[, decimals])</c>. Halves go to the even neighbour, as Math.Round's do.</summary>
    public static Operation RoundEven { get; } = Rounding(
        "round_even",
        "Rounds to a number of decimals, 0 unless given. Halves go to the even neighbour.",
        "round_even(2.5) == 2",
        Number.RoundEven);

    /// <summary><c>floor(x[, step])</c>. It goes down for negative numbers too, so −2.5 gives −3.</summary>
    public static Operation Floor { get; } = Stepping(
        "floor",
        "The nearest whole number at or below, or the nearest multiple of a step that follows.",
        "floor(-2.5) == -3",
        Number.Floor,
        Estimate.Floor);

    /// <summary><c>ceil(x[, step])</c>. It goes up for negative numbers too, so −2.5 gives −2.</summary>
    public static Operation Ceil { get; } = Stepping(
        "ceil",
        "The nearest whole number at or above, or the nearest multiple of a step that follows.",
        "ceil(2.1) == 3",
        Number.Ceiling,
        x => -Estimate.Floor(-x));

    /// <summary><c>trunc(x[, decimals])</c>. It goes toward zero, so −2.5 gives −2.</summary>
    public static Operation Trunc { get; } = new(
        "trunc",
        Arity.Between(1, 2),
        "Drops the decimals, or those after a number of them.",
        "trunc(-2.5) == -2",
        given => Number.Round(given.NumberAt(0), Decimals(given), MidpointRounding.ToZero));

    private static Operation Rounding(
        string name, string description, string example, Func<Number, int, Number> round) =>
        new(name, Arity.Between(1, 2), description, example, given => round(given.NumberAt(0), Decimals(given)))
        {
            Settles = true,
        };

    private static Operation Stepping(
        string name,
        string description,
        string example,
        Func<Number, Number> round,
        Func<Estimate, Estimate> estimated) =>
        new(name, Arity.Between(1, 2), description, example, given => RoundToStep(given, name, round))
        {
            Estimated = estimated,
            Settles = true,
        };

    // A negative step turns the direction round, and as in a spreadsheet is only for a negative number.
    private static Number RoundToStep(Arguments given, string name, Func<Number, Number> round)
    {
        var x = given.NumberAt(0);
        if (given.Count == 1)
            return round(x);
        var step = given.NumberAt(1);
        if (step.Sign < 0 && x.Sign > 0)
            throw Fail.Undefined(name, "a step above 0 for a number above 0", $"step {step.Brief}");
        return round(x / step) * step;
    }

    private static int Decimals(Arguments given)
    {
        if (given.Count == 1)
            return 0;
        var count = Whole(given.NumberAt(1), "The number of decimals");
        return Number.Abs(count) <= int.MaxValue ? (int)count : throw Calculation.Current.TooLarge();
    }
}
