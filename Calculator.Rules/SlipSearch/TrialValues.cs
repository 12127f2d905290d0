namespace Calculator.Rules.SlipSearch;

/// <summary>The values that are worth trying in an input or a field, the roundest and likeliest first.</summary>
/// <param name="clues">What the rules show.</param>
/// <param name="seen">What the examples have, by the name of the input or field.</param>
internal sealed class TrialValues(Clues clues, ILookup<string, Value> seen)
{
    private const int MostSeen = 6;
    private const int SweepLength = 200;

    private readonly Neighbours _neighbours = new(clues);
    private readonly Dictionary<string, (int Decimals, bool HasNegatives)> _habits = [];

    /// <param name="part">What is to be moved.</param>
    /// <param name="input">The input that it is, or is in.</param>
    /// <param name="beside">The other values of its case, one of which it may have to equal.</param>
    public IEnumerable<Value> For(InputPart part, Input input, IEnumerable<Value> beside)
    {
        var demands = input.RequirementsOf(part.Fields).ToList();
        var known = seen[part.Name].Where(value => value.Kind != ValueKind.Nothing).Take(MostSeen).ToList();
        var limits = demands.SelectMany(demand => demand.Boundaries).ToList();
        var mayBeNull = demands.Exists(demand => demand.AllowsNull)
            || seen[part.Name].Contains(Value.Nothing)
            || (clues.Optional.Contains(part.Fields.LastOrDefault(part.Input)) && demands.Count == 0)
            || (part.IsWholeInput && input.Default is { Kind: ValueKind.Nothing });

        var models = ModelsFor(part, [.. known, .. limits], input.KindOf(part.Fields)).DistinctBy(Neighbours.KindOf);
        var equals = beside.Where(value => value.Kind is ValueKind.Text or ValueKind.Date && Neighbours.KindOf(value) == Neighbours.KindOf(part.Value)).Take(MostSeen);
        var values = models.SelectMany(model => _neighbours.Of(model, limits).Prepend(model)).Concat(known).Concat(equals);
        return values.Concat(mayBeNull ? [Value.Nothing] : []).Distinct().Where(value => value != part.Value);
    }

    /// <summary>Small steps from where a number is, among which some give a half to round.</summary>
    public IEnumerable<Value> Sweep(InputPart part)
    {
        if (part.Value.Kind != ValueKind.Number)
            return [];
        var from = part.Value.AsNumber();
        var step = HabitOf(part).Decimals > 0 ? Neighbours.Cent : 1;
        Number[] halves = [0.5m, 0.25m, 0.1m, 0.05m, Neighbours.Cent, 0.005m, 0.015m];
        var steps = Enumerable.Range(1, SweepLength).Select(i => from + (i * step));
        var fractions = halves.SelectMany(half => new[] { Number.Floor(from) + half, Number.Floor(from) + 1 + half });
        return steps.Concat(fractions).Select(number => (Value)number);
    }

    /// <summary>Whether it has more decimals, or another sign, than the examples suggest.</summary>
    public bool IsOdd(InputPart part, Value? value)
    {
        if (value is not { Kind: ValueKind.Number } given)
            return false;
        var number = given.AsNumber();
        var (decimals, hasNegatives) = HabitOf(part);
        return Number.Round(number, decimals) != number || (number < 0 && !hasNegatives);
    }

    private static bool IsEmpty(Value value) => value.Kind == ValueKind.Nothing || (value.Kind == ValueKind.List && value.AsList().Count == 0);

    private static (int Decimals, bool HasNegatives) HabitOf(IEnumerable<Value> values)
    {
        var numbers = values.Where(each => each.Kind == ValueKind.Number).Select(each => each.AsNumber()).ToList();
        var most = numbers.Select(number => number.CountDecimals() ?? 0).DefaultIfEmpty().Max();
        return (most == 0 ? 0 : Math.Max(most, 2), numbers.Exists(number => number < 0));
    }

    private (int Decimals, bool HasNegatives) HabitOf(InputPart part)
    {
        if (!_habits.TryGetValue(part.Name, out var habit))
            _habits[part.Name] = habit = HabitOf(seen[part.Name].DefaultIfEmpty(part.Value));
        return habit;
    }

    /// <summary>Values of the right sort, to start from.</summary>
    private List<Value> ModelsFor(InputPart part, List<Value> known, InputKind kind)
    {
        if (!IsEmpty(part.Value))
            return [part.Value];
        if (known.FindAll(value => !IsEmpty(value)) is [_, ..] given)
            return given;
        return kind switch
        {
            InputKind.Number or InputKind.WholeNumber => [1],
            InputKind.YesOrNo => [true],
            InputKind.List => [Value.From([(Value)1])],
            _ when part.Value.Kind == ValueKind.List => [Value.From([(Value)1])],
            _ => [.. clues.OwnMentions, .. clues.OtherMentions, 1, true, .. seen.SelectMany(values => values).Where(value => !IsEmpty(value))],
        };
    }
}
