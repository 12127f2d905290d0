namespace Calculator.Rules.SlipSearch;

/// <summary>The values that are worth trying in an input or a field, the roundest and likeliest first.</summary>
/// <param name="own">What the slip's own rule mentions.</param>
/// <param name="others">What the other rules mention.</param>
/// <param name="seen">What the examples have, by the name of the input or field.</param>
internal sealed class TrialValues(List<Value> own, List<Value> others, ILookup<string, Value> seen)
{
    private const int MostOwn = 100;
    private const int MostOthers = 12;
    private const int MostSeen = 6;
    private const int SweepLength = 200;

    private static readonly Number Cent = 0.01m;
    private static readonly Number[] Round = [1, 2, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 0];

    private readonly Dictionary<string, (int Decimals, bool HasNegatives)> _habits = [];

    public IEnumerable<Value> For(InputPart part, Input input)
    {
        var demands = input.RequirementsOf(part.Fields).ToList();
        var known = seen[part.Name].Where(value => value.Kind != ValueKind.Nothing).Take(MostSeen).ToList();
        var limits = demands.SelectMany(demand => demand.Boundaries).ToList();
        var mayBeNull = demands.Exists(demand => demand.AllowsNull)
            || seen[part.Name].Contains(Value.Nothing)
            || (part.IsWholeInput && input.Default is { Kind: ValueKind.Nothing });

        // Where nothing shows what an input is for, the rules may.
        IEnumerable<Value> models = part.Value.Kind != ValueKind.Nothing ? [part.Value] : [.. known, .. limits];
        if (!models.Any())
            models = [.. own, .. others, 1, true];
        var values = models.DistinctBy(KindOf).SelectMany(model => Like(model, limits).Prepend(model)).Concat(known);
        return values.Concat(mayBeNull ? [Value.Nothing] : []).Distinct().Where(value => value != part.Value);
    }

    /// <summary>Small steps from where a number is, among which some give a half to round.</summary>
    public IEnumerable<Value> Sweep(InputPart part)
    {
        if (part.Value.Kind != ValueKind.Number)
            return [];
        var from = part.Value.AsNumber();
        var step = HabitOf(part).Decimals > 0 ? Cent : 1;
        Number[] halves = [0.5m, 0.25m, 0.1m, 0.05m, Cent, 0.005m, 0.015m];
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

    private static ValueKind KindOf(Value value) => Timestamp.Of(value) is null ? value.Kind : ValueKind.Date;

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

    private IEnumerable<Value> Like(Value model, List<Value> limits)
    {
        var kind = KindOf(model);
        var mentioned = own.Where(value => KindOf(value) == kind).Take(MostOwn)
            .Concat(others.Where(value => KindOf(value) == kind).Take(MostOthers))
            .Concat(limits.Where(value => KindOf(value) == kind));
        return kind switch
        {
            ValueKind.Number => Numbers(model.AsNumber(), [.. mentioned.Select(value => value.AsNumber())]),
            ValueKind.Date => Days(model.AsDate(), mentioned.Select(value => value.AsDate())),
            ValueKind.Text => mentioned.Where(text => text.AsText().Length <= 30).Append("other"),
            ValueKind.Truth => [true, false],
            ValueKind.List when model.AsList() is [var first, ..] items =>
                [Value.From([first]), Value.From(items.Append(first)), Value.From(items.SkipLast(1))],
            _ => [],
        };
    }

    private static IEnumerable<Value> Numbers(Number now, List<Number> mentioned)
    {
        var around = mentioned.SelectMany(mark => new[] { mark, mark - 1, mark + 1 });
        var close = mentioned.SelectMany(mark => new[] { mark - Cent, mark + Cent });
        Number[] near = [now + 1, now - 1, 2 * now, 10 * now];
        var all = around.Concat(Round).Concat(near).Concat(close);
        var likeliestFirst = all.OrderBy(number => number.Sign <= 0).ThenBy(number => number.Sign > 0 && !number.IsInteger);
        return likeliestFirst.Select(number => (Value)number);
    }

    private static IEnumerable<Value> Days(DateOnly now, IEnumerable<DateOnly> mentioned)
    {
        int[] steps = [1, -1, 7, 31, -31, 366, -366, 7_305, -7_305, 36_525, -36_525];
        return mentioned.SelectMany(mark => new[] { mark.DayNumber, mark.DayNumber - 1, mark.DayNumber + 1 })
            .Concat(steps.Select(step => now.DayNumber + step))
            .Where(day => day >= 0 && day <= DateOnly.MaxValue.DayNumber)
            .Select(day => (Value)DateOnly.FromDayNumber(day));
    }
}
