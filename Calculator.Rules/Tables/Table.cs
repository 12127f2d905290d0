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
    public RowIndex Index { get; private set; } = null!;

    /// <summary>Set once the whole file has been read.</summary>
    public DoubtfulCells Doubts { get; set; } = null!;

    /// <summary>In a table with thresholds, the other subjects that some rows test and some leave open.</summary>
    public int[] OpenKeys { get; } = OpenKeysIn(layout, rows);

    private SortedDictionary<int, Value>[] SampleValues => field ??= Array.ConvertAll(maps, map => Samples.Of(map, Domain.Any));

    /// <summary>For each of the <see cref="OpenKeys"/>, all that the rows which test it hold for.</summary>
    private AtomSet[] NamedAtoms => field ??= Array.ConvertAll(OpenKeys, key =>
        AtomSet.Union(rows.Select(row => row.Tests[key]).Where(test => !test.IsAnything).Distinct().SelectMany(test => test.Atoms.Runs)));

    public void RankAndIndex(TableAllowance allowance)
    {
        foreach (var (position, row) in rows.Index())
            row.Position = position;

        // The sort is stable, so the top one of equals comes first.
        foreach (var (rank, row) in rows.Order(Comparer<Row>.Create(CompareNearness)).Index())
            row.Rank = rank;
        Index = new RowIndex(rows, Subjects.Length, allowance);
    }

    /// <summary>Whether a row has an empty cell where another names a key.</summary>
    public bool LeavesOpen(Row row, Row other) =>
        Array.Exists(OpenKeys, key => row.Tests[key].IsAnything && !other.Tests[key].IsAnything);

    /// <summary>Whether a row gives way to one above it, however near its own thresholds are.</summary>
    public bool GivesWay(Row row, Row other) =>
        head.Policy == Policy.First && other.Level == row.Level && other.Position < row.Position && LeavesOpen(row, other);

    /// <summary>Whether that may happen to it for these values: it has an empty cell for one that some row names.</summary>
    public bool MayGiveWay(Row row, ReadOnlySpan<int> atoms)
    {
        for (var i = 0; i < OpenKeys.Length && head.Policy == Policy.First; i++)
        {
            if (row.Tests[OpenKeys[i]].IsAnything && NamedAtoms[i].Contains(atoms[OpenKeys[i]]))
                return true;
        }

        return false;
    }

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
            contenders = WithoutThoseThatGiveWay(contenders);
        return head.Policy == Policy.All ? contenders : [contenders.MinBy(row => rows[row].Rank)];
    }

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

    private static int[] OpenKeysIn(Layout layout, Row[] rows)
    {
        var thresholds = layout.Tests.Where(test => test.Threshold is not null).Select(test => test.Subject).ToList();
        var keys = Enumerable.Range(0, thresholds.Count == 0 ? 0 : layout.Subjects.Count).Except(thresholds);
        return [.. keys.Where(key => rows.Where(row => row.Level == 0).DistinctBy(row => row.Tests[key].IsAnything).Count() == 2)];
    }

    private List<int> WithoutThoseThatGiveWay(List<int> fromTheTop)
    {
        List<int> left = [];
        HashSet<int> namedAbove = [];
        foreach (var position in fromTheTop)
        {
            var tests = rows[position].Tests;
            if (!namedAbove.Any(key => tests[key].IsAnything))
                left.Add(position);
            namedAbove.UnionWith(OpenKeys.Where(key => !tests[key].IsAnything));
        }

        return left;
    }

    private static int CompareNearness(Row a, Row b) =>
        a.Level != b.Level ? a.Level - b.Level : a.Distances.AsSpan().SequenceCompareTo(b.Distances);

    private string Bars(CellRow row, List<int> columns) =>
        $"| {Excerpt.Join(columns, column => Excerpt.Cut(grid.TextOf(row, column)), " | ", MostCellsShown)} |";
}
