using Calculator.Rules.Text;

namespace Calculator.Rules;

public static partial class BusinessOperations
{
    private const int SecondsPerHour = 3_600;

    private static Operation[] Times() =>
    [
        Make("hours", Arity.Exactly(2), Hours,
            "The exact hours from one timestamp to another.",
            """hours("2026-03-06T09:00:00Z", "2026-03-06T10:45:00+01:00") == 0.75"""),
        Make("hour", Arity.Exactly(1), given => ClockAt(given).Hours,
            "The hour that is written in a timestamp, from 0 to 23.",
            """hour("2026-03-06T17:30:00+01:00") == 17"""),
        Make("minute", Arity.Exactly(1), given => ClockAt(given).Minutes,
            "The minute that is written in a timestamp.",
            """minute("2026-03-06T17:30:00+01:00") == 30"""),
    ];

    private static Timestamp TimestampAt(Arguments given, int index)
    {
        given.Spend(500);
        return Timestamp.Of(given[index])
            ?? throw Invalid($"A timestamp such as 2026-03-06T17:30 is needed here, not {ValueWriter.InMessage(given[index])}.");
    }

    private static TimeSpan ClockAt(Arguments given) => TimeSpan.FromSeconds((long)TimestampAt(given, 0).Seconds);

    private static Value Hours(Arguments given)
    {
        const string OneZone = "Only one of the two timestamps has a time zone. Give both a time zone, or neither.";
        var from = TimestampAt(given, 0);
        var to = TimestampAt(given, 1);
        if (from.Offset.HasValue != to.Offset.HasValue)
            throw new CalculatorException(ErrorKind.Ambiguous, OneZone);
        return (Number)(to.Instant - from.Instant) / SecondsPerHour;
    }
}
