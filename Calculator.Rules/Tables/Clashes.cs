using Calculator.Rules.Conditions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>
/// Finds the rows that keep a table from loading: two that both match and differ, and one that can never win.
/// </summary>
internal sealed class Clashes(Table table, TableAllowance allowance)
{
    private const int MostReported = 100;

    public IEnumerable<CalculatorException> Find() => table.Head.Policy switch
    {
        Policy.Only => Overlaps().Take(MostReported),
        Policy.First => NeverWinning().Take(MostReported),
        _ => [],
    };

    /// <summary>Each row is reported once, with the first row above it that it clashes with.</summary>
    private IEnumerable<CalculatorException> Overlaps()
    {
        Action<long> spend = allowance.Spend;
        for (var position = 0; position < table.Rows.Length; position++)
        {
            var first = position;
            foreach (var box in table.Rows[position].AsBoxes(withTies: true))
            {
                foreach (var other in table.Index.Near(box, spend))
                {
                    if (other < first && Clash(other, position))
                        first = other;
                }
            }

            if (first < position)
                yield return Overlap(table.Rows[first], table.Rows[position]);
        }
    }

    private bool Clash(int one, int other)
    {
        allowance.Spend(10 * (table.Results.Length + table.Subjects.Length));
        return !table.GiveSameResults(one, other) && table.Rows[one].Meets(table.Rows[other]);
    }

    private CalculatorException Overlap(Row earlier, Row later)
    {
        var where = table.Subjects.Length == 0 ? "always match" : $"both match {table.DescribeShared(earlier, later)}";
        var rows = $"This row, on line {later.Source.Line}, and {table.Show(earlier)} on line {earlier.Source.Line}";
        const string Cure = "Make their tests differ, or write \"table first\" to take the top one.";
        return Mistake(later, $"{rows} {where}, but give different results. {Cure}");
    }

    private IEnumerable<CalculatorException> NeverWinning()
    {
        var atoms = table.AtomMaps.Select(AtomsThatCanWin).ToArray();
        var finder = new HoleFinder(atoms, allowance.Spend);
        foreach (var (position, row) in table.Rows.Index().Where(row => row.Item.Level == 0))
        {
            var region = finder.PointsOf(row);
            if (Array.Exists(region, points => points.IsEmpty))
                continue;

            // Nearly every row wins at one of its ends.
            if (WinsAt(position, region.Select((points, i) => atoms[i][points.First]))
                || WinsAt(position, region.Select((points, i) => atoms[i][points.Last])))
            {
                continue;
            }

            var better = table.RowsNear(row, allowance)
                .Where(other => other.Rank < row.Rank && other.Meets(row) && !table.GivesWay(other, row))
                .ToList();
            if (!finder.Holes(better, region).Any())
                yield return Hidden(row, better);
        }
    }

    // Where a column has an order, a value that no cell names and that has no place in the order is refused.
    private static int[] AtomsThatCanWin(AtomMap map)
    {
        var atoms = Samples.Of(map, Domain.Any).Keys;
        return map.OrdersNumbers || map.OrdersDates ? [.. atoms] : [.. atoms.Append(AtomMap.Null).Distinct().Order()];
    }

    private bool WinsAt(int position, IEnumerable<int> atoms)
    {
        var steps = 0L;
        var winner = table.Index.Best([.. atoms], ref steps);
        allowance.Spend(steps);
        return winner == position;
    }

    private CalculatorException Hidden(Row row, List<Row> better)
    {
        var lines = better.Select(other => $"{other.Source.Line}").Distinct().OrderBy(int.Parse).ToList();
        var others = (lines.Count == 1 ? "the row on line " : "the rows on lines ") + Excerpt.Join(lines, ", ", most: 6);
        var why = $"all that it matches goes to {others}";
        return Mistake(row, $"The row {table.Show(row)} can never win: {why}. Move it up, or remove it.");
    }

    private CalculatorException Mistake(Row row, string message) =>
        table.PlaceOf(row).Mistake(ErrorKind.InvalidDefinition, message, table.Head.Results[0]);
}
