using System.Buffers;
using System.Globalization;
using Calculator.Rules.Conditions;

namespace Calculator.Rules.Readings;

/// <summary>
/// Gives one key to all the spellings that a person would take for one value: <c>DE</c>, <c>De</c> and <c>“DE”</c>, or
/// <c>800</c> and <c>0800</c>.
/// </summary>
internal static class Keys
{
    public const string Null = "null";

    private const string Quotes = "\"'“”„‟‘’‚«»‹›`´";

    private static readonly SearchValues<char> Plain =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static string Of(Value value) => value.Kind switch
    {
        ValueKind.Text => Of(value.AsText()),
        ValueKind.Number => value.ToString("G", CultureInfo.InvariantCulture),
        ValueKind.Truth or ValueKind.Date => value.ToString(),
        ValueKind.Nothing => Null,
        _ => "",
    };

    public static string Of(string text)
    {
        var bare = Tidied(text);
        if (YesOrNo.TruthOf(bare) is { } truth)
            return truth ? "true" : "false";
        if (bare is [] || char.IsLetter(bare[0]))
            return bare.Replace('-', ' ').Replace('_', ' ');
        if (Operands.NumeralIn(bare) is { } amount)
            return Of((Value)amount);
        return Timestamp.Of(bare) is { } stamp ? Of((Value)stamp.Date) : bare;
    }

    public static bool IsOneWord(string text) => !text.AsSpan().ContainsAnyExcept(Plain);

    /// <summary>Without quotes around it, invisible marks or odd blanks, and with each dash and wide letter in its plain form.</summary>
    public static string Tidied(string text)
    {
        if (IsTidy(text))
            return text;
        var words = Uniform(text).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words).AsSpan().Trim(Quotes).Trim().ToString();
    }

    private static bool IsTidy(ReadOnlySpan<char> text) =>
        !text.ContainsAnyExceptInRange(' ', '~') && !text.Contains("  ", StringComparison.Ordinal) && text.Trim(" \"'`").Length == text.Length;

    // The system's own normalising depends on the libraries of the machine, and an answer must not.
    private static string Uniform(string text) =>
        string.Concat(text.Where(IsSeen).Select(Plainest)).Replace("…", "...");

    private static bool IsSeen(char c) =>
        char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) is not (UnicodeCategory.Format or UnicodeCategory.Control);

    private static char Plainest(char c) => c switch
    {
        (>= '‐' and <= '—') or '−' => '-',
        '‘' or '’' => '\'',
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        _ => c,
    };
}
