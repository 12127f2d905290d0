using Calculator.Rules.Decoding;

namespace Calculator.Rules.Csv;

/// <summary>
/// A CSV file as spreadsheets save it: with any of three separators, and perhaps a title above its headings.
/// </summary>
internal sealed class CsvFile
{
    /// <summary>What a judge of headings gives for a row that has all that it looks for.</summary>
    public const int Complete = int.MaxValue;

    private const int MostLinesAboveHeadings = 30;

    private readonly CsvRows _rows;

    /// <param name="input">The file.</param>
    /// <param name="judge">How many of some cells are headings that are wanted, or <see cref="Complete"/>.</param>
    /// <exception cref="CalculatorException">It is a workbook, or has no headings.</exception>
    public CsvFile(TextSource input, Func<string[], int> judge)
    {
        if (input.IsBinary)
            throw Unreadable(BinaryFiles.SaveAsCsv);
        _rows = new CsvRows(input);
        var found = FindHeadings(judge) ?? throw Unreadable("It is empty. It needs a row of headings.");
        if (found.Problem is not null)
            throw Unreadable($"Its headings, on line {found.Line}, cannot be read. {found.Problem}");

        // A spreadsheet saves empty cells as far right as any were ever used.
        var width = Array.FindLastIndex(found.Cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;
        Headings = found with { Cells = found.Cells[..width] };
        _rows.Width = found.Cells.Length;
    }

    public CellRow Headings { get; }
    public char Separator => _rows.Separator;

    /// <summary>Whether the first line, <c>sep=;</c>, names the separator.</summary>
    public bool NamesSeparator { get; private set; }

    /// <summary>
    /// The next row that is not empty, or null at the end. It has a cell for each heading, or a problem.
    /// </summary>
    public CellRow? Read()
    {
        while (_rows.Read() is { } row)
        {
            if (!row.IsEmpty)
                return row.Problem is null ? Fitted(row) : row;
        }

        return null;
    }

    private static CalculatorException Unreadable(string why) => new(ErrorKind.Syntax, why);

    private CellRow Fitted(CellRow row)
    {
        var width = Headings.Cells.Length;
        var count = row.Cells.Length;
        if (count == width)
            return row;

        // More empty cells than the headings have may mean that a separator stood inside a cell, and all have moved.
        var hasOnlyPadding = count > width && Array.TrueForAll(row.Cells[width..], string.IsNullOrWhiteSpace);
        if (hasOnlyPadding && count <= _rows.Width)
            return row with { Cells = row.Cells[..width] };
        var counts = $"It has {count} {(count == 1 ? "cell" : "cells")}, but there are {width} headings.";
        var cure = count < width
            ? "Add the missing ones, even if they are empty."
            : $"Put quotes around a cell that holds \"{Separator}\".";
        return row with { Problem = $"{counts} {cure}" };
    }

    // It stops at the first line that will do, since a pipe may hold no more yet.
    private CellRow? FindHeadings(Func<string[], int> judge)
    {
        char[] separators = [',', ';', '\t'];
        List<(int Number, string Text)> lines = [];
        (int Index, char Separator, int Score)? best = null;
        while (best?.Score != Complete && lines.Count < MostLinesAboveHeadings && _rows.ReadLine() is { } line)
        {
            if (line.Number == 1 && NamedSeparator(line.Text) is { } named)
            {
                separators = [named];
                NamesSeparator = true;
                continue;
            }

            lines.Add(line);
            var (separator, score) = BestReading(line.Text, separators, judge);
            if (score > (best?.Score ?? -1))
                best = (lines.Count - 1, separator, score);
        }

        if (best is not { } chosen)
            return null;
        _rows.PutBack(lines.Skip(chosen.Index));
        _rows.Separator = chosen.Separator;
        return _rows.Read();
    }

    private static char? NamedSeparator(string line) =>
        line.Trim('"').ToLowerInvariant() is ['s', 'e', 'p', '=', var mark and not '"' and < '\x7F', ..] ? mark : null;

    /// <summary>The separator with which a line looks most like the headings. An empty line scores -1.</summary>
    private static (char Separator, int Score) BestReading(string line, char[] separators, Func<string[], int> judge)
    {
        if (line.AsSpan().Trim(",; \t\"").IsEmpty)
            return (default, -1);
        var readings =
            from separator in separators
            let cells = Array.ConvertAll(line.Split(separator), cell => cell.Trim().Trim('"'))
            select (Separator: separator, Score: judge(cells), Width: cells.Length);
        var best = readings.MaxBy(reading => (reading.Score, reading.Width));

        // With one column, a comma in a later row can only belong to its cell.
        return (best.Width == 1 ? CsvRows.NoSeparator : best.Separator, best.Score);
    }
}
