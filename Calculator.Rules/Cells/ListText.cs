using System.Text.Json;
using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Cells;

/// <summary>Reads a cell that holds a list or a record, as a formula or JSON writes it.</summary>
internal static partial class ListText
{
    /// <summary>Null for any other cell.</summary>
    /// <param name="cell">Trimmed.</param>
    /// <param name="decimalComma">How its numbers are written.</param>
    /// <param name="isOneOfMany">If so, the work is in keeping with its length, so it can hold no long sum.</param>
    public static Value? Read(string cell, bool decimalComma, bool isOneOfMany)
    {
        if (Json().IsMatch(cell))
            return ReadJson(cell);
        if (cell is not ['{', .., '}'])
            return default(Value?);
        var options = new CalculatorOptions { DecimalComma = decimalComma, Strict = true };
        return Formula.Parse(cell, [], isOneOfMany ? options with { MaxWork = 20_000 + (1_000L * cell.Length) } : options).Evaluate();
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

    // The start of an array or an object, but not of [Unit Price] or {1, 2}.
    [GeneratedRegex("""^(\[\s*[-{\["0-9\]]|\{\s*"[^"]*"\s*:)""")]
    private static partial Regex Json();
}
