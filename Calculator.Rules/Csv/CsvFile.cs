using Calculator.Rules.Decoding;

namespace Calculator.Rules.Csv;

/// <summary>The rows of a CSV file below its headings, as they arrive. A bad row takes no other with it.</summary>
internal sealed class CsvFile
{
    /// <summary>What a judge of headings gives for a row that has all that it looks for.</summary>
    public const int Complete = int.MaxValue;

    private const int MostRowsAhead = 1_000;

    private readonly TextSource _text;
    private readonly RowScanner _scanner;
    private int _line;

    // The line of a quote that was never closed, for as long as later lines may be the rest of its row.
    private int? _openQuote;

    /// <param name="text">The file.</param>
    /// <param name="judge">How many of some cells are headings that are wanted, or <see cref="Complete"/>.</param>
    /// <exception cref="CalculatorException">It is a workbook, or has no headings.</exception>
    public CsvFile(TextSource text, Func<string[], int> judge)
    {
        if (text.IsBinary)
            throw Fail.Syntax(BinaryFiles.SaveAsCsv);
        var search = new HeadingSearch(text, judge);
        var found = search.Find() ?? throw Fail.Syntax("It is empty. It needs a row of headings.");
        NamesSeparator = search.NamedSeparator is not null;
        _text = text;
        _scanner = new RowScanner(text, found.Separator);
        _line = found.Line;
        text.Skip(found.Start);

        _scanner.Scan(start: 0);
        var headings = TakeRow();
        if (headings.Problem is not null)
            throw Fail.Syntax($"Its headings, on line {headings.Line}, cannot be read. {headings.Problem}");
        Width = new RowWidth(headings, Separator, NextRows());
        Headings = headings with { Cells = headings.Cells[..Width.Named] };
    }

    /// <summary>As far as the last that is not empty.</summary>
    public CellRow Headings { get; }

    public RowWidth Width { get; }

    /// <summary>Whether sound rows stay in bytes, for a reader that needs few of their cells as text.</summary>
    public bool KeepsBytes { get; init; }

    /// <summary>Null if there is one column.</summary>
    public char? Separator => _scanner.Separator;

    /// <summary>Whether the first line, <c>sep=;</c>, names the separator.</summary>
    public bool NamesSeparator { get; }

    /// <summary>The first row of several lines that each look like a row. It is valid, but a quote may have gone astray.</summary>
    public Remark? JoinedRows { get; private set; }

    /// <summary>
    /// The next row that is not empty, or null at the end. It has a problem, or else a cell for each heading, and perhaps some
    /// in columns that have none.
    /// </summary>
    public CellRow? Read()
    {
        while (_text.ByteAt(0) != TextSource.End)
        {
            _scanner.Scan(start: 0);
            if (KeepsBytes && _openQuote is null && _scanner.Bytes(Width.Named) is { } bytes)
                return Width.Fit(Take(new CellRow(_line, bytes)));

            var openQuote = _openQuote;
            var isLoose = openQuote is not null && _scanner.HasQuoteInPlainCell;
            NoteOpenQuote();
            var row = TakeRow();
            if (row.IsEmpty)
                continue;
            if (row.Problem is null && openQuote is not null && (isLoose || row.Cells.Length < Width.Named))
                return row with { Problem = $"It may be the rest of the row whose quote on line {openQuote} is not closed." };
            if (row is { Problem: null, LineBreaks: > 0 })
                JoinedRows ??= RemarkIfJoined(row);
            return WithExtent(row.Problem is null ? Width.Fit(row) : row);
        }

        return null;
    }

    private static CellRow WithExtent(CellRow row) => row is { Problem: not null, LineBreaks: > 0 }
        ? row with { Problem = $"{row.Problem} Its quotes run on to line {row.LastLine}." }
        : row;

    /// <summary>The cells of the good rows that come next, without using them up.</summary>
    private IEnumerable<string[]> NextRows()
    {
        var start = 0;
        for (var rows = 0; rows < MostRowsAhead && start < RowScanner.LongestRow && _text.ByteAt(start) != TextSource.End; rows++)
        {
            _scanner.Scan(start);
            if (_scanner.Fault == RowFault.None)
                yield return _scanner.Cells();
            start = _text.AfterLineEnd(_scanner.End);
        }
    }

    private Remark? RemarkIfJoined(CellRow row)
    {
        var lines = string.Join(Separator ?? ' ', row.Cells).ReplaceLineEndings("\n").Split('\n');
        var areAllRows = Separator is { } separator && Array.TrueForAll(lines, line => line.Count(separator) == row.Cells.Length - 1);
        const string Cure = "If each is a row, remove or double those quotes.";
        var words = $"Lines {row.Line} to {row.LastLine} are one row, since quotes join them. {Cure}";
        return areAllRows ? new Remark(row.Line, words) : null;
    }

    private void NoteOpenQuote()
    {
        if (_scanner.Fault == RowFault.NeverClosed)
            _openQuote = _line + _scanner.LineBreaks;
        else if (_openQuote is not null && _scanner.WouldCloseQuote)
            _openQuote = null;
    }

    private string? FaultInWords() => _scanner.Fault switch
    {
        RowFault.None => null,
        RowFault.TooLong => $"It is over the length limit of {(Number)RowScanner.LongestRow:N0} characters.",
        _ => "A cell opens a quote that is not closed at its end. Close it, and double any quote inside it.",
    };

    private CellRow TakeRow() => Take(new CellRow(_line, _scanner.Cells(), FaultInWords()) { LineBreaks = _scanner.LineBreaks });

    private CellRow Take(CellRow row)
    {
        _line += 1 + row.LineBreaks;
        _text.SkipLine(_scanner.End);
        return row;
    }
}
