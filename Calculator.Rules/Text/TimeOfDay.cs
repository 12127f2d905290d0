using System.Text.RegularExpressions;

namespace Calculator.Rules.Text;

/// <summary>A time without its date is only text, which nobody expects.</summary>
internal static partial class TimeOfDay
{
    public const string Advice = "A time of day has no order. Give the input x its date, as in 2026-03-06T22:00, and test hour(x) instead.";

    public static bool Is(Value value) => value.Kind == ValueKind.Text && Clock().IsMatch(value.AsText());

    [GeneratedRegex("^[0-9]{1,2}(:[0-9]{2}){1,2}$")]
    private static partial Regex Clock();
}
