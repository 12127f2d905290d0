using Calculator.Rules.Conditions;

namespace Calculator.Rules.Tables;

/// <summary>
/// Finds what some rows leave uncovered. It cuts the space in two where that splits the fewest rows, and goes on until
/// a part has no row, or one row fills it. The space has only the atoms that matter, which are numbered anew as points.
/// </summary>
internal sealed class HoleFinder(int[][] atomsOfPoints, Action<long> spend)
{
    private readonly Dictionary<Test, AtomSet> _points = new(ReferenceEqualityComparer.Instance);

    /// <summary>All the points, as a range on each side.</summary>
    public (int First, int Last)[] Everything => [.. atomsOfPoints.Select(atoms => (0, atoms.Length - 1))];

    /// <summary>A row's tests, as sets of points.</summary>
    public AtomSet[] PointsOf(Row row) => [.. row.Tests.Select(PointsOf)];

    /// <summary>The boxes that have no row, as far as they are inside the region.</summary>
    public IEnumerable<(int First, int Last)[]> Holes(IEnumerable<Row> rows, AtomSet[]? region = null)
    {
        var left = new Stack<((int First, int Last)[] Box, List<AtomSet[]> Rows)>();
        left.Push((Everything, [.. rows.Select(PointsOf)]));
        while (left.TryPop(out var part))
        {
            var box = part.Box;
            spend(10L * (part.Rows.Count + 1) * box.Length);
            if (box.Any(side => side.First > side.Last) || (region is not null && !Meets(region, box)))
                continue;
            var inside = part.Rows.FindAll(row => Meets(row, box));
            if (inside.Count == 0)
                yield return box;
            if (inside.Count == 0 || inside.Exists(row => Fills(row, box)))
                continue;

            var (side, cut) = BestCut(inside, box);
            left.Push((With(box, side, (cut, box[side].Last)), inside));
            left.Push((With(box, side, (box[side].First, cut - 1)), inside));
        }
    }

    private static (int First, int Last)[] With((int First, int Last)[] box, int side, (int First, int Last) range)
    {
        (int, int)[] changed = [.. box];
        changed[side] = range;
        return changed;
    }

    private static bool Meets(AtomSet[] row, (int First, int Last)[] box)
    {
        for (var side = 0; side < box.Length; side++)
        {
            if (row[side].NextFrom(box[side].First) > box[side].Last)
                return false;
        }

        return true;
    }

    private static bool Fills(AtomSet[] row, (int First, int Last)[] box)
    {
        for (var side = 0; side < box.Length; side++)
        {
            if (!row[side].Covers(box[side].First, box[side].Last))
                return false;
        }

        return true;
    }

    private AtomSet PointsOf(Test test, int side)
    {
        if (!_points.TryGetValue(test, out var points))
        {
            var runs = test.Atoms.Runs.Select(run => (CountBelow(run.First), CountBelow(run.Last + 1) - 1));
            points = AtomSet.Union(runs);
            _points[test] = points;
        }

        return points;

        int CountBelow(int atom)
        {
            var found = atomsOfPoints[side].AsSpan().BinarySearch(atom);
            return found >= 0 ? found : ~found;
        }
    }

    /// <summary>The cut is the first point of the upper part. The best leaves few rows in each part.</summary>
    private (int Side, int Cut) BestCut(List<AtomSet[]> rows, (int First, int Last)[] box)
    {
        spend(4L * rows.Count * box.Length * (int.Log2(rows.Count) + 3));
        var best = (Side: 0, Cut: 0, Cost: long.MaxValue);
        for (var side = 0; side < box.Length; side++)
        {
            var (first, last) = box[side];
            int[] starts = [.. rows.Select(row => row[side].NextFrom(first))];
            int[] ends = [.. rows.Select(row => row[side].PreviousFrom(last) + 1)];
            int[] cuts = [.. rows.Select(row => row[side].NextEdgeAfter(first)), .. ends];
            Array.Sort(starts);
            Array.Sort(ends);
            Array.Sort(cuts);

            var below = 0;
            var ended = 0;
            foreach (var cut in cuts.Where(cut => cut > first && cut <= last))
            {
                while (below < starts.Length && starts[below] < cut)
                    below++;
                while (ended < ends.Length && ends[ended] <= cut)
                    ended++;
                long above = rows.Count - ended;
                var cost = ((long)below * below) + (above * above);
                if (cost < best.Cost)
                    best = (side, cut, cost);
            }
        }

        return (best.Side, best.Cut);
    }
}
