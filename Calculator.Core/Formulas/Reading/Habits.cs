namespace Calculator.Core;

/// <summary>Advice for ways of writing that people bring from paper and from other programs.</summary>
internal static class Habits
{
    /// <summary>For a word that was meant as a sign: one more sentence for the message. Empty for any other word.</summary>
    public static string AdviceFor(string word) => word.ToUpperInvariant() switch
    {
        "X" => " If you meant to multiply, write *.",
        "TO" => " For the numbers from 1 to n, write sequence(n).",
        _ => "",
    };

    /// <summary>The rest of a formula such as <c>add 1 2 3</c>, as it would stand between brackets.</summary>
    public static string AsArguments(in Source source, int start, Operation operation)
    {
        var rest = source.Text[start..].Trim();
        var words = Quote.Short(rest, 200).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var items = Array.ConvertAll(words, word => word.TrimEnd(',', ';'));
        if (!Array.TrueForAll(items, IsNumberOrName))
            return "…";
        return string.Join(SeparatorFor(source, operation.Takes(items.Length)), items);
    }

    // In sqrt 1 000 000 the blanks can only group digits.
    private static string SeparatorFor(in Source source, bool areArguments) => (areArguments, source.DecimalComma) switch
    {
        (false, _) => " ",
        (true, true) => "; ",
        (true, false) => ", ",
    };

    private static bool IsNumberOrName(string word) =>
        word.TrimStart('-') is { Length: > 0 } unsigned && unsigned.All(c => char.IsLetterOrDigit(c) || c is '_' or '.' or ',' or '%');
}
