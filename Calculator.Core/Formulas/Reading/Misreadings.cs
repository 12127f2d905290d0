namespace Calculator.Core;

/// <summary>Finds text that is a correct formula, but that people often mean otherwise. Each error shows how to write both meanings.</summary>
internal static class Misreadings
{
    private static readonly string[] DateForms = ["yyyy-MM-dd", "yyyy'/'MM'/'dd", "dd'/'MM'/'yyyy", "MM'/'dd'/'yyyy", "dd-MM-yyyy", "MM-dd-yyyy"];

    /// <summary>For a lexer that stands on a number.</summary>
    public static void RefuseDate(in Lexer lexer, string formula)
    {
        var start = lexer.Range.Start;
        if (start + 10 > lexer.Plain.Length || lexer.Plain.AsSpan(start, 10) is not ([_, _, _, _, '-' or '/', _, _, '-' or '/', _, _] or [_, _, '-' or '/', _, _, '-' or '/', ..]))
            return;
        var text = lexer.Plain.Substring(start, 10);
        var goesOn = char.IsAsciiDigit(lexer.At(start + 10)) || (lexer.At(start + 10) == '.' && char.IsAsciiDigit(lexer.At(start + 11)));
        if (goesOn || !DateOnly.TryParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) || date.Year is < 1900 or > 2199)
            return;
        var spaced = text.Replace("-", " - ", StringComparison.Ordinal).Replace("/", " / ", StringComparison.Ordinal);
        throw Fail.Ambiguous(text, $"Write date(\"{(Value)date}\") for a date, with the year, month and day in that order, or {spaced} to calculate.")
            .At(formula, lexer.Place with { End = lexer.Place.Start + 10 });
    }

    /// <summary>For a lexer on a comma, after a number that starts at <paramref name="start"/>: the text, if the two could be one number.</summary>
    public static string? DigitGroup(in Lexer lexer, int start)
    {
        var (comma, end) = lexer.Range;
        while (char.IsAsciiDigit(lexer.At(end)))
            end++;
        var before = lexer.Plain.AsSpan(start..comma);
        if (lexer.At(comma) != ',' || end - comma != 4 || before is "0" or { Length: > 3 } || before.ContainsAnyExceptInRange('0', '9'))
            return null;
        while (end - comma < 40 && (char.IsAsciiDigit(lexer.At(end)) || (lexer.At(end) is '.' or ',' && char.IsAsciiDigit(lexer.At(end + 1)))))
            end++;
        return lexer.Plain[start..end];
    }

    public static CalculatorException Comma(string group) => Fail.Ambiguous(group,
        $"Write {group.Replace(",", "", StringComparison.Ordinal)} for one number, or {group.Replace(",", ", ", StringComparison.Ordinal)} with a space for separate ones.");

    public static CalculatorException Percent(string value) =>
        Fail.Ambiguous(value + "%", $"Write {value}% * … for a percentage of what follows, or {value} mod … for a remainder.");

    public static CalculatorException Product(string text, string dividendAndSign, string divisor, string factor) =>
        Fail.Ambiguous(text, $"Write ({dividendAndSign}{divisor})*{factor} or {dividendAndSign}({divisor}*{factor}).");

    public static CalculatorException Share(string value, string sign, string share) =>
        Fail.Ambiguous($"{value} {sign} {share}", $"Write ({value}) * (1 {sign} {share}) to change it by that share, or {value} {sign} 1 * {share} for the plain sum of a spreadsheet.");
}
