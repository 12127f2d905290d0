namespace Calculator.Core;

public static partial class StandardOperations
{
    /// <summary><c>min(a, b, …)</c> of numbers or dates. A list stands for its items; none is undefined.</summary>
    public static Operation Min { get; } = Many(
        "min", "The least argument.", "min(3, 1, 2) == 1", given => Extreme(given, direction: -1));

    /// <summary><c>max(a, b, …)</c> of numbers or dates. A list stands for its items; none is undefined.</summary>
    public static Operation Max { get; } = Many(
        "max", "The greatest argument.", "max(1, 3, 2) == 3", given => Extreme(given, direction: 1));

    /// <summary><c>sum(a, b, …)</c>. A list stands for its items, the sum of none is 0, and null is refused.</summary>
    public static Operation Sum { get; } = Many(
        "sum", "The total of its arguments.", "sum(1.5, 2.5, 3) == 7", given => Fold(given, Arithmetic.Add));

    /// <summary><c>mean(a, b, …)</c>. A list stands for its items; none is undefined.</summary>
    public static Operation Mean { get; } = Many(
        "mean", "The average of its arguments.", "mean(1, 2, 6) == 3", given => MeanOf(Sample(given, least: 1)));

    /// <summary><c>median(a, b, …)</c>. Of an even count, it is the average of the middle two.</summary>
    public static Operation Median { get; } = Many(
        "median",
        "The middle argument in order of size, or the average of the middle two.",
        "median(5, 1, 2, 9) == 3.5",
        given => MedianOf(Sample(given, least: 1)));

    /// <summary><c>variance(a, b, …)</c> of a sample, not of a population. It needs two numbers or more.</summary>
    public static Operation Variance { get; } = Many(
        "variance",
        "The variance of a sample, dividing by one less than its size.",
        "variance(2, 4, 6) == 4",
        given => VarianceOf(Sample(given, least: 2)));

    /// <summary><c>stdev(a, b, …)</c> of a sample, not of a population. It needs two numbers or more.</summary>
    public static Operation Stdev { get; } = Many(
        "stdev",
        "The standard deviation of a sample.",
        "stdev(2, 4, 6) == 2",
        given => Number.Sqrt(VarianceOf(Sample(given, least: 2))));

    private static Value Extreme(Arguments given, int direction)
    {
        var items = given.Items();
        if (items.IsEmpty)
            throw NoItems(given);
        Func<Number, Number, Number> pick = direction < 0 ? Number.Min : Number.Max;
        var best = Operand(items[0], given.Caller);
        foreach (ref readonly var item in items[1..])
        {
            var next = Operand(item, given.Caller);
            if (best.Kind == ValueKind.Number && next.Kind == ValueKind.Number)
                best = pick(best.AsNumber(), next.AsNumber());
            else if (Math.Sign(Comparisons.Compare(next, best, given.Caller)) == direction)
                best = next;
        }

        return best;
    }

    private static Number[] Sample(Arguments given, int least)
    {
        var numbers = given.Numbers();
        if (numbers.Length >= least)
            return numbers;
        if (least == 1)
            throw NoItems(given);
        var name = Quote.Text(given.Operation.Name);
        throw Fail.InvalidParams(
            $"{name} takes at least {least} arguments, or a list of as many, but was given {numbers.Length}.");
    }

    private static Number MeanOf(Number[] numbers) => numbers.Sum() / numbers.Length;

    private static Number MedianOf(Number[] numbers)
    {
        Calculation.Current.Spend(2L * Cost.Item * numbers.Length * int.Log2(numbers.Length));
        Array.Sort(numbers);

        // Sorting may have guessed between approximations that overlap. Min and Max cover both.
        var below = numbers.Take((numbers.Length + 1) / 2).Aggregate(Number.Max);
        var above = numbers.Skip(numbers.Length / 2).Aggregate(Number.Min);
        return (below + above) / 2;
    }

    private static Number VarianceOf(Number[] numbers)
    {
        var mean = MeanOf(numbers);
        return numbers.Sum(x => Number.Pow(x - mean, 2)) / (numbers.Length - 1);
    }
}
