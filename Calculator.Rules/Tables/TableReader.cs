using Calculator.Rules.Cells;
using Calculator.Rules.Conditions;
using Calculator.Rules.Csv;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>Reads the cells below a table's headings.</summary>
internal sealed class TableReader(
    TableHead head, Grid grid, Layout layout, bool decimalComma, List<CalculatorException> mistakes)
{
    private const int MostMistakes = 1_000;

    private readonly CellReader _cells =
        new(new FileHabits(grid.Headings.Cells.Length, grid.IsFile ? null : decimalComma) { Separator = grid.Separator }, isSaved: true);

    // For each column of tests. Cells that are typed alike are read once.
    private readonly Dictionary<string, TestCell>[] _tests =
        [.. layout.Tests.Select(_ => new Dictionary<string, TestCell>())];

    private int _mistakeCount;

    /// <summary>Null if there are mistakes.</summary>
    public Table? Read(TableAllowance allowance)
    {
        var ways = WaysToMatch(allowance);

        // Each pass needs all of the one before: a cell's marks are settled by the others, and its atoms by all
        // operands.
        var cells = ways.ConvertAll(SplitTests);
        ways.ForEach(ObserveResults);
        ForEachTest((cell, _) => Operands.Read(cell.Alternatives, cell.Typed, _cells, cell.Column));
        var results = head.Results.Select((_, position) => ReadResult(position, ways)).ToArray();
        if (_mistakeCount > 0)
            return null;

        var maps = layout.Subjects.Select((_, subject) => AtomMapOf(subject)).ToArray();
        ForEachTest((cell, column) => cell.Compile(maps[column.Subject]));
        if (_mistakeCount > 0)
            return null;
        var rows = ways.Zip(cells, MakeRow).ToArray();
        if (_mistakeCount > 0)
            return null;
        return new Table(head, grid, layout, maps, rows, results) { Habits = _cells.Habits };
    }

    private List<Way> WaysToMatch(TableAllowance allowance)
    {
        foreach (var row in grid.Rows.Where(row => row.Problem is not null))
            Refuse(grid.PlaceOf(row), Fail.Syntax($"This row cannot be read. {row.Problem}"));
        if (grid.Rows.Count == 0 || (layout.IsTwoWay && layout.AcrossColumns.Count == 0))
            Refuse(grid.PlaceOf(grid.Headings), Fail.Syntax("The table has nothing below or beside its headings."));

        var rows = grid.Rows.Where(row => row.Problem is null);
        if (!layout.IsTwoWay)
            return [.. rows.Select(row => new Way(row, Across: null))];
        allowance.TakeRows((long)grid.Rows.Count * (layout.AcrossColumns.Count - 1));
        return [.. rows.SelectMany(row => layout.AcrossColumns.Select(column => new Way(row, column)))];
    }

    private TestCell[] SplitTests(Way way)
    {
        var cells = new TestCell[layout.Tests.Count];
        for (var i = 0; i < cells.Length; i++)
        {
            var test = layout.Tests[i];
            var row = test.IsAcross ? grid.Headings : way.Row;
            var column = test.IsAcross ? way.Across!.Value : test.Index;
            var typed = grid.TextOf(row, column);
            var isLast = test.IsAcross ? column == layout.AcrossColumns[^1] : ReferenceEquals(row, grid.Rows[^1]);
            if (CellSyntax.IsOtherwise(typed) && !isLast)
                Refuse(grid.PlaceOf(row, column), Fail.Syntax("\"otherwise\" must come last."));
            if (!_tests[i].TryGetValue(typed, out var cell))
            {
                cell = Split(typed, test.Threshold, row, column);
                _tests[i][typed] = cell;
            }

            cells[i] = cell;
        }

        return cells;
    }

    private TestCell Split(string typed, Sign? threshold, CellRow row, int column)
    {
        var cell = new TestCell(typed, row, column);
        Try(row, column, () => cell.Split(threshold));
        foreach (var conditions in cell.Alternatives)
        {
            foreach (var condition in conditions)
                _cells.Habits.Observe(condition.Typed, column, Operands.WantedOf(condition));
        }

        return cell;
    }

    private void ObserveResults(Way way)
    {
        foreach (var each in layout.ResultColumns)
        {
            var column = way.Across ?? each;
            _cells.Habits.Observe(grid.TextOf(way.Row, column), column, Wanted.Number);
        }
    }

    private ResultColumn ReadResult(int position, List<Way> ways)
    {
        var result = new ResultColumn(head.Results[position], _cells);
        foreach (var way in ways)
        {
            var column = way.Across ?? layout.ResultColumns[position];
            Try(way.Row, column, () => result.Outcomes.Add(ReadOutcome(way.Row, column, result, head.Wanted[position])));
        }

        return result;
    }

    private Outcome ReadOutcome(CellRow row, int column, ResultColumn result, Wanted wanted)
    {
        var typed = grid.TextOf(row, column);
        if (!typed.StartsWith('='))
            return new Outcome(result.Read(typed, wanted, column), Formula: null);
        result.Formulas.Add(new CellFormula(typed[1..], grid.PlaceOf(row, column).Skip(1)));
        return new Outcome(Value.Nothing, result.Formulas.Count - 1);
    }

    private AtomMap AtomMapOf(int subject)
    {
        var cells = _tests.Where((_, i) => layout.Tests[i].Subject == subject).SelectMany(column => column.Values);
        var conditions = cells.SelectMany(cell => cell.Alternatives).SelectMany(each => each);
        return new AtomMap([.. conditions], mayNotOverlap: head.Policy == Policy.Only, decimalComma);
    }

    private Row MakeRow(Way way, TestCell[] cells)
    {
        var tests = new Test[layout.Subjects.Count];
        List<int> distances = [];
        var level = 0;
        foreach (var (column, cell) in layout.Tests.Zip(cells))
        {
            tests[column.Subject] = tests[column.Subject]?.And(cell.Test) ?? cell.Test;
            if (column.Threshold is not null && head.Policy != Policy.All)
                distances.Add(cell.Distance);
            if (CellSyntax.IsOtherwise(cell.Typed))
                level |= column.IsAcross ? 1 : 2;
        }

        if (Array.Exists(tests, test => test.Atoms.IsEmpty))
            Refuse(grid.PlaceOf(way.Row), Fail.Syntax("No value can pass all the tests of this row."));
        return new Row(way.Row, way.Across, tests) { Level = level, Distances = [.. distances] };
    }

    private void ForEachTest(Action<TestCell, TestColumn> work)
    {
        foreach (var (column, cells) in layout.Tests.Zip(_tests))
        {
            foreach (var cell in cells.Values)
                Try(cell.Row, cell.Column, () => work(cell, column));
        }
    }

    private void Try(CellRow row, int column, Action work)
    {
        if (_mistakeCount > MostMistakes)
            return;
        try
        {
            work();
        }
        catch (CalculatorException error)
        {
            Refuse(grid.PlaceOf(row, column), error);
        }
    }

    private void Refuse(FilePlace place, CalculatorException error)
    {
        _mistakeCount++;
        if (_mistakeCount <= MostMistakes)
            mistakes.Add(place.Mistake(error, head.Results[0]));
    }

    private readonly record struct Way(CellRow Row, int? Across);
}
