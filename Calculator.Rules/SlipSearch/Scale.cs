using System.Globalization;

namespace Calculator.Rules.SlipSearch;

/// <summary>Lays values along a line of numbers, so that there is one between any two: amounts, days, minutes or lengths of a list.</summary>
/// <param name="PlaceOf">Gives null for a value that is not on the line.</param>
/// <param name="ValueAt">The other way round.</param>
/// <param name="Decimals">How fine it is.</param>
internal sealed record Scale(Func<Value, Number?> PlaceOf, Func<Number, Value> ValueAt, int Decimals = 0)
{
    public const int MinutesPerDay = 24 * 60;

    private const string UpToMinutes = "yyyy-MM-ddTHH:mm";

    private static readonly Scale Amounts = new(value => value.Kind == ValueKind.Number ? value.AsNumber().Bounds.Low : default(Number?), at => at, Decimals: 2);

    private static readonly Scale Days = new(
        value => Timestamp.Of(value) is { } stamp && !HasTime(value) ? stamp.Date.DayNumber : default(Number?), at => DateOnly.FromDayNumber((int)at));

    /// <summary>The one that this value is on. Null if there is none.</summary>
    public static Scale? Of(Value model) => model.Kind switch
    {
        ValueKind.Number => Amounts,
        ValueKind.List => model.AsList().Count == 0 ? null : Lengths(model.AsList()),
        _ when HasTime(model) => Minutes(model),
        _ => Timestamp.Of(model) is null ? null : Days,
    };

    public static bool HasTime(Value value) => Timestamp.Of(value) is not null && value.ToString().Contains(':');

    /// <summary>Its values end as the model does, with its seconds and its zone.</summary>
    public static Scale Minutes(Value model)
    {
        var ending = HasTime(model) ? model.AsText().Trim()[UpToMinutes.Length..] : "";
        return new Scale(MinuteOf, at => new DateTime((long)at * TimeSpan.TicksPerMinute).ToString(UpToMinutes, CultureInfo.InvariantCulture) + ending);

        static Number? MinuteOf(Value value) =>
            Timestamp.Of(value) is { } stamp ? ((long)stamp.Date.DayNumber * MinutesPerDay) + (int)(stamp.Seconds / 60) : default(Number?);
    }

    /// <summary>A longer list has the same items over again.</summary>
    public static Scale Lengths(IReadOnlyList<Value> items) => new(
        value => value.Kind == ValueKind.List ? value.AsList().Count : default(Number?),
        at => Value.From(Enumerable.Range(0, (int)at).Select(i => items[i % items.Count])));
}
