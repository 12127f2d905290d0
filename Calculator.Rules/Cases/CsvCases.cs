using System.ComponentModel;
using Calculator.Rules.Cases;
using Calculator.Rules.Cells;
using Calculator.Rules.Csv;
using Calculator.Rules.Decoding;

namespace Calculator.Rules;

/// <summary>
/// Reads the cases for a rule set from a CSV file, as they arrive and in constant memory. A row is a case, and a
/// heading names an input, or a field such as <c>customer.country</c>. It leaves the stream open.
/// </summary>
public sealed class CsvCases
{
    private readonly TextSource _text;
    private readonly CsvFile _csv;
    private readonly CellReader _cells;
    private readonly int[] _read;
    private readonly LookAhead _rows;
    private readonly LaterHeadings _laterHeadings;
    private readonly Columns _columns;
    private readonly Columns? _otherColumns;

    /// <summary>Reads as far as the headings.</summary>
    /// <exception cref="CalculatorException">It is no CSV, or an input that is needed has no column.</exception>
    public CsvCases(Stream input, RuleSet rules, CsvOptions? options = null)
        : this(new TextSource(input, options?.Encoding), input.CanSeek, rules, options ?? new CsvOptions())
    {
    }

    internal CsvCases(TextSource text, bool isFile, RuleSet rules, CsvOptions options)
    {
        var wanted = new WantedColumns(rules, options);
        _text = text;
        _csv = new CsvFile(text, wanted.Judge) { KeepsBytes = true };
        text.RequireSound();
        _columns = new Columns(Headings, rules, options.Supplied);
        _otherColumns = options.OtherRules is { } other ? new Columns(Headings, other, options.Supplied) : null;
        Warnings = wanted.Check(_columns, Headings);
        List<Columns.Leaf> leaves = [.. _columns.Leaves, .. _otherColumns?.Leaves ?? []];
        _read = [.. leaves.Select(leaf => leaf.Column)];
        _csv.Width.Require(_read);

        var habits = new FileHabits(Headings.Count, options.DecimalComma, options.DayFirst) { Separator = Separator, AreOfCases = true };
        _cells = new CellReader(habits, isSaved: true);
        _rows = new LookAhead(_csv, habits, leaves, isFile);
        _laterHeadings = new LaterHeadings(_csv.Headings, wanted, rules);
    }

    /// <summary>As they were typed.</summary>
    public IReadOnlyList<string> Headings => _csv.Headings.Cells;

    /// <summary>What stands between cells. Null if the file has one column.</summary>
    public char? Separator => _csv.Separator;

    /// <summary>Whether the file starts with a line such as <c>sep=;</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool NamesSeparator => _csv.NamesSeparator;

    /// <summary>Whether it has a decimal comma, as far as the cells so far show. Null if they show nothing.</summary>
    public bool? DecimalComma => _cells.Habits.Comma.Verdict ?? _read.Select(_cells.Habits.Comma.ShownBy).FirstOrDefault(shown => shown is not null);

    /// <summary>A sentence for each input that takes its default, though a heading is nearly its name.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// How the rows so far were read, where that could be wrong: text that is not Unicode, or a decimal mark that only other columns show.
    /// </summary>
    public IReadOnlyList<string> Notes =>
        [.. new[] { _text.NoteOnCases, _csv.JoinedRows?.Words, _cells.Habits.BorrowedMark, _cells.Habits.BorrowedOrder }.OfType<string>()];

    /// <summary>How many columns have a heading or a cell, as far as the file has been read.</summary>
    internal int ColumnsInUse => _csv.Width.InUse;

    /// <summary>
    /// Reads a cell of the latest case that gives no input, such as an expected result, with the file's marks.
    /// </summary>
    /// <exception cref="CalculatorException">It can be read in two ways.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Value ReadCell(string cell, int column) => ReadCell(cell, Wanted.Anything, column);

    internal Value ReadCell(string cell, Wanted wanted, int column) => _cells.ReadIfAble(cell, wanted, column);

    /// <summary>
    /// The next case, or null at the end. A bad row is a case with a problem, and takes no other with it.
    /// </summary>
    /// <exception cref="CalculatorException">The file has turned out to be in some other encoding, or to hold a second table.</exception>
    public CsvCase? Read()
    {
        var row = _rows.Read();
        _text.RequireSound(lastLine: row?.LastLine ?? int.MaxValue);
        if (row is null)
            return null;
        _laterHeadings.Refuse(row);
        try
        {
            if (row.Problem is not null)
                throw new CalculatorException(ErrorKind.Syntax, $"Line {row.Line} cannot be read. {row.Problem}");
            return new CsvCase(row, _columns.Read(row, _cells), _otherColumns?.Read(row, _cells) ?? default, null);
        }
        catch (CalculatorException problem)
        {
            return new CsvCase(row, Value.Nothing, Value.Nothing, problem);
        }
    }
}
