using Calculator.Rules.Text;

namespace Calculator.Rules.Csv;

/// <summary>
/// Reads the cells of one file. They mean what they do in an example, and more forms are known. Where a cell could be
/// read in two ways, the file's other cells must settle it.
/// </summary>
internal sealed class FileCells(int width)
{
    private readonly Evidence _comma = new(width);
    private readonly Evidence _dayFirst = new(width);

    /// <summary>Set if the decimal mark is known beforehand.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>Set if the order of day and month is known beforehand.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>What settles the decimal mark, for a message.</summary>
    public string MarkCure { get; init; } = "Write it without the mark, or with a fourth decimal.";

    /// <summary>What settles the order of dates, for a message.</summary>
    public string OrderCure { get; init; } = "Write it with the year first, as in 2026-04-03.";

    /// <summary>The decimal mark as far as it is known.</summary>
    public bool? HasComma => DecimalComma ?? _comma.Verdict;

    /// <summary>
    /// Notes what a trimmed cell shows of the file's habits.
    /// </summary>
    public void Observe(string cell, int column, bool isRead = true)
    {
        var marks = AmountText.MarksOf(cell);
        if (marks is AmountText.Marks.Point or AmountText.Marks.Comma)
            _comma.Note(column, isRead, marks == AmountText.Marks.Comma);
        else if (marks == AmountText.Marks.None && DateText.Read(cell)?.ShowsDayFirst is { } dayFirst)
            _dayFirst.Note(column, isRead, dayFirst);
    }

    /// <summary>Whether the cell can be read in two ways, and no cell that is read has shown which yet.</summary>
    public bool IsInDoubt(string cell, int column)
    {
        var lacksMark = DecimalComma is null && !_comma.HasGoodWitness(column);
        var lacksOrder = DayFirst is null && !_dayFirst.HasGoodWitness(column);
        return (lacksMark && AmountText.MarksOf(cell) == AmountText.Marks.Either)
            || (lacksOrder && DateText.Read(cell) is { CanBeEither: true });
    }

    /// <exception cref="CalculatorException">It can be read in two ways.</exception>
    public Value Read(string cell, int column)
    {
        if (cell is ['=', '"', .. var kept, '"'])
            return kept;
        if (HasWideDigits(cell) && Read(Narrowed(cell), column) is { Kind: not ValueKind.Text } narrow)
            return narrow;
        var marks = AmountText.MarksOf(cell);
        if (marks == AmountText.Marks.None && ReadDate(cell, column) is { } date)
            return date;

        var hasComma = marks switch
        {
            AmountText.Marks.None => HasComma ?? false,
            AmountText.Marks.Either => CommaFor(column) ?? throw TwoWays(cell, "its decimal mark", MarkCure),
            _ => DecimalComma ?? marks == AmountText.Marks.Comma,
        };

        // Accountants write a negative amount in brackets.
        var inBrackets = cell is ['(', .. var inner, ')'] ? TableCell.ReadCheaply(inner.Trim(), hasComma) : default;
        return inBrackets.Kind == ValueKind.Number ? -inBrackets.AsNumber() : TableCell.ReadCheaply(cell, hasComma);
    }

    // East Asian keyboards type these.
    private static bool HasWideDigits(string cell) => cell.AsSpan().ContainsAnyInRange('０', '９');

    private static string Narrowed(string cell) =>
        string.Concat(cell.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c));

    private static CalculatorException TwoWays(string cell, string what, string cure) => new(
        ErrorKind.Ambiguous, $"{ValueWriter.InMessage(cell)} can be read in two ways, and no other cell settles {what}. {cure}");

    private bool? CommaFor(int column) => DecimalComma ?? _comma.VerdictFor(column);

    private bool? DayFirstFor(int column) => DayFirst ?? _dayFirst.VerdictFor(column);

    private Value? ReadDate(string cell, int column)
    {
        if (DateText.HasShortYear(cell))
            throw new CalculatorException(ErrorKind.Ambiguous, $"{ValueWriter.InMessage(cell)} needs all four digits of its year.");
        if (DateText.Read(cell) is not { } date)
            return default(Value?);
        if (!date.CanBeEither)
            return date.ToValue(dayFirst: true);
        var dayFirst = DayFirstFor(column) ?? throw TwoWays(cell, "whether the day or the month is first", OrderCure);
        return date.ToValue(dayFirst);
    }
}
