using System.Text.RegularExpressions;

namespace Calculator.Rules.Text;

/// <summary>A time without its date is only text, which nobody expects.</summary>
internal static partial class TimeOfDay
{
    public const string Advice = "A time without its date is only text. Give inputs their date, as in 2026-03-06T22:00, and use hour, minute or hours.";

    public static bool Is(Value value) => value.Kind == ValueKind.Text && Clock().IsMatch(value.AsText());

    [GeneratedRegex("^[0-9]{1,2}(:[0-9]{2}){1,2}$")]
    private static partial Regex Clock();
}
