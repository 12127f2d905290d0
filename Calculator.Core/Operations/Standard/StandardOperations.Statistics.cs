namespace Calculator.Core;

public static partial class StandardOperations
{
    public static Operation Min { get; } = Extreme("min", "The least argument.", "min(3, 1, 2) == 1", -1);
    public static Operation Max { get; } = Extreme("max", "The greatest argument.", "max(1, 3, 2) == 3", 1);
    public static Operation Sum { get; } = Fold("sum", "The total of its arguments.", "sum(1.5, 2.5, 3) == 7", Arithmetic.Add);
    public static Operation Mean { get; } = Many("mean", "The average of its arguments.", "mean(1, 2, 6) == 3", given => MeanOf(Sample(given, 1)));

    public static Operation Median { get; } = Many("median", "The middle argument in order of size, or the average of the middle two.", "median(5, 1, 2, 9) == 3.5",
        given => MedianOf(Sample(given, 1)));

    public static Operation Variance { get; } = Many("variance", "The variance of a sample, dividing by one less than its size.", "variance(2, 4, 6) == 4",
        given => VarianceOf(Sample(given, 2)));

    public static Operation Stdev { get; } = Many("stdev", "The standard deviation of a sample.", "stdev(2, 4, 6) == 2",
        given => Number.Sqrt(VarianceOf(Sample(given, 2))));

    private static Operation Extreme(string name, string description, string example, int direction) => Many(name, description, example, given =>
    {
        var items = given.Items();
        var best = items.IsEmpty ? throw NoItems(name) : Operand(items[0], given.Caller);
        foreach (ref readonly var item in items[1..])
        {
            var next = Operand(item, given.Caller);
            if (best.Kind == ValueKind.Number && next.Kind == ValueKind.Number)
                best = direction < 0 ? Number.Min(best.AsNumber(), next.AsNumber()) : Number.Max(best.AsNumber(), next.AsNumber());
            else if (Math.Sign(Operators.Compare(next, best, given.Caller)) == direction)
                best = next;
        }

        return best;
    });

    private static Number[] Sample(Arguments given, int least) => given.Numbers() is var numbers && numbers.Length >= least ? numbers
        : least == 1 ? throw NoItems(given.Operation.Name)
        : throw Fail.InvalidParams($"{Quote.Text(given.Operation.Name)} takes at least {least} arguments, or a list of as many, but was given {numbers.Length}.");

    private static Number MeanOf(Number[] numbers) => numbers.Sum() / numbers.Length;

    private static Number MedianOf(Number[] numbers)
    {
        Calculation.Current.Spend(2L * Cost.Item * numbers.Length * int.Log2(numbers.Length));
        Array.Sort(numbers);

        // Sorting may have guessed between approximations that overlap. Min and Max cover both.
        var (below, above) = (numbers.Take((numbers.Length + 1) / 2).Aggregate(Number.Max), numbers.Skip(numbers.Length / 2).Aggregate(Number.Min));
        return (below + above) / 2;
    }

    private static Number VarianceOf(Number[] numbers)
    {
        var mean = MeanOf(numbers);
        return numbers.Sum(x => Number.Pow(x - mean, 2)) / (numbers.Length - 1);
    }
}
