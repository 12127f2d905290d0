using Calculator.Rules.Csv;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>The cells of a table as they were typed, from a rule file or from a file of their own.</summary>
internal sealed class Grid
{
    private readonly bool _hasBars;

    private Grid(SourceFile source, List<CellRow> rows, bool hasBars)
    {
        Source = source;
        Headings = rows[0];
        Rows = rows[1..];
        _hasBars = hasBars;
    }

    public SourceFile Source { get; }
    public CellRow Headings { get; }
    public List<CellRow> Rows { get; }

    /// <summary>Whether it is from a spreadsheet, which has its own decimal mark, and whose rows are data.</summary>
    public bool IsFile => !_hasBars;

    /// <summary>Null unless it is from a spreadsheet.</summary>
    public char? Separator => (Source as CsvSource)?.Separator;

    public bool HasCommasBetweenCells => Separator == ',';

    /// <summary>From lines such as <c>| DE | 19% |</c>. The first has the headings.</summary>
    public static Grid FromLines(RuleText text, List<int> lines, TableAllowance allowance)
    {
        var rows = lines.ConvertAll(line => Split(text.LineText(line), line));
        var width = rows[0].Cells.Length;
        rows.ForEach(row => allowance.Take(row));

        // A line of dashes under the headings is how Markdown writes a table.
        if (rows.Count > 1 && rows[1].Problem is null && rows[1].Cells.All(IsUnderline))
            rows.RemoveAt(1);
        return new Grid(text, rows.ConvertAll(row => Checked(row, width)), hasBars: true);
    }

    public static Grid FromFile(string name, CsvFile csv, TableAllowance allowance)
    {
        var headings = csv.Headings.Cells;
        csv.Width.Require(Enumerable.Range(0, headings.Length).Where(column => !IsNote(headings[column])));

        // In a table, a column with no heading may be a key whose heading was forgotten.
        List<CellRow> rows = [csv.Headings];
        while (csv.Read() is { } row)
        {
            allowance.Take(row);
            rows.Add(Checked(row, headings.Length));
        }

        return new Grid(new CsvSource(name, rows, csv.Separator ?? ' '), rows, hasBars: false);
    }

    /// <summary>The same grid, with another row in the place of the one on that line.</summary>
    public Grid With(CellRow changed) =>
        new(Source, [.. Rows.Prepend(Headings).Select(row => row.Line == changed.Line ? changed : row)], _hasBars);

    public FilePlace PlaceOf(CellRow row)
    {
        var text = Source.LineText(row.Line);
        return new FilePlace(Source, row.Line, text.Length - text.TrimStart().Length + 1, text.Trim().Length);
    }

    public FilePlace PlaceOf(CellRow row, int column)
    {
        var cell = row.Cells[column];
        var first = _hasBars ? Source.LineText(row.Line).IndexOf('|') + 1 : 0;
        var start = first + row.Cells.Take(column).Sum(earlier => earlier.Length + 1);
        var blanks = cell.Length - cell.TrimStart().Length;
        return new FilePlace(Source, row.Line, start + blanks + 1, cell.Trim().Length);
    }

    /// <summary>A cell without its blanks. Between bars, <c>\|</c> stands for a bar.</summary>
    public string TextOf(CellRow row, int column)
    {
        var cell = row.Cells[column].Trim();
        return _hasBars ? cell.Replace(@"\|", "|") : cell;
    }

    /// <summary>All but those in the columns of notes.</summary>
    public IEnumerable<string> CellsThatCount() =>
        Rows.Prepend(Headings).SelectMany(row => row.Cells.Where((_, column) => !IsNote(Headings.Cells.ElementAtOrDefault(column))));

    public static bool IsNote(string? heading) => heading.AsSpan().TrimStart() is ['#', ..];

    private static bool IsUnderline(string cell) =>
        cell.Trim().Trim(':') is { Length: >= 3 } dashes && dashes.All(c => c == '-');

    private static CellRow Split(string line, int number)
    {
        List<string> cells = [];
        var start = line.IndexOf('|') + 1;
        for (var i = start; i < line.Length; i++)
        {
            if (line[i] != '|' || line[i - 1] == '\\')
                continue;
            cells.Add(line[start..i]);
            start = i + 1;
        }

        var isClosed = line.AsSpan(start).TrimStart() is [] or ['#', ..];
        return new CellRow(number, [.. cells], isClosed ? null : "It must end with \"|\".");
    }

    private static CellRow Checked(CellRow row, int width) =>
        row.Problem is not null || row.Cells.Length == width ? row : row with { Problem = row.WidthAgainst(width) };

    private sealed class CsvSource(string name, List<CellRow> rows, char separator) : SourceFile(name, isMain: false)
    {
        private static readonly Comparer<CellRow> ByLine = Comparer<CellRow>.Create((a, b) => a.Line - b.Line);

        public char Separator => separator;

        public override string LineText(int line) =>
            string.Join(separator, rows[rows.BinarySearch(new CellRow(line, []), ByLine)].Cells);
    }
}
