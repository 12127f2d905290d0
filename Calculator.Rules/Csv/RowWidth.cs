using System.Text.RegularExpressions;
using Calculator.Rules.Cells;
using Calculator.Rules.Text;

namespace Calculator.Rules.Csv;

/// <summary>Fits rows to the headings. A row may end with spare empty cells, or lack last cells that are not read.</summary>
/// <param name="headings">As they were typed.</param>
/// <param name="separator">The file's.</param>
/// <param name="nextRows">Looks ahead. It is asked only if the first row leaves a doubt, since a pipe may be slow.</param>
internal sealed partial class RowWidth(CellRow headings, char? separator, IEnumerable<string[]> nextRows)
{
    // A spreadsheet saves empty cells as far right as any were ever used.
    private readonly int _typed = headings.Cells.Length;

    private bool[] _isRead = [];
    private int _needed;

    // The fewest cells that any good row has had. Null before the first.
    private int? _narrowest;

    /// <summary>How many headings there are, as far as the last that is not empty.</summary>
    public int Named { get; } = FilledIn(headings.Cells);

    /// <summary>The same for all the good rows so far, which may have cells in columns with no heading.</summary>
    public int InUse { get; private set; } = FilledIn(headings.Cells);

    /// <summary>Says which columns are read.</summary>
    public void Require(IEnumerable<int> columns)
    {
        _isRead = new bool[Named];
        foreach (var column in columns)
            _isRead[column] = true;
        _needed = Array.LastIndexOf(_isRead, true) + 1;
    }

    public CellRow Fit(CellRow row)
    {
        var count = row.Width;
        if (count != Named && ProblemOf(row) is { } problem)
            return row with { Problem = $"{row.WidthAgainst(Named)} {problem}" };

        _narrowest = Math.Min(count, _narrowest ?? count);
        if (count == Named)
            return row;
        var width = Math.Max(Named, FilledIn(row.Cells));
        InUse = Math.Max(InUse, width);
        return row with { Cells = [.. row.Cells.Concat(Enumerable.Repeat("", width)).Take(width)] };
    }

    private static int FilledIn(string[] cells) => Array.FindLastIndex(cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

    private bool IsAmount(string joined) => separator == ',' && Amount.Of(joined.Trim()) is { Marks: not Marks.None };

    private string? ProblemOf(CellRow row)
    {
        // A short row of several lines may be several rows, joined by a quote that went astray.
        var fewest = row.LineBreaks > 0 ? Named : _needed;
        if (row.Cells.Length < fewest)
            return "Add the missing ones, even if they are empty.";
        if (FilledIn(row.Cells) > _typed)
            return $"Put quotes around a cell that holds \"{separator}\".";
        if (CellThatMayBeSplit(row.Cells) is not { } split || AllRowsHave(row.Cells.Length))
            return null;
        return $"If {ValueWriter.InMessage(split)} is one cell, put quotes around it. If not, remove the spare \"{separator}\" at the row's end.";
    }

    // Some programs end every row with a separator.
    private bool AllRowsHave(int count)
    {
        var plainRows = nextRows.Where(cells => FilledIn(cells) > 0 && CellThatMayBeSplit(cells) is null);
        _narrowest ??= plainRows.Select(cells => cells.Length).DefaultIfEmpty(_typed).Min();
        return _narrowest >= count;
    }

    // A cell that holds the separator moves all the others to the right, and an empty last one then looks spare.
    private string? CellThatMayBeSplit(string[] cells)
    {
        if (cells.Length <= _typed || FilledIn(cells) <= _needed)
            return null;
        var hasOneLeadingBlank = cells.Count(cell => AfterBlank().IsMatch(cell)) == 1;
        for (var column = 0; column < _needed; column++)
        {
            var joined = $"{cells[column]}{separator}{cells[column + 1]}";
            if ((_isRead[column] && IsAmount(joined)) || (hasOneLeadingBlank && AfterBlank().IsMatch(cells[column + 1])))
                return joined;
        }

        return null;
    }

    // The Jo of Lee, Jo
    [GeneratedRegex(@"^ [\p{L}0-9]")]
    private static partial Regex AfterBlank();
}
