using Calculator.Rules.Csv;

namespace Calculator.Rules.Cases;

/// <summary>
/// Notices a second table below an empty row, as when a summary stands above the real one. Its cells would be taken for other inputs.
/// </summary>
internal sealed class LaterHeadings(CellRow headings, WantedColumns wanted, RuleSet rules)
{
    private int _lastLine = headings.LastLine;

    /// <summary>For each row in turn.</summary>
    /// <exception cref="CalculatorException">It has the inputs' headings, in other columns.</exception>
    public void Refuse(CellRow row)
    {
        var isAfterGap = row.Line > _lastLine + 1;
        _lastLine = row.LastLine;
        if (!isAfterGap || wanted.Judge(row.Cells) != CsvFile.Complete || InputsIn(row).SequenceEqual(InputsIn(headings)))
            return;
        var message = $"Line {row.Line} has headings too, in other columns than those on line {headings.Line}. Keep one table in the file.";
        throw new CalculatorException(ErrorKind.Syntax, message) { Line = row.Line };
    }

    private IEnumerable<(int Column, string Path)> InputsIn(CellRow row) =>
        row.Cells.Select((cell, column) => (column, Path: string.Join('.', Columns.PathOf(cell.Trim(), rules)))).Where(each => each.Path.Length > 0);
}
