using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules;

/// <summary>Reads a value as people write it in a table or a form.</summary>
public static partial class TableCell
{
    private const string Minus = "-−–";
    private const string SignAndCurrency = $@"(?<sign>[{Minus}+])?(\p{{Sc}}\s?(?<sign>[{Minus}])?)?";

    // A leading zero makes it a code, such as a postcode.
    private const string Digits = @"(?<digits>(?!0[0-9])[.,]?[0-9]([0-9.,'’/\s]*[0-9])?(e-?[0-9]+|E[-+][0-9]+)?)";

    /// <summary>
    /// <c>2.50</c>, <c>19%</c>, <c>€2.50</c>, <c>1,234.50</c>, <c>2026-12-31</c>, <c>true</c> and <c>{1, 2}</c> mean
    /// what they show, as does JSON. Nothing, or <c>null</c>, is null. All else is text, and so is anything in quotes
    /// or with leading zeros, such as a postcode.
    /// </summary>
    /// <param name="text">The cell.</param>
    /// <param name="decimalComma">Whether numbers are written as <c>1.234,50</c>.</param>
    /// <exception cref="CalculatorException">
    /// It is a number that people read in two ways, such as <c>1,5</c>, or a list with a mistake.
    /// </exception>
    public static Value Read(string text, bool decimalComma = false) => text.Trim() switch
    {
        "" or "null" => Value.Nothing,
        var cell when ReadPlain(cell, decimalComma ? ',' : '.') is { } number => (Value)number,
        ['"', .. var words, '"'] => (Value)words,
        ['\'', .. var words, '\''] => (Value)words,
        var cell when Json().IsMatch(cell) => ReadJson(cell),
        ['{', .., '}'] list => ReadList(list, new CalculatorOptions { DecimalComma = decimalComma }),
        var cell when bool.TryParse(cell, out var truth) => (Value)truth,
        var cell when ReadDate(cell) is { } date => (Value)date,
        var cell => ReadAmount(cell, decimalComma) ?? (Value)cell,
    };

    /// <summary>
    /// For a cell that must be text, so that <c>12e3</c> stays as it is typed. Only quotes around it are dropped. An
    /// empty cell is still null.
    /// </summary>
    public static Value ReadText(string text) => text.Trim() switch
    {
        "" or "null" => Value.Nothing,
        ['"', .. var words, '"'] => (Value)words,
        ['=', '"', .. var words, '"'] => (Value)words,
        var cell => (Value)cell,
    };

    /// <summary>
    /// For a cell that may be a stranger's, and one of very many: the work is in keeping with its length. So a list can
    /// hold no long sum, and 12e345 is a code, not a number.
    /// </summary>
    internal static Value ReadCheaply(string cell, bool decimalComma)
    {
        if (cell.AsSpan().ContainsAny('e', 'E') && VastNumber().IsMatch(cell))
            return cell;
        if (cell is not ['{', .., '}'])
            return Read(cell, decimalComma);
        var options = new CalculatorOptions { DecimalComma = decimalComma, MaxWork = 20_000 + (1_000L * cell.Length) };
        return Json().IsMatch(cell) ? ReadJson(cell) : ReadList(cell, options);
    }

    /// <summary>The quick way for most cells: a few digits with perhaps a decimal mark, and no leading zero.</summary>
    private static decimal? ReadPlain(ReadOnlySpan<char> cell, char point)
    {
        const int MostDigits = 18;
        if (cell.Length > MostDigits || cell is ['0', >= '0' and <= '9', ..] || cell[^1] == point)
            return null;
        long units = 0;
        var pointAt = -1;
        for (var i = 0; i < cell.Length; i++)
        {
            if (char.IsAsciiDigit(cell[i]))
                units = (units * 10) + (cell[i] - '0');
            else if (cell[i] == point && pointAt < 0)
                pointAt = i;
            else
                return null;
        }

        var decimals = pointAt < 0 ? 0 : cell.Length - pointAt - 1;
        return new decimal((int)units, (int)(units >> 32), 0, isNegative: false, (byte)decimals);
    }

    private static Value ReadList(string list, CalculatorOptions options) =>
        Formula.Parse(list, [], options with { Strict = true }).Evaluate();

    private static DateOnly? ReadDate(string cell) =>
        DateOnly.TryParseExact(cell, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private static Number? ReadAmount(string cell, bool decimalComma)
    {
        var amount = Amount().Match(cell);
        var sign = amount.Groups["sign"];
        if (!amount.Success || sign.Captures.Count > 1 || IsMonth(cell))
            return null;

        // The calculator refuses 1,200 on its own, but in a table of amounts it can only be a thousand and more.
        var digits = amount.Groups["digits"].Value;
        var mark = Thousands().Match(digits).Groups["mark"];
        if (mark.Value == (decimalComma ? "." : ","))
            digits = digits.Remove(mark.Index, 1);
        try
        {
            var marks = new NumberFormatInfo { NumberDecimalSeparator = decimalComma ? "," : "." };
            var size = Number.Parse(digits, marks);
            var number = sign.Value is "" or "+" ? size : -size;
            return amount.Groups["percent"].Success ? number / 100 : number;
        }
        catch (CalculatorException error) when (error.Kind is ErrorKind.Syntax or ErrorKind.DivisionByZero)
        {
            return null;
        }
    }

    /// <summary>Whether the calculator refuses to take it for a fraction, as it does 12/2026.</summary>
    private static bool IsMonth(string cell)
    {
        if (!Fraction().IsMatch(cell))
            return false;
        try
        {
            StandardOperations.Add.Invoke(cell);
            return false;
        }
        catch (CalculatorException error)
        {
            return error.Kind == ErrorKind.Ambiguous;
        }
    }

    private static Value ReadJson(string cell)
    {
        try
        {
            using var json = JsonDocument.Parse(cell);
            return Value.From(json.RootElement);
        }
        catch (JsonException error)
        {
            var message = $"{ValueWriter.InMessage(cell)} looks like JSON, but is not: {Excerpt.Cut(error.Message, 200)}";
            throw new CalculatorException(ErrorKind.Syntax, message);
        }
    }

    [GeneratedRegex($@"^{SignAndCurrency}{Digits}\s?((?<percent>%)|\p{{Sc}})?$")]
    private static partial Regex Amount();

    [GeneratedRegex("""^(?>[^"'{\[eE]+)[eE][-+]?0*[1-9][0-9]{2}""")]
    private static partial Regex VastNumber();

    [GeneratedRegex("^[0-9]{1,4}/[0-9]{1,4}$")]
    private static partial Regex Fraction();

    [GeneratedRegex("^[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}$")]
    private static partial Regex Thousands();

    // The start of an array or an object, but not of [Unit Price] or {1, 2}.
    [GeneratedRegex("""^(\[\s*[-{\["0-9\]]|\{\s*"[^"]*"\s*:)""")]
    private static partial Regex Json();
}
