using System.Numerics;

namespace Calculator.Rules.Tables;

/// <summary>
/// Finds rows without looking at most of them. Each row is one or more boxes, with a range of atoms on each side. A
/// tree halves them again and again, and each node knows the box around all of its own, and their best rank.
/// </summary>
internal sealed class RowIndex
{
    private const int MostInLeaf = 4;

    private readonly Row[] _rows;
    private readonly int _subjects;

    // A box has two numbers for each subject. Two more for the level, and for each threshold, tell rows that tie.
    private readonly int _boxLength;

    // A node is its box and then its best rank. Its children follow from its number, as in a heap.
    private readonly int[] _nodes;

    // An entry is a box, then its row's rank, its row, and 1 if every point in the box matches.
    private readonly int[] _entries;
    private readonly int _count;

    public RowIndex(Row[] rows, int subjects, TableAllowance allowance)
    {
        _rows = rows;
        _subjects = subjects;
        _boxLength = 2 * (subjects + 1 + rows[0].Distances.Length);
        var unsorted = Entries(allowance);
        _count = unsorted.Length / EntryLength;
        var order = Enumerable.Range(0, _count).ToArray();
        var leaves = (int)BitOperations.RoundUpToPowerOf2((uint)((_count / MostInLeaf) + 1));
        Sort(unsorted, order, new long[_count]);
        _entries = new int[unsorted.Length];
        for (var i = 0; i < _count; i++)
            unsorted.AsSpan(order[i] * EntryLength, EntryLength).CopyTo(Entry(i));
        _nodes = new int[2 * leaves * NodeLength];
        Enclose(Root);
    }

    private int NodeLength => _boxLength + 1;
    private int EntryLength => _boxLength + 3;
    private Part Root => new(Node: 1, Start: 0, End: _count);

    /// <summary>The matching row of the best rank, or -1. Adds the steps that it took.</summary>
    public int Best(ReadOnlySpan<int> atoms, ref long steps)
    {
        var best = (Rank: int.MaxValue, Row: -1);
        Best(Root, atoms, ref best, ref steps);
        return best.Row;
    }

    /// <summary>The rows that may match anywhere in a box, some of them more than once.</summary>
    public IEnumerable<int> Near(int[] box, Action<long> spend)
    {
        var left = new Stack<Part>([Root]);
        while (left.TryPop(out var part))
        {
            spend(box.Length + 4);
            if (!Overlap(Node(part), box))
                continue;
            if (!part.IsLeaf)
            {
                left.Push(part.Right);
                left.Push(part.Left);
                continue;
            }

            for (var i = part.Start; i < part.End; i++)
            {
                if (Overlap(Entry(i), box))
                    yield return Entry(i)[_boxLength + 1];
            }
        }
    }

    /// <summary>A row's boxes. With its level and thresholds, they find only the rows that it ties with.</summary>
    public IEnumerable<int[]> BoxesOf(Row row, bool withTies)
    {
        // One box for each combination of alternatives could be millions, so only the test with most is split.
        var split = -1;
        var whole = new int[withTies ? _boxLength : 2 * _subjects];
        for (var i = 0; i < _subjects; i++)
        {
            var atoms = row.Tests[i].Atoms;
            Set(whole, i, atoms.First, atoms.Last);
            if (atoms.RunCount > (split < 0 ? 1 : row.Tests[split].Atoms.RunCount))
                split = i;
        }

        if (withTies)
            SetTies(whole, row);
        if (split < 0)
            return [whole];
        return row.Tests[split].Atoms.Runs.Select(run => Set([.. whole], split, run.First, run.Last));
    }

    private static int[] Set(int[] box, int side, int first, int last)
    {
        box[2 * side] = first;
        box[(2 * side) + 1] = last;
        return box;
    }

    private static bool Overlap(ReadOnlySpan<int> one, ReadOnlySpan<int> other)
    {
        for (var i = 0; i < other.Length; i += 2)
        {
            if (one[i] > other[i + 1] || other[i] > one[i + 1])
                return false;
        }

        return true;
    }

    private static bool Holds(ReadOnlySpan<int> box, ReadOnlySpan<int> atoms)
    {
        for (var i = 0; i < atoms.Length; i++)
        {
            if (atoms[i] < box[2 * i] || atoms[i] > box[(2 * i) + 1])
                return false;
        }

        return true;
    }

    private void SetTies(int[] box, Row row)
    {
        Set(box, _subjects, row.Level, row.Level);
        foreach (var (i, distance) in row.Distances.Index())
            Set(box, _subjects + 1 + i, distance == Row.NoThreshold ? 0 : distance, distance);
    }

    private Span<int> Node(Part part) => _nodes.AsSpan(part.Node * NodeLength, NodeLength);

    private Span<int> Entry(int index) => _entries.AsSpan(index * EntryLength, EntryLength);

    private int[] Entries(TableAllowance allowance)
    {
        List<int> entries = [];
        foreach (var (position, row) in _rows.Index())
        {
            var isExact = row.Tests.Count(test => test.Atoms.RunCount > 1) <= 1;
            foreach (var box in BoxesOf(row, withTies: true))
            {
                allowance.Spend(20 * box.Length);
                entries.AddRange(box);
                entries.AddRange(row.Rank, position, isExact ? 1 : 0);
            }
        }

        return [.. entries];
    }

    /// <summary>Orders the entries so that each half of each part lies as far from the other as can be.</summary>
    private void Sort(int[] entries, Span<int> order, Span<long> keys)
    {
        if (order.Length <= MostInLeaf || _subjects == 0)
            return;
        var side = MostSpreadSide(entries, order);
        var isSorted = true;
        for (var i = 0; i < order.Length; i++)
        {
            var at = (order[i] * EntryLength) + (2 * side);
            keys[i] = (long)entries[at] + entries[at + 1];
            isSorted &= i == 0 || keys[i - 1] <= keys[i];
        }

        if (!isSorted)
            keys.Sort(order);
        var half = order.Length / 2;
        Sort(entries, order[..half], keys[..half]);
        Sort(entries, order[half..], keys[half..]);
    }

    /// <summary>The side on which the boxes' middles lie furthest apart, beside their widths.</summary>
    private int MostSpreadSide(int[] entries, ReadOnlySpan<int> order)
    {
        var best = (Side: 0, Spread: -1.0);
        for (var side = 0; side < _subjects; side++)
        {
            var least = long.MaxValue;
            var most = long.MinValue;
            var widths = 0L;
            foreach (var entry in order)
            {
                var at = (entry * EntryLength) + (2 * side);
                least = Math.Min(least, (long)entries[at] + entries[at + 1]);
                most = Math.Max(most, (long)entries[at] + entries[at + 1]);
                widths += entries[at + 1] - entries[at] + 1;
            }

            var spread = (double)(most - least) / widths;
            if (spread > best.Spread)
                best = (side, spread);
        }

        return best.Side;
    }

    private void Enclose(Part part)
    {
        var node = Node(part);
        if (part.IsLeaf)
        {
            Entry(part.Start)[..NodeLength].CopyTo(node);
            for (var i = part.Start + 1; i < part.End; i++)
                Widen(node, Entry(i));
            return;
        }

        Enclose(part.Left);
        Enclose(part.Right);
        Node(part.Left).CopyTo(node);
        Widen(node, Node(part.Right));
    }

    // The rank stands at an even place, so like the start of a range it becomes the least.
    private static void Widen(Span<int> node, ReadOnlySpan<int> other)
    {
        for (var i = 0; i < node.Length; i++)
            node[i] = int.IsEvenInteger(i) ? Math.Min(node[i], other[i]) : Math.Max(node[i], other[i]);
    }

    private void Best(Part part, ReadOnlySpan<int> atoms, ref (int Rank, int Row) best, ref long steps)
    {
        steps += atoms.Length + 1;
        if (part.IsLeaf)
        {
            for (var i = part.Start; i < part.End; i++)
            {
                var entry = Entry(i);
                var (rank, row, isExact) = (entry[^3], entry[^2], entry[^1] == 1);
                if (rank < best.Rank && Holds(entry, atoms) && (isExact || _rows[row].Matches(atoms)))
                    best = (rank, row);
            }

            return;
        }

        var isLeftBetter = Node(part.Left)[^1] <= Node(part.Right)[^1];
        var first = isLeftBetter ? part.Left : part.Right;
        var second = isLeftBetter ? part.Right : part.Left;
        if (Node(first)[^1] < best.Rank && Holds(Node(first), atoms))
            Best(first, atoms, ref best, ref steps);
        if (Node(second)[^1] < best.Rank && Holds(Node(second), atoms))
            Best(second, atoms, ref best, ref steps);
    }

    /// <summary>A node, and the entries under it.</summary>
    private readonly record struct Part(int Node, int Start, int End)
    {
        public bool IsLeaf => End - Start <= MostInLeaf;
        public Part Left => new(2 * Node, Start, Middle);
        public Part Right => new((2 * Node) + 1, Middle, End);
        private int Middle => Start + ((End - Start) / 2);
    }
}
