using Calculator.Rules.Cells;
using Calculator.Rules.Csv;

namespace Calculator.Rules.Cases;

/// <summary>
/// Gives the rows of a sheet, once later cells have had their say about its decimal mark and its dates. It looks ahead
/// at the start of a file, and otherwise only for a cell that needs it, since a pipe may be slow to give more.
/// </summary>
internal sealed class LookAhead
{
    private const int MostRows = 1_000;
    private const int MostCharacters = 4_000_000;

    private readonly CsvFile _csv;
    private readonly FileHabits _habits;

    // For each column. Null for one that is not read.
    private readonly Wanted?[] _wanted;
    private readonly Queue<(CellRow Row, int Size)> _ahead = [];
    private long _characters;
    private bool _isEager;

    public LookAhead(CsvFile csv, FileHabits habits, IEnumerable<Columns.Leaf> columnsRead, bool isFile)
    {
        _csv = csv;
        _habits = habits;
        _isEager = isFile;
        _wanted = new Wanted?[csv.Headings.Cells.Length];
        foreach (var leaf in columnsRead)
        {
            // Of two rule sets, one may want text where the other does not.
            if (_wanted[leaf.Column] is null or Wanted.Text or Wanted.UsedAsText)
                _wanted[leaf.Column] = leaf.Wanted;
        }
    }

    /// <summary>Null at the end.</summary>
    public CellRow? Read()
    {
        while (WantsMore() && _csv.Read() is { } next)
        {
            for (var column = 0; next.Problem is null && column < _wanted.Length; column++)
                Observe(next, column);
            var size = SizeOf(next);
            _ahead.Enqueue((next, size));
            _characters += size;
        }

        _isEager = false;
        _ahead.TryDequeue(out var first);
        _characters -= first.Size;
        return first.Row;
    }

    private static int SizeOf(CellRow row)
    {
        var size = 0;
        for (var column = 0; column < row.Width; column++)
            size += row.CharactersOf(column) + 8;
        return size;
    }

    private void Observe(CellRow row, int column)
    {
        var isDone = row.HasShortNumeral(column, out var numeral) && _habits.TryObserve(numeral, column, _wanted[column]);
        if (!isDone)
            _habits.Observe(row[column].Trim(), column, _wanted[column]);
    }

    private bool WantsMore() =>
        _ahead.Count == 0
        || (_ahead.Count <= MostRows && _characters < MostCharacters && (_isEager || IsInDoubt(_ahead.Peek().Row)));

    private bool IsInDoubt(CellRow row)
    {
        for (var column = 0; row.Problem is null && column < _wanted.Length; column++)
        {
            if (_wanted[column] is not { } wanted || (row.HasShortNumeral(column, out var numeral) && _habits.HasSettled(numeral, column)))
                continue;
            if (_habits.IsInDoubt(row[column].Trim(), column, wanted))
                return true;
        }

        return false;
    }
}
