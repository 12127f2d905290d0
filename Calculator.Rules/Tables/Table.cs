using Calculator.Rules.Cells;
using Calculator.Rules.Conditions;
using Calculator.Rules.Csv;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>A table that has been read. Immutable once its file has loaded.</summary>
internal sealed class Table(
    TableHead head, Grid grid, Layout layout, AtomMap[] maps, Row[] rows, ResultColumn[] results)
{
    public const int CostOfStep = 10;
    public const int CostOfMatch = 200;

    private const int MostCellsShown = 12;

    public TableHead Head => head;
    public Grid Grid => grid;
    public Layout Layout => layout;
    public Subject[] Subjects { get; } = [.. layout.Subjects];

    /// <summary>One for each subject.</summary>
    public AtomMap[] AtomMaps => maps;

    public Row[] Rows => rows;
    public ResultColumn[] Results => results;
    public required FileHabits Habits { get; init; }
    public RowIndex Index { get; private set; } = null!;

    /// <summary>Set once the whole file has been read.</summary>
    public DoubtfulCells Doubts { get; set; } = null!;

    public OpenKeys OpenKeys { get; } = new(layout, rows);

    private SortedDictionary<int, Value>[] SampleValues => field ??= Array.ConvertAll(maps, map => Samples.Of(map, Domain.Any));

    public void RankAndIndex(TableAllowance allowance)
    {
        foreach (var (position, row) in rows.Index())
            row.Position = position;

        // The sort is stable, so the top one of equals comes first.
        foreach (var (rank, row) in rows.Order(Comparer<Row>.Create(CompareNearness)).Index())
            row.Rank = rank;
        Index = new RowIndex(rows, Subjects.Length, allowance);
    }

    /// <summary>Whether a row gives way to one above it, however near its own thresholds are.</summary>
    public bool GivesWay(Row row, Row other) =>
        head.Policy == Policy.First && other.Level == row.Level && other.Position < row.Position && OpenKeys.LeftOpenBy(row, other) is not null;

    /// <summary>All the rows that match, from the top. The lookup pays for them.</summary>
    public List<int> MatchesAt(ReadOnlySpan<int> atoms, Arguments lookup)
    {
        var steps = 0L;
        var matches = Index.AllAt([.. atoms], more => steps += more);
        lookup.Spend((CostOfStep * steps) + (CostOfMatch * matches.Count));
        return matches;
    }

    /// <summary>Of the rows that match, from the top, those that give the result.</summary>
    public List<int> Winners(List<int> matches)
    {
        if (matches.Count == 0)
            return [];

        // An "otherwise" counts only if no other row matches.
        var level = matches.Min(row => rows[row].Level);
        var contenders = matches.FindAll(row => rows[row].Level == level);
        if (head.Policy == Policy.First)
            contenders = OpenKeys.WithoutThoseThatGiveWay(contenders);
        return head.Policy == Policy.All ? contenders : [contenders.MinBy(row => rows[row].Rank)];
    }

    public bool GiveSameResults(int one, int other) => Array.TrueForAll(results, result => result.IsSameIn(one, other));

    /// <summary>The rows that may match some of what this one does, each once.</summary>
    public IEnumerable<Row> RowsNear(Row row, TableAllowance allowance) => row.AsBoxes(withTies: false)
        .SelectMany(box => Index.Near(box, allowance.Spend))
        .Distinct()
        .Select(position => rows[position]);

    /// <summary>Values that both rows match, in words.</summary>
    public string DescribeShared(Row one, Row other) => Describe(maps.Select((map, subject) =>
        Samples.In(one.Tests[subject].Atoms.Intersect(other.Tests[subject].Atoms), map, SampleValues[subject])));

    public FilePlace PlaceOf(Row row) => row.Across is { } column ? grid.PlaceOf(row.Source, column) : grid.PlaceOf(row.Source);

    /// <summary>Where a row has its test of a subject.</summary>
    public FilePlace PlaceOf(Row row, int subject)
    {
        var column = layout.Tests.Find(test => test.Subject == subject)!;
        return column.IsAcross ? grid.PlaceOf(grid.Headings, row.Across!.Value) : grid.PlaceOf(row.Source, column.Index);
    }

    public string Show(CellRow row) => Bars(row, [.. Enumerable.Range(0, row.Cells.Length)]);

    /// <summary>The same for a change in one cell, which must not be cut off.</summary>
    public string Show(CellRow row, int column) => row.Cells.Length <= MostCellsShown && row.Cells[column].Length < 60
        ? Show(row)
        : $"| {Excerpt.Cut(row.Cells[column].Trim(), most: 200)} |";

    /// <summary>A row as it was typed. Of a two-way table, only the cell that counts, with its heading.</summary>
    public string Show(Row row)
    {
        var columns = Enumerable.Range(0, row.Source.Cells.Length).ToList();
        if (row.Across is not { } across)
            return Bars(row.Source, columns);
        var corner = columns.Find(column => grid.TextOf(grid.Headings, column).Contains('\\'));
        var heading = Excerpt.Cut(grid.TextOf(grid.Headings, across));
        return $"{Bars(row.Source, [.. columns[..(corner + 1)], across])} under {heading}";
    }

    /// <summary>Such as: country "DE" and qty 5.</summary>
    public string Describe(IEnumerable<Value> values) =>
        string.Join(" and ", Subjects.Zip(values, (each, value) => $"{Excerpt.Cut(each.Heading)} {ValueWriter.InMessage(value)}"));

    private static int CompareNearness(Row a, Row b) =>
        a.Level != b.Level ? a.Level - b.Level : a.Distances.AsSpan().SequenceCompareTo(b.Distances);

    private string Bars(CellRow row, List<int> columns) =>
        $"| {Excerpt.Join(columns, column => Excerpt.Cut(grid.TextOf(row, column)), " | ", MostCellsShown)} |";
}
