namespace Calculator.Core;

/// <summary>
/// What ISO text says: a day, and perhaps a time and a zone. It is for operations that need more than the day.
/// </summary>
public readonly struct Timestamp
{
    private const int DateLength = 10;
    private const int SecondsPerDay = 86_400;

    // Any day will do for reading a time, as long as no zone takes it out of the calendar.
    private const string AnyDay = "2000-01-01";

    // A decimal holds this many beside the seconds since the year 1.
    private const int MostDecimals = 16;

    private Timestamp(DateOnly date, decimal seconds, TimeSpan? offset)
    {
        Date = date;
        Seconds = seconds;
        Offset = offset;
    }

    /// <summary>The day that is written, whatever the zone.</summary>
    public DateOnly Date { get; }

    /// <summary>The time that is written, as seconds since midnight. A plain date has 0.</summary>
    public decimal Seconds { get; }

    /// <summary>How far the zone is ahead of UTC, or null if none is written.</summary>
    public TimeSpan? Offset { get; }

    /// <summary>The seconds since the start of the calendar, in UTC if there is a zone.</summary>
    public decimal Instant => ((decimal)Date.DayNumber * SecondsPerDay) + Seconds - (long)(Offset?.TotalSeconds ?? 0);

    /// <summary>.NET and databases write a date as its midnight, so that stands for the whole day.</summary>
    private bool IsWholeDay => Seconds == 0;

    /// <summary>Null unless it is a date, or text with a date or a timestamp.</summary>
    public static Timestamp? Of(Value value) => value.Kind switch
    {
        ValueKind.Date => new Timestamp(value.AsDate(), 0, null),
        ValueKind.Text => Read(value.AsText()),
        _ => null,
    };

    /// <summary>Null for any text that is not <c>2026-12-31</c>, with or without a time after it.</summary>
    internal static Timestamp? Read(string text)
    {
        var written = text.AsSpan().Trim();
        if (written is not [_, _, _, _, '-', _, _, '-', _, _, .. var time])
            return null;
        var culture = CultureInfo.InvariantCulture;
        if (!DateOnly.TryParseExact(written[..DateLength], "O", culture, DateTimeStyles.None, out var date))
            return null;
        return time.IsEmpty ? new Timestamp(date, 0, null) : WithTime(date, time);
    }

    /// <summary>Null if the order depends on something that is not written.</summary>
    internal int? CompareTo(Timestamp other)
    {
        var byDay = Date.CompareTo(other.Date);
        var byInstant = Instant.CompareTo(other.Instant);
        if (!IsWholeDay && !other.IsWholeDay)
            return Offset.HasValue == other.Offset.HasValue ? byInstant : null;
        if (byDay == 0 || Offset is null || other.Offset is null)
            return byDay;

        // A midnight with a zone may be meant as a day or as an instant. Across zones, the two can disagree.
        return byInstant == -byDay ? null : byInstant;
    }

    private static Timestamp? WithTime(DateOnly date, ReadOnlySpan<char> time)
    {
        if (time is not ['T' or 't' or ' ', _, _, ':', ..])
            return null;
        Calculation.Current.Spend((long)Cost.Character * time.Length);

        // .NET rounds a second to seven decimals, so they are read apart.
        var decimals = DecimalsIn(time);
        var whole = string.Concat(AnyDay, time[..decimals.Start], time[decimals.End..]);
        var culture = CultureInfo.InvariantCulture;
        if (!DateTimeOffset.TryParse(whole, culture, DateTimeStyles.AssumeUniversal, out var moment))
            return null;
        var hasZone = DateTime.Parse(whole, culture, DateTimeStyles.AdjustToUniversal).Kind == DateTimeKind.Utc;
        var seconds = (long)moment.TimeOfDay.TotalSeconds + Fraction(time[decimals]);
        return new Timestamp(date, seconds, hasZone ? moment.Offset : null);
    }

    /// <summary>Where the point and the digits after the seconds stand. Empty if there are none.</summary>
    private static Range DecimalsIn(ReadOnlySpan<char> time)
    {
        const int Point = 9;
        if (time is not [_, _, _, ':', _, _, ':', _, _, '.' or ',', >= '0' and <= '9', ..])
            return default;
        var length = time[(Point + 1)..].IndexOfAnyExceptInRange('0', '9');
        return Point..(length < 0 ? time.Length : Point + 1 + length);
    }

    private static decimal Fraction(ReadOnlySpan<char> pointAndDigits)
    {
        if (pointAndDigits.IsEmpty)
            return 0;
        var digits = pointAndDigits[1..Math.Min(pointAndDigits.Length, 1 + MostDecimals)];
        return decimal.Parse(string.Concat("0.", digits), CultureInfo.InvariantCulture);
    }
}
