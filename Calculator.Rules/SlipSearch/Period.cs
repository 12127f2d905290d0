namespace Calculator.Rules.SlipSearch;

/// <summary>A date or a time in a case, with the others that belong to it, as the end of a shift does to its start.</summary>
internal sealed class Period(InputPart own, Value inputs)
{
    // A date of birth is further away than this.
    private const int LongestInDays = 400;

    private readonly List<InputPart> _others = Timestamp.Of(own.Value) is null ? [] :
    [
        .. InputPart.In(inputs).Where(other => !other.Way.SequenceEqual(own.Way) && Timestamp.Of(other.Value) is not null)
            .Where(other => Math.Abs(DayOf(other.Value) - DayOf(own.Value)) <= LongestInDays),
    ];

    /// <summary>The inputs with all of it moved by as many days. Null if it is alone, stays on its day, or would leave the calendar.</summary>
    public Value? MovedTo(Value value)
    {
        if (_others.Count == 0 || Timestamp.Of(value) is null || DayOf(value) == DayOf(own.Value))
            return default(Value?);
        var days = DayOf(value) - DayOf(own.Value);
        if (_others.Exists(other => DayOf(other.Value) + days < 0 || DayOf(other.Value) + days > DateOnly.MaxValue.DayNumber))
            return default(Value?);
        return _others.Aggregate(own.Put(inputs, value), (moved, other) => other.Put(moved, Later(other.Value, days)));
    }

    /// <summary>Whether this value, with the others left where they are, would turn it round, or stretch hours into days.</summary>
    public bool IsSpoiltBy(Value? value) => value is { } moved && Timestamp.Of(moved) is not null && _others.Exists(other =>
        Order(own.Value, other.Value) * Order(moved, other.Value) < 0 || (Scale.HasTime(moved) && Math.Abs(DayOf(moved) - DayOf(own.Value)) > 1));

    private static int DayOf(Value value) => value.AsDate().DayNumber;

    private static int Order(Value one, Value other) => Timestamp.Of(one)!.Value.Instant.CompareTo(Timestamp.Of(other)!.Value.Instant);

    private static Value Later(Value value, int days)
    {
        var scale = Scale.Of(value)!;
        return scale.ValueAt(scale.PlaceOf(value)!.Value + ((long)days * (Scale.HasTime(value) ? Scale.MinutesPerDay : 1)));
    }
}
