namespace Calculator.Core;

/// <summary>
/// Finds text that is a correct formula, but that people often mean otherwise. Each error shows how to write both
/// meanings.
/// </summary>
internal static class Misreadings
{
    private const int DateLength = 10;

    // A message quotes no more than this of a long run of groups.
    private const int LongestGroups = 40;

    private static readonly string[] DateForms =
        ["yyyy-MM-dd", "yyyy'/'MM'/'dd", "dd'/'MM'/'yyyy", "MM'/'dd'/'yyyy", "dd-MM-yyyy", "MM-dd-yyyy"];

    /// <summary>For a lexer that stands on a number.</summary>
    public static void RefuseDate(in Lexer lexer, string formula)
    {
        var end = lexer.Start + DateLength;
        if (end > lexer.Plain.Length || !HasShapeOfDate(lexer.Plain.AsSpan(lexer.Start, DateLength)))
            return;
        if (char.IsAsciiDigit(lexer.At(end)) || (lexer.At(end) == '.' && char.IsAsciiDigit(lexer.At(end + 1))))
            return;

        var text = lexer.Plain[lexer.Start..end];
        if (!DateOnly.TryParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return;
        if (date.Year is < 1900 or > 2199)
            return;

        var spaced = text.Replace("-", " - ", StringComparison.Ordinal).Replace("/", " / ", StringComparison.Ordinal);
        var advice = $"Write date(\"{(Value)date}\") for a date, with the year, month and day in that order, "
            + $"or {spaced} to calculate.";
        throw Fail.Ambiguous(text, advice).At(formula, lexer.Place with { End = lexer.Place.Start + DateLength });
    }

    /// <summary>
    /// For a lexer on a comma, after a number that starts at <paramref name="start"/>: the text, if the comma could be
    /// grouping that number's digits.
    /// </summary>
    public static string? DigitGroup(in Lexer lexer, int start)
    {
        var comma = lexer.Start;
        var end = lexer.End;
        while (char.IsAsciiDigit(lexer.At(end)))
            end++;

        var before = lexer.Plain.AsSpan(start..comma);
        var couldLead = before is not ("0" or { Length: > 3 }) && !before.ContainsAnyExceptInRange('0', '9');
        var threeDigitsFollow = end - lexer.End == 3;
        if (lexer.At(comma) != ',' || !couldLead || !threeDigitsFollow)
            return null;
        while (end - comma < LongestGroups && CarriesNumeralOn(lexer, end))
            end++;
        return lexer.Plain[start..end];
    }

    /// <summary>
    /// Whether nobody would start a formula with this literal and this sign, as in <c>0 +</c> or <c>false or</c>.
    /// </summary>
    public static bool IsPointlessBefore(in Piece first, TokenKind sign, bool literalFollows)
    {
        var isNumber = first.IsNumber && (!first.IsFolded || first.IsPercent);
        var isZero = isNumber && first.Number.Numerator == 0;
        var isOne = first.IsWrittenOne;
        var text = first.Term is ConstantTerm { Kind: TokenKind.Text } literal ? literal.Value.AsText() : null;
        var isTruth = first.Term is { Kind: TokenKind.Name } word && bool.TryParse(word.Name, out _);
        var isUsualDefault = isZero || isOne || isTruth || text is "";
        return sign switch
        {
            TokenKind.Plus or TokenKind.Minus or TokenKind.Divide or TokenKind.Mod => isZero,
            TokenKind.Times or TokenKind.Power => isZero || isOne,
            TokenKind.And or TokenKind.Or => isTruth,
            TokenKind.Coalesce or TokenKind.Question => false,
            _ => isUsualDefault || (literalFollows && (isNumber || text is not null)),
        };
    }

    public static CalculatorException Default(string value, string fallback, string sign) => Fail.Ambiguous(
        $"{value} ?? {fallback} {sign} …",
        $"Write ({value} ?? {fallback}) {sign} … to go on with either value, "
        + $"or {value} ?? ({fallback} {sign} …) if all of that is the default.");

    public static CalculatorException Comma(string group)
    {
        var joined = group.Replace(",", "", StringComparison.Ordinal);
        var spaced = group.Replace(",", ", ", StringComparison.Ordinal);
        return Fail.Ambiguous(group, $"Write {joined} for one number, or {spaced} with a space for separate ones.");
    }

    public static CalculatorException DoubleFactorial(string factorial) => Fail.Ambiguous(
        "!!",
        $"Write ({factorial})! for the factorial of a factorial, or multiply a double factorial out, as in 5 * 3 * 1.");

    public static CalculatorException Percent(string value) => Fail.Ambiguous(
        value + "%",
        $"Write {value}% * … for a percentage of what follows, or {value} mod … for a remainder.");

    public static CalculatorException Product(string text, string dividendAndSign, string divisor, string factor) =>
        Fail.Ambiguous(text, $"Write ({dividendAndSign}{divisor})*{factor} or {dividendAndSign}({divisor}*{factor}).");

    public static CalculatorException Share(string value, string sign, string share) => Fail.Ambiguous(
        $"{value} {sign} {share}",
        $"Write ({value}) * (1 {sign} {share}) to change it by that share, "
        + $"or {value} {sign} 1 * {share} for the plain sum of a spreadsheet.");

    private static bool HasShapeOfDate(ReadOnlySpan<char> text) =>
        text is [_, _, _, _, '-' or '/', _, _, '-' or '/', ..] or [_, _, '-' or '/', _, _, '-' or '/', ..];

    private static bool CarriesNumeralOn(in Lexer lexer, int index) =>
        char.IsAsciiDigit(lexer.At(lexer.At(index) is '.' or ',' ? index + 1 : index));
}
