using Calculator.Checking.Features;
using Calculator.Rules.Cells;
using Calculator.Rules.Text;
using Gherkin;

namespace Calculator.Checking.Claims;

/// <summary>Reads and writes the cells of one feature file.</summary>
/// <param name="language">Such as <c>de</c>.</param>
/// <param name="rulesHaveComma">Whether the rules' options have a decimal comma.</param>
internal sealed class Cells(string language, bool rulesHaveComma)
{
    private readonly bool _languageHasComma = Regions.WritesDecimalComma(language);
    private readonly bool? _dayFirst = Regions.WritesDayFirst(language);

    // The inputs, rules and fields that have been written as percentages.
    private readonly HashSet<string> _percentages = new(NameMatching.Comparer);

    public GherkinDialect Dialect => Dialects.Of(language);
    private bool HasComma => _languageHasComma || rulesHaveComma;

    public Value Read(string cell, Wanted wanted)
    {
        try
        {
            return (_languageHasComma ? ReadWithComma(cell, wanted) : null) ?? CellReader.Typed(rulesHaveComma, _dayFirst).ReadIfAble(cell, wanted);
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
        return Read(cell, input.WantedOf(fields));
    }

    public Expected Expect(string cell, Column rule)
    {
        if (cell.EndsWith('%'))
            _percentages.Add(rule.Path[^1]);
        return Expected.Of(cell, Read);
    }

    /// <summary>The cell under a heading that reads as this value.</summary>
    public string Write(Value value, string heading)
    {
        if (value.Kind == ValueKind.Number && _percentages.Contains(heading.Split('.')[^1]))
            return ValueWriter.AsPercentage(value.AsNumber(), HasComma);
        var isMoment = value.Kind == ValueKind.Text && Timestamp.Of(value) is not null && value.AsText().Contains('T');
        return isMoment ? value.AsText() : ValueWriter.InCell(value, HasComma);
    }

    /// <summary>
    /// Null if it is no number that way. A cell such as 2.50 can only have one meaning, in any language.
    /// </summary>
    private Value? ReadWithComma(string cell, Wanted wanted)
    {
        try
        {
            var value = CellReader.Typed(decimalComma: true, _dayFirst).Read(cell, wanted);
            return value.Kind == ValueKind.Text ? default(Value?) : value;
        }
        catch (CalculatorException)
        {
            return default(Value?);
        }
    }
}
