using System.Globalization;

namespace Calculator.Checking;

/// <summary>Reads and writes the cells of one feature file.</summary>
/// <param name="language">Such as <c>de</c>.</param>
/// <param name="rulesHaveComma">Whether the rules' options have a decimal comma.</param>
internal sealed class Cells(string language, bool rulesHaveComma)
{
    private readonly bool _languageHasComma = Languages.WritesDecimalComma(language);

    private readonly NumberFormatInfo _marks = new()
    {
        NumberDecimalSeparator = Languages.WritesDecimalComma(language) || rulesHaveComma ? "," : ".",
    };

    // The inputs and fields that have been given as percentages.
    private readonly HashSet<string> _percentages = new(NameMatching.Comparer);

    public (string When, string Then) Keywords => Languages.KeywordsOf(language);
    public bool RulesHaveComma => rulesHaveComma;
    private bool HasComma => _languageHasComma || rulesHaveComma;

    public Value Read(string cell)
    {
        try
        {
            return (_languageHasComma ? ReadWithComma(cell) : null) ?? TableCell.Read(cell, rulesHaveComma);
        }
        catch (CalculatorException error)
        {
            throw new StepFailedException($"{error.Message} For text, put it in quotes.");
        }
    }

    public Value Read(string cell, Input input, params string[] fields)
    {
        if (cell.EndsWith('%'))
            _percentages.Add(fields.LastOrDefault(input.Name));
        return input.IsText(fields) ? TableCell.ReadText(cell) : Read(cell);
    }

    /// <summary>The cell under a heading that reads as this value.</summary>
    public string Write(Value value, string heading) => value.Kind switch
    {
        ValueKind.Number when _percentages.Contains(heading.Split('.')[^1]) =>
            $"{(value.AsNumber() * 100).ToString(null, _marks)}%",
        ValueKind.Text when IsPlain(value.AsText()) => value.AsText(),
        ValueKind.Text => $"\"{value}\"",
        ValueKind.Date => value.ToString(),
        _ => AsFormula(value),
    };

    /// <summary>
    /// Null if it is no number that way. A cell such as 2.50 can only have one meaning, in any language.
    /// </summary>
    private static Value? ReadWithComma(string cell)
    {
        try
        {
            var value = TableCell.Read(cell, decimalComma: true);
            return value.Kind == ValueKind.Text ? default(Value?) : value;
        }
        catch (CalculatorException)
        {
            return default(Value?);
        }
    }

    private static bool IsPlain(string text) =>
        text is [var first, ..] && char.IsLetter(first) && text == text.Trim()
        && TableCell.Read(text).Kind == ValueKind.Text;

    private string AsFormula(Value value)
    {
        var between = HasComma ? "; " : ", ";
        return value.Kind switch
        {
            ValueKind.Nothing => "null",
            ValueKind.Number => AsNumeral(value.AsNumber()),
            ValueKind.Text => value.AsText().Contains('"') ? $"'{value}'" : $"\"{value}\"",
            ValueKind.Date => $"date(\"{value}\")",
            ValueKind.List => $"{{{string.Join(between, value.AsList().Select(AsFormula))}}}",
            ValueKind.Record => $"{{{string.Join(between, value.AsRecord().Select(AsField))}}}",
            _ => value.ToString(),
        };
    }

    private string AsField(KeyValuePair<string, Value> field)
    {
        var isPlain = field.Key.All(char.IsAsciiLetter) && field.Key is not ("and" or "or" or "not" or "mod");
        return $"{(isPlain ? field.Key : $"[{field.Key}]")}: {AsFormula(field.Value)}";
    }

    // One decimal looks unfinished in an amount.
    private string AsNumeral(Number x) =>
        x.ToString(x.CountDecimals() switch { null => null, 1 => "F2", var count => $"F{count}" }, _marks);
}
