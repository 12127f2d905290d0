using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Conditions;

internal enum Sign
{
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// <summary>One comparison in a cell, such as <c>&lt; 10</c> or plain <c>DE</c>.</summary>
internal sealed class Condition(Sign sign, string typed)
{
    public Sign Sign => sign;

    /// <summary>What the value is compared with, as it was typed.</summary>
    public string Typed => typed;

    /// <summary>The same once it has been read, which needs the file's other cells.</summary>
    public Value Operand { get; set; }

    /// <summary>If it is a cell's whole text, such as <c>DE or AT</c>, the values in that.</summary>
    public string[] Parts { get; init; } = [];

    public bool IsWholeText => Parts.Length > 0;
    public bool IsOrder => sign > Sign.NotEqual;
    public bool IsQuoted => typed is ['"', .., '"'] or ['\'', .., '\''];
}

/// <summary>Splits a test into alternatives, each of which is some conditions that must all hold.</summary>
internal static partial class CellSyntax
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Amount = @"\p{Sc}?(?>[0-9]+([.,][0-9]+)*)%?";
    private const string RangeWords = "to|from|over|under|above|below|more|less|between|least|most|up|and";

    private static readonly (string Written, Sign Sign)[] Signs =
    [
        ("<=", Sign.AtMost), ("≤", Sign.AtMost), (">=", Sign.AtLeast), ("≥", Sign.AtLeast), ("<>", Sign.NotEqual),
        ("!=", Sign.NotEqual), ("≠", Sign.NotEqual), ("<", Sign.Less), (">", Sign.Greater), ("==", Sign.Equal),
        ("=", Sign.Equal),
    ];

    /// <summary>Whether a comparison holds, given the sign of its left side less its right.</summary>
    public static bool HoldsFor(this Sign sign, int order) => order switch
    {
        < 0 => sign is Sign.Less or Sign.AtMost or Sign.NotEqual,
        > 0 => sign is Sign.Greater or Sign.AtLeast or Sign.NotEqual,
        _ => sign is Sign.Equal or Sign.AtMost or Sign.AtLeast,
    };

    /// <summary>As the comparison comes out in a formula.</summary>
    /// <exception cref="CalculatorException">The two cannot be compared.</exception>
    public static bool HoldsBetween(this Sign sign, Value left, Value right) => sign switch
    {
        Sign.Equal => Comparisons.AreEqual(left, right, Caller.Alone),
        Sign.NotEqual => !Comparisons.AreEqual(left, right, Caller.Alone),
        _ => sign.HoldsFor(Comparisons.Compare(left, right, Caller.Alone)),
    };

    public static Sign AsSign(this TokenKind comparison) => comparison switch
    {
        TokenKind.Less => Sign.Less,
        TokenKind.LessOrEqual => Sign.AtMost,
        TokenKind.Greater => Sign.Greater,
        TokenKind.GreaterOrEqual => Sign.AtLeast,
        TokenKind.NotEqual => Sign.NotEqual,
        _ => Sign.Equal,
    };

    /// <summary>For when its two sides change places.</summary>
    public static Sign TurnedRound(this Sign sign) => sign switch
    {
        Sign.Less => Sign.Greater,
        Sign.AtMost => Sign.AtLeast,
        Sign.Greater => Sign.Less,
        Sign.AtLeast => Sign.AtMost,
        _ => sign,
    };

    /// <summary>As it stands before a value, with its blank. Equality needs none.</summary>
    public static string InWords(this Sign sign) => sign == Sign.Equal ? "" : Array.Find(Signs, each => each.Sign == sign).Written + " ";

    public static bool HasDigit(string text) => text.AsSpan().ContainsAnyInRange('0', '9');

    public static bool IsAnything(string cell) => cell is "" or "-" or "–" or "—";

    public static bool IsOtherwise(string cell) => cell.Equals("otherwise", StringComparison.OrdinalIgnoreCase);

    /// <summary>Takes the sign off the end of a heading such as <c>weight &lt;=</c>.</summary>
    public static (string Subject, Sign? Threshold) SplitHeading(string heading)
    {
        foreach (var (written, sign) in Signs)
        {
            if (heading.EndsWith(written, StringComparison.Ordinal))
                return sign > Sign.NotEqual ? (heading[..^written.Length].TrimEnd(), sign) : (heading, null);
        }

        return (heading, null);
    }

    /// <exception cref="CalculatorException">It is no test.</exception>
    public static Condition[][] Read(string cell)
    {
        if (IsAnything(cell))
            return [[]];
        if (!cell.Contains(' '))
            return [[ReadCondition(cell)]];
        var alternatives = Array.ConvertAll(SplitOutsideQuotes(cell, Or()), ReadAlternative);
        if (alternatives.Length == 1)
            return alternatives;
        if (alternatives.Any(conditions => conditions is [{ Sign: Sign.NotEqual, Typed: not "null" }]))
            throw Mistake(cell, "To leave out several values, write <> A and <> B.");
        var areValues = alternatives.All(conditions => conditions is [{ Sign: Sign.Equal }]);
        if (!areValues)
            return alternatives;
        var parts = Array.ConvertAll(alternatives, conditions => Operands.TextOf(conditions[0]));
        return [.. alternatives, [new Condition(Sign.Equal, $"\"{cell}\"") { Parts = parts }]];
    }

    /// <summary>For text that was probably meant as a range of numbers, such as 10-49: the spelling to use.</summary>
    public static string? SpellingOfRange(string text)
    {
        if (!HasDigit(text))
            return null;
        if (DashedRange().Match(text) is { Success: true } range)
            return $"{range.Groups["from"]} to {range.Groups["to"]}";
        if (AndOver().Match(text) is { Success: true } open)
            return $">= {open.Groups["from"]}";
        return RangeInWords().IsMatch(text) ? "a test such as <= 10, > 10, 10 to 49 or 1 or 2" : null;
    }

    public static CalculatorException Mistake(string cell, string advice) =>
        new(ErrorKind.Syntax, $"{ValueWriter.InMessage(cell)} is not a test. {advice} If it is text, put it in quotes.");

    private static Condition[] ReadAlternative(string text)
    {
        if (StartsWithSign(text) is not null)
            return Array.ConvertAll(SplitOutsideQuotes(text, And()), part => ReadComparison(part, text));

        // "Door to door" is text, and so is "up to 10", which is refused when a number meets it.
        if (SplitOutsideQuotes(text, To()) is [var from, var to] && HasDigit(from) && HasDigit(to))
            return [new Condition(Sign.AtLeast, from), new Condition(Sign.AtMost, to)];
        return [new Condition(Sign.Equal, text)];
    }

    private static Condition ReadComparison(string part, string whole) => StartsWithSign(part) is null
        ? throw Mistake(whole, "Give each part its sign, as in >= 10 and < 50.")
        : ReadCondition(part);

    private static Condition ReadCondition(string text)
    {
        if (text is ['=', '"', .., '"'] || StartsWithSign(text) is not var (written, sign))
            return new Condition(Sign.Equal, text.TrimStart('='));
        var operand = text[written.Length..].Trim();
        if (operand.Length == 0 || StartsWithSign(operand) is not null)
            throw Mistake(text, "Write one of <, <=, >, >= and <>, and then a value.");
        return new Condition(sign, operand);
    }

    private static (string Written, Sign Sign)? StartsWithSign(string text)
    {
        if (text is [] || char.IsLetterOrDigit(text[0]))
            return null;
        var index = Array.FindIndex(Signs, sign => text.StartsWith(sign.Written, StringComparison.Ordinal));
        return index < 0 ? null : Signs[index];
    }

    private static string[] SplitOutsideQuotes(string text, Regex word)
    {
        List<string> parts = [];
        var start = 0;
        foreach (var match in word.EnumerateMatches(text))
        {
            var isInQuotes = text.AsSpan(start..match.Index).Trim("<>!= ") is ['"', .. var rest] && !rest.EndsWith('"');
            if (isInQuotes)
                continue;
            parts.Add(text[start..match.Index].Trim());
            start = match.Index + match.Length;
        }

        return [.. parts, text[start..].Trim()];
    }

    [GeneratedRegex(" or ", AnyCase)]
    private static partial Regex Or();

    [GeneratedRegex(" and ", AnyCase)]
    private static partial Regex And();

    [GeneratedRegex(" to ", AnyCase)]
    private static partial Regex To();

    [GeneratedRegex($@"^[\[(]?(?<from>-?{Amount})\s*([-–—…]|\.\.+)\s*(?<to>{Amount})[\])]?$")]
    private static partial Regex DashedRange();

    [GeneratedRegex($@"^(?<from>{Amount})\s*\+$")]
    private static partial Regex AndOver();

    [GeneratedRegex($@"\b({RangeWords})\b|[0-9], +[0-9]|[0-9] *[<>]", AnyCase)]
    private static partial Regex RangeInWords();
}
