namespace Calculator.Core;

/// <summary>A date. It takes part in formulas the way that a host's own kinds do.</summary>
internal sealed class Day(DateOnly date) : CustomValue
{
    public const string Wanted = "A date, such as date(2026, 12, 31) or \"2026-12-31\",";
    private const string Iso = "yyyy-MM-dd";

    public DateOnly Date => date;
    internal override bool IsExact => true;
    internal override long Bytes => 24;

    /// <summary>The day written in ISO text or a timestamp, whatever its zone. Null for any other text.</summary>
    public static DateOnly? Read(string text) => Timestamp.Read(text)?.Date;

    public override string Print(Func<Number, string> number) => date.ToString(Iso, CultureInfo.InvariantCulture);

    public override Value? Calculate(Value left, Arithmetic sign, Value right) => (left.Kind, sign, right.Kind) switch
    {
        (ValueKind.Date, Arithmetic.Subtract, ValueKind.Date) => left.AsDate().DayNumber - right.AsDate().DayNumber,
        (ValueKind.Date, Arithmetic.Subtract, ValueKind.Number) => Later(-right.AsNumber()),
        (ValueKind.Date, Arithmetic.Add, ValueKind.Number) => Later(right.AsNumber()),
        (ValueKind.Number, Arithmetic.Add, ValueKind.Date) => Later(left.AsNumber()),
        _ => (Value?)null,
    };

    public override int? CompareTo(Value other) =>
        other.Kind == ValueKind.Custom ? null : date.CompareTo(other.AsDate());

    private DateOnly Later(Number days)
    {
        if (!days.IsInteger)
            throw Fail.InvalidParams($"A date moves by whole days, not by {Number.Abs(days).Brief}.");
        var day = days + date.DayNumber;
        return day >= 0 && day <= DateOnly.MaxValue.DayNumber
            ? DateOnly.FromDayNumber((int)day)
            : throw Fail.Undefined("A date", "a year from 1 to 9999", $"{days.Brief} days after {this}");
    }
}
