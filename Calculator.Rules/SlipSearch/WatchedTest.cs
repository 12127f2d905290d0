using Calculator.Rules.Text;

namespace Calculator.Rules.SlipSearch;

/// <summary>
/// One test in a rule, and how it comes out. It watches either the difference between two sides, as of a comparison or
/// <c>min</c>, or one value, as of a table or <c>lookup</c>.
/// </summary>
/// <param name="rule">The position of its rule.</param>
/// <param name="sides">One term, or two.</param>
/// <param name="thresholds">The numbers and dates at which it may come out another way.</param>
internal sealed class WatchedTest(int rule, Term[] sides, IEnumerable<Value> thresholds)
{
    // Outcomes on the line of numbers count from 0, so all others are negative.
    private const int Same = -1;
    private const int Different = -2;
    private const int FirstOtherValue = -3;

    private const int SecondsPerDay = 86_400;

    private readonly Number[] _thresholds = [.. thresholds.Select(AmountOf).OfType<Number>().Distinct().Order()];

    public int Rule => rule;

    public Term[] Sides => sides;

    /// <summary>A number, or the number of a day with its time as a fraction. Null for anything else.</summary>
    private static Number? AmountOf(Value value)
    {
        if (value.Kind == ValueKind.Number)
            return value.AsNumber().Bounds.Low;
        return Timestamp.Of(value) is { } stamp ? stamp.Date.DayNumber + ((Number)stamp.Seconds / SecondsPerDay) : default(Number?);
    }

    /// <summary>A number that is the same for values that the test cannot tell apart.</summary>
    public int OutcomeOf(Value only) => AmountOf(only) is { } amount ? PlaceAmongThresholds(amount) : FirstOtherValue - StableHash(only);

    /// <inheritdoc cref="OutcomeOf(Value)"/>
    public int OutcomeOf(Value left, Value right)
    {
        if (AmountOf(left) is { } first && AmountOf(right) is { } second)
            return PlaceAmongThresholds(first - second);
        return left == right ? Same : Different;
    }

    // The hash of a string differs from run to run.
    private static int StableHash(Value value) => ValueWriter.InMessage(value).Aggregate(0, (hash, c) => ((hash * 31) + c) % 1_000_003);

    /// <summary>Odd at a threshold, and even between two.</summary>
    private int PlaceAmongThresholds(Number amount)
    {
        var found = _thresholds.AsSpan().BinarySearch(amount);
        return found >= 0 ? (2 * found) + 1 : 2 * ~found;
    }
}
