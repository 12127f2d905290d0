using Calculator.Rules.Cells;

namespace Calculator.Rules;

/// <summary>Reads a value as people write it in a table or a form.</summary>
public static class TableCell
{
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
    public static Value Read(string text, bool decimalComma = false) => CellReader.Typed(decimalComma).Read(text, Wanted.Anything);

    /// <summary>
    /// For a cell that must be text, so that <c>12e3</c> stays as it is typed. Only quotes around it are dropped. An
    /// empty cell is still null.
    /// </summary>
    public static Value ReadText(string text) => CellReader.Typed(decimalComma: false).Read(text, Wanted.Text);
}
