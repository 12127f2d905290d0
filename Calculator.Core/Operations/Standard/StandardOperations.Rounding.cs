namespace Calculator.Core;

public static partial class StandardOperations
{
    public static Operation Round { get; } = Rounding(
        "round", "Rounds to a number of decimals, 0 unless given. Halves go away from zero.", "round(1.005, 2) == 1.01", Number.Round);

    public static Operation RoundEven { get; } = Rounding(
        "round_even", "Rounds to a number of decimals, 0 unless given. Halves go to the even neighbour.", "round_even(2.5) == 2", Number.RoundEven);

    public static Operation Floor { get; } = Stepping(
        "floor", "The nearest whole number at or below, or the nearest multiple of a step that follows.", "floor(-2.5) == -3", Number.Floor, Estimate.Floor);

    public static Operation Ceil { get; } = Stepping(
        "ceil", "The nearest whole number at or above, or the nearest multiple of a step that follows.", "ceil(2.1) == 3", Number.Ceiling, x => -Estimate.Floor(-x));

    public static Operation Trunc { get; } = Unary("trunc", "Drops the decimals.", "trunc(-2.5) == -2", Number.Truncate);

    private static Operation Rounding(string name, string description, string example, Func<Number, int, Number> round) =>
        new(name, Arity.Between(1, 2), description, example, given => round(given.NumberAt(0), given.Count == 1 ? 0 : Decimals(given.NumberAt(1)))) { Settles = true };

    // A negative step turns the direction round, and as in a spreadsheet is only for a negative number.
    private static Operation Stepping(string name, string description, string example, Func<Number, Number> round, Func<Estimate, Estimate> estimated) =>
        new(name, Arity.Between(1, 2), description, example, given =>
        {
            var x = given.NumberAt(0);
            if (given.Count == 1)
                return round(x);
            var step = given.NumberAt(1);
            return step.Sign < 0 && x.Sign > 0 ? throw Fail.Undefined(name, "a step above 0 for a number above 0", $"step {step.Brief}") : round(x / step) * step;
        })
        { Estimated = estimated, Settles = true };

    private static int Decimals(Number count) =>
        Number.Abs(Whole(count, "The number of decimals")) <= int.MaxValue ? (int)count : throw Calculation.Current.TooLarge();
}
