using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Csv;

/// <summary>Fits rows to the headings. A row may end with spare empty cells, or lack last cells that are not read.</summary>
internal sealed partial class RowWidth(CellRow headings, char? separator)
{
    // A spreadsheet saves empty cells as far right as any were ever used.
    private readonly int _typed = headings.Cells.Length;

    private bool[] _isRead = [];
    private int _needed;

    // How many cells the latest good row had. Null before the first.
    private int? _usual;

    /// <summary>How many headings there are, as far as the last that is not empty.</summary>
    public int Named { get; } = FilledIn(headings);

    /// <summary>The same for all the good rows so far, which may have cells in columns with no heading.</summary>
    public int InUse { get; private set; } = FilledIn(headings);

    /// <summary>Says which columns are read.</summary>
    public void Require(IEnumerable<int> columns)
    {
        _isRead = new bool[_typed + 1];
        foreach (var column in columns)
            _isRead[column] = true;
        _needed = Array.LastIndexOf(_isRead, true) + 1;
    }

    public CellRow Fit(CellRow row)
    {
        var count = row.Cells.Length;
        if (count != Named && ProblemOf(row) is { } problem)
            return row with { Problem = $"It has {count} {(count == 1 ? "cell" : "cells")}, but there are {Named} headings. {problem}" };

        _usual = count;
        if (count == Named)
            return row;
        var width = Math.Max(Named, FilledIn(row));
        InUse = Math.Max(InUse, width);
        return row with { Cells = [.. row.Cells.Concat(Enumerable.Repeat("", width)).Take(width)] };
    }

    private static int FilledIn(CellRow row) => Array.FindLastIndex(row.Cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

    private string? ProblemOf(CellRow row)
    {
        // A short row of several lines may be several rows, joined by a quote that went astray.
        var fewest = row.LineBreaks > 0 ? Named : _needed;
        if (row.Cells.Length < fewest)
            return "Add the missing ones, even if they are empty.";
        if (FilledIn(row) > _typed)
            return $"Put quotes around a cell that holds \"{separator}\".";
        if (CellThatWasSplit(row) is not { } split)
            return null;
        return $"If {ValueWriter.InMessage(split)} is one cell, put quotes around it. If not, end the headings with \"{separator}\" too.";
    }

    // A cell that holds the separator moves all the others to the right, and an empty last one then looks spare.
    private string? CellThatWasSplit(CellRow row)
    {
        var cells = row.Cells;
        var isWiderThanUsual = cells.Length > Math.Max(_typed, _usual ?? 0);
        if (!isWiderThanUsual || FilledIn(row) <= _needed)
            return null;

        var hasOneLeadingBlank = cells.Count(cell => AfterBlank().IsMatch(cell)) == 1;
        for (var column = 0; column < _needed; column++)
        {
            var joined = $"{cells[column]}{separator}{cells[column + 1]}";

            // In the first row, two numbers that are both read are most likely just that.
            var mayBeAmount = _isRead[column] && (_usual is not null || !_isRead[column + 1]) && SplitAmount().IsMatch(joined);
            if (mayBeAmount || (hasOneLeadingBlank && AfterBlank().IsMatch(cells[column + 1])))
                return joined;
        }

        return null;
    }

    // 1,200.00 and 4,90
    [GeneratedRegex(@"^[^0-9\p{L}]*([0-9]{1,3},[0-9]{3}(\.[0-9]+)?|[0-9.]+,[0-9]{2})[^0-9\p{L}]*$")]
    private static partial Regex SplitAmount();

    // The Jo of Lee, Jo
    [GeneratedRegex(@"^ [\p{L}0-9]")]
    private static partial Regex AfterBlank();
}
