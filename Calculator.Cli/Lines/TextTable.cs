using Calculator.Cli.Streams;

namespace Calculator.Cli.Lines;

/// <summary>Lines up rows of cells in columns.</summary>
internal static class TextTable
{
    // One very long cell sticks out, rather than pushing every other row aside.
    private const int WidestColumn = 60;

    public static string Draw(IEnumerable<string[]> rows)
    {
        var cells = rows.ToList();
        var widths = Enumerable.Range(0, cells[0].Length).Select(WidthOf).ToList();
        return string.Join('\n', cells.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd()));

        int WidthOf(int column) => cells
            .Select(row => Visible.Width(row[column]))
            .Where(width => width <= WidestColumn)
            .DefaultIfEmpty()
            .Max();

        string Padded(string cell, int column) =>
            cell + new string(' ', Math.Max(0, widths[column] - Visible.Width(cell)));
    }
}
