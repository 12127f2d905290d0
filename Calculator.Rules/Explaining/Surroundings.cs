namespace Calculator.Rules;

/// <summary>
/// Knows where a value, put in the place of a name, would join with its neighbours into another formula.
/// </summary>
internal sealed class Surroundings(string formula, bool decimalComma)
{
    private static readonly string[] Words = ["in", "of", "where", "for"];

    private readonly List<FormulaToken> _tokens = [.. FormulaScanner.Scan(formula, decimalComma)];

    /// <summary>With x = -3, neither 2x nor x^2 may turn into something else.</summary>
    public bool NeedBrackets(string value, Range place)
    {
        if (value.StartsWith('('))
            return false;
        var first = CountBefore(place.Start.Value);
        var next = CountBefore(place.End.Value);
        var before = TokenAt(first - 1);
        var after = TokenAt(next);
        var signBefore = SignOf(before);
        var signAfter = SignOf(after);
        var touchesNext = after?.Start == place.End.Value;

        var runsIntoNext = after is { Spelling: "(" } or { Kind: FormulaTokenKind.Number }
            || (touchesNext && after?.Kind == FormulaTokenKind.Name);
        var isFactor = EndsValue(before) || runsIntoNext;
        var losesItsMinus = value.StartsWith('-') && (IsArithmetic(signBefore) || IsRaising(signAfter));
        var looksLikePercentage = touchesNext && signAfter == "%" && StartsValue(next + 1);
        var looksLikeDate = IsYear(value) && (IsDateMark(before, place) || IsDateMark(after, place));
        var startsDefault = StartsDefault(first) && signAfter is not ("" or "??" or "?" or ":");
        var endsComparedDefault = signBefore is not "" && !IsArithmetic(signBefore) && StartsDefault(first - 2);
        var looksLikeStrandedDefault = startsDefault || (endsComparedDefault && signBefore != "??");
        return isFactor || losesItsMinus || looksLikePercentage || looksLikeDate || looksLikeStrandedDefault;
    }

    private static string SignOf(FormulaToken? token) =>
        token is { Kind: FormulaTokenKind.Sign } sign ? sign.Spelling.ToString() : "";

    private static bool IsArithmetic(string sign) => sign is "-" or "+" or "*" or "/" or "^" or "**" or "%";

    private static bool IsSuperscript(string sign) =>
        sign is [var first, ..] && (char.IsNumber(first) || first is '⁺' or '⁻');

    private static bool IsRaising(string sign) => sign is "^" or "**" or "!" || IsSuperscript(sign);

    private static bool IsYear(string value) => value.Length == 4 && int.TryParse(value, out var year) && year >= 1900;

    private static bool IsDateMark(FormulaToken? token, Range place) =>
        SignOf(token) is "-" or "/" && (token?.End == place.Start.Value || token?.Start == place.End.Value);

    private static bool EndsValue(FormulaToken? token) => token?.Kind switch
    {
        FormulaTokenKind.Name => !Words.Contains(token.Value.Spelling.ToString(), StringComparer.OrdinalIgnoreCase),
        FormulaTokenKind.Number or FormulaTokenKind.Field or FormulaTokenKind.Text or FormulaTokenKind.Close => true,
        FormulaTokenKind.Sign => SignOf(token) is "!" or "°" or "deg" || IsSuperscript(SignOf(token)),
        _ => false,
    };

    /// <summary>Whether the token comes straight after ??, or after ?? and a minus.</summary>
    private bool StartsDefault(int index) =>
        SignOf(TokenAt(SignOf(TokenAt(index - 1)) == "-" ? index - 2 : index - 1)) == "??";

    private bool StartsValue(int index) =>
        TokenAt(index)?.Kind is FormulaTokenKind.Number or FormulaTokenKind.Open || EndsValue(TokenAt(index));

    private FormulaToken? TokenAt(int index) => index >= 0 && index < _tokens.Count ? _tokens[index] : null;

    /// <summary>How many tokens start before this place.</summary>
    private int CountBefore(int place)
    {
        var low = 0;
        var high = _tokens.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (_tokens[middle].Start < place)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
