namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>min(3, 1, 2) == 1</c></summary>
    public static Operation Min { get; } = Fold("min", "The least argument.", "min(3, 1, 2) == 1", Number.Min);

    /// <summary><c>max(1, 3, 2) == 3</c></summary>
    public static Operation Max { get; } = Fold("max", "The greatest argument.", "max(1, 3, 2) == 3", Number.Max);

    /// <summary><c>sum(1.5, 2.5, 3) == 7</c></summary>
    public static Operation Sum { get; } = Fold("sum", "The total of its arguments.", "sum(1.5, 2.5, 3) == 7", (a, b) => a + b);

    /// <summary><c>mean(1, 2, 6) == 3</c></summary>
    public static Operation Mean { get; } = new(
        "mean", Arity.AtLeast(1), "The average of its arguments.", "mean(1, 2, 6) == 3",
        given => MeanOf(given.Numbers()));

    /// <summary><c>median(5, 1, 2, 9) == 3.5</c></summary>
    public static Operation Median { get; } = new(
        "median", Arity.AtLeast(1), "The middle argument in order of size, or the average of the middle two.", "median(5, 1, 2, 9) == 3.5",
        given => MedianOf(given.Numbers()));

    /// <summary><c>variance(2, 4, 6) == 4</c></summary>
    public static Operation Variance { get; } = new(
        "variance", Arity.AtLeast(2), "The variance of a sample, dividing by one less than its size.", "variance(2, 4, 6) == 4",
        given => VarianceOf(given.Numbers()));

    /// <summary><c>stdev(2, 4, 6) == 2</c></summary>
    public static Operation Stdev { get; } = new(
        "stdev", Arity.AtLeast(2), "The standard deviation of a sample.", "stdev(2, 4, 6) == 2",
        given => Number.Sqrt(VarianceOf(given.Numbers())));

    private static Number Total(IEnumerable<Number> numbers) => numbers.Aggregate((a, b) => a + b);

    private static Number MeanOf(Number[] numbers) => Total(numbers) / numbers.Length;

    private static Number MedianOf(Number[] numbers)
    {
        Calculation.Current.Spend((long)Cost.Instruction * numbers.Length * int.Log2(numbers.Length));
        Array.Sort(numbers);
        var middle = numbers.Length / 2;
        return numbers.Length % 2 == 1 ? numbers[middle] : MeanOf([numbers[middle - 1], numbers[middle]]);
    }

    private static Number VarianceOf(Number[] numbers)
    {
        var mean = MeanOf(numbers);
        return Total(numbers.Select(x => Number.Pow(x - mean, 2))) / (numbers.Length - 1);
    }
}
