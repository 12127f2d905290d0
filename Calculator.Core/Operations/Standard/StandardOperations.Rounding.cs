namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>round(1.005, 2) == 1.01</c></summary>
    public static Operation Round { get; } = Rounding(
        "round", "Rounds to a number of decimals, 0 unless given. Halves go away from zero.", "round(1.005, 2) == 1.01", Number.Round);

    /// <summary><c>round_even(2.5) == 2</c></summary>
    public static Operation RoundEven { get; } = Rounding(
        "round_even", "Rounds to a number of decimals, 0 unless given. Halves go to the even neighbour.", "round_even(2.5) == 2", Number.RoundEven);

    /// <summary><c>floor(-2.5) == -3</c></summary>
    public static Operation Floor { get; } = Unary("floor", "The nearest whole number at or below.", "floor(-2.5) == -3", Number.Floor);

    /// <summary><c>ceil(2.1) == 3</c></summary>
    public static Operation Ceil { get; } = Unary("ceil", "The nearest whole number at or above.", "ceil(2.1) == 3", Number.Ceiling);

    /// <summary><c>trunc(-2.5) == -2</c></summary>
    public static Operation Trunc { get; } = Unary("trunc", "Drops the decimals.", "trunc(-2.5) == -2", Number.Truncate);

    private static Operation Rounding(string name, string description, string example, Func<Number, int, Number> round) =>
        new(name, Arity.Between(1, 2), description, example, given => round(given.NumberAt(0), given.Count == 1 ? 0 : Decimals(given.NumberAt(1))));

    private static int Decimals(Number count) =>
        Number.Abs(Whole(count, "The number of decimals")) <= int.MaxValue ? (int)count : throw Calculation.Current.TooLarge();
}
