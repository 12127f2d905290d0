using System.Buffers;
using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Decoding;

/// <summary>Knows what text looks like that was decoded with the wrong encoding.</summary>
internal static partial class Garbling
{
    private const int MostOnEachSide = 20;

    // What Cyrillic, Greek, Hebrew, Arabic and East Asian letters become in Windows-1252.
    private const string High = "[¡-ªÀ-ÿ¬-º¼-¿ŒœŠšŽžŸƒ†‡ˆ‰˜™]";

    private static readonly SearchValues<char> BetweenWords = SearchValues.Create(" \t,;|\"\r\n");

    // A row of accented letters from one of these may be meant, as "äöüß" is.
    private static readonly string[] Alphabets = ["äöüßéèêàâçëîïôùûœ", "áéíóúñüäöß¿¡", "æøåäöüé", "áéíóúýþæðö", "ãõçáéíóúâêôà"];

    /// <summary>The first word that cannot have been written so. Null if there is none.</summary>
    public static string? WordIn(string text) =>
        Suspect().Matches(text).FirstOrDefault(IsGarbled) is { } found ? WordAt(text, found.Index) : null;

    public static bool IsIn(string text) => text.Contains('\uFFFD') || WordIn(text) is not null;

    public static string WordAt(string text, int index)
    {
        var before = text.AsSpan(0, index);
        var start = Math.Max(before.LastIndexOfAny(BetweenWords) + 1, index - MostOnEachSide);
        var length = text.AsSpan(index).IndexOfAny(BetweenWords);
        var end = length < 0 ? text.Length : index + length;
        return Excerpt.Cut(text[start..end], 2 * MostOnEachSide);
    }

    private static bool IsGarbled(Match suspect)
    {
        var letters = suspect.Value.ToLowerInvariant();
        var isSigns = letters.Count(char.IsLetter) < 2;
        var mayBeMeant = isSigns || letters.All(letter => letter == letters[0]) || Alphabets.Any(alphabet => letters.All(alphabet.Contains));
        return !(suspect.Groups["word"].Success && mayBeMeant);
    }

    // A word with no plain letter, Japanese katakana, or a byte that stands for no character and is no part of a cut UTF-8 one.
    [GeneratedRegex($@"(?<![A-Za-z]|{High})(?<word>(?>{High}{{4,}}))(?![A-Za-z])|(ƒ.){{3}}|(?<![Â-ô].?)[\x81\x8D\x8F\x90\x9D]")]
    private static partial Regex Suspect();
}
