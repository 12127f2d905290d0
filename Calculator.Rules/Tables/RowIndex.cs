using System.Numerics;

namespace Calculator.Rules.Tables;

/// <summary>
/// Finds rows without looking at most of them. Each row is one or more boxes (see <see cref="Row.AsBoxes"/>). A tree
/// halves those again and again, and each node knows the box around all of its own, and their best rank.
/// </summary>
internal sealed class RowIndex
{
    private const int MostInLeaf = 4;
    private const int CostOfEnd = 20;

    private readonly Row[] _rows;

    // The boxes in the order of the tree's leaves, and at the same positions what each is a box of.
    private readonly Boxes _boxes;
    private readonly Owner[] _owners;

    // For each node by its number.
    private readonly Boxes _surrounds;
    private readonly int[] _bestRanks;

    public RowIndex(Row[] rows, int subjects, TableAllowance allowance)
    {
        _rows = rows;
        var (unordered, owners) = AllBoxes(rows, allowance);
        var order = new BoxOrder(unordered, subjects, MostInLeaf).Of(owners.Count);
        _owners = Array.ConvertAll(order, position => owners[position]);
        _boxes = Boxes.Empty(order.Length, unordered.Sides);
        for (var i = 0; i < order.Length; i++)
            unordered[order[i]].CopyTo(_boxes[i]);

        var leaves = (int)BitOperations.RoundUpToPowerOf2((uint)((order.Length / MostInLeaf) + 1));
        _surrounds = Boxes.Empty(2 * leaves, unordered.Sides);
        _bestRanks = new int[2 * leaves];
        Summarise(Root);
    }

    private Node Root => new(Number: 1, Start: 0, End: _owners.Length);

    /// <summary>The matching row of the best rank, if any matches. Adds the steps that it took.</summary>
    public int? Best(ReadOnlySpan<int> atoms, ref long steps)
    {
        var best = new Owner(Row: -1, Rank: int.MaxValue, IsExact: false);
        Improve(ref best, Root, atoms, ref steps);
        return best.Row < 0 ? null : best.Row;
    }

    /// <summary>All the rows that match, from the top.</summary>
    public List<int> AllAt(int[] atoms, Action<long> spend)
    {
        int[] point = [.. atoms.SelectMany(atom => new[] { atom, atom })];
        return [.. Near(point, spend).Distinct().Where(row => _rows[row].Matches(atoms)).Order()];
    }

    /// <summary>The rows that may match anywhere in a box, some of them more than once.</summary>
    public IEnumerable<int> Near(int[] box, Action<long> spend)
    {
        var left = new Stack<Node>([Root]);
        while (left.TryPop(out var node))
        {
            spend(box.Length + MostInLeaf);
            if (!Boxes.Overlaps(_surrounds[node.Number], box))
                continue;
            if (!node.IsLeaf)
            {
                left.Push(node.Right);
                left.Push(node.Left);
                continue;
            }

            for (var i = node.Start; i < node.End; i++)
            {
                if (Boxes.Overlaps(_boxes[i], box))
                    yield return _owners[i].Row;
            }
        }
    }

    private static (Boxes Boxes, List<Owner> Owners) AllBoxes(Row[] rows, TableAllowance allowance)
    {
        List<int> ends = [];
        List<Owner> owners = [];
        foreach (var (position, row) in rows.Index())
        {
            var owner = new Owner(position, row.Rank, row.FillsItsBoxes);
            foreach (var box in row.AsBoxes(withTies: true))
            {
                allowance.Spend(CostOfEnd * box.Length);
                ends.AddRange(box);
                owners.Add(owner);
            }
        }

        return (new Boxes([.. ends], rows[0].SidesWithTies), owners);
    }

    /// <summary>Works out the surround and the best rank of a node, and of all below it.</summary>
    private void Summarise(Node node)
    {
        var surround = _surrounds[node.Number];
        if (node.IsLeaf)
        {
            _boxes[node.Start].CopyTo(surround);
            _bestRanks[node.Number] = int.MaxValue;
            for (var i = node.Start; i < node.End; i++)
            {
                Boxes.Widen(surround, _boxes[i]);
                _bestRanks[node.Number] = Math.Min(_bestRanks[node.Number], _owners[i].Rank);
            }

            return;
        }

        Summarise(node.Left);
        Summarise(node.Right);
        _surrounds[node.Left.Number].CopyTo(surround);
        Boxes.Widen(surround, _surrounds[node.Right.Number]);
        _bestRanks[node.Number] = Math.Min(_bestRanks[node.Left.Number], _bestRanks[node.Right.Number]);
    }

    private void Improve(ref Owner best, Node node, ReadOnlySpan<int> atoms, ref long steps)
    {
        steps += atoms.Length + 1;
        if (node.IsLeaf)
        {
            for (var i = node.Start; i < node.End; i++)
            {
                var owner = _owners[i];
                if (Boxes.Holds(_boxes[i], atoms) && owner.Rank < best.Rank && (owner.IsExact || _rows[owner.Row].Matches(atoms)))
                    best = owner;
            }

            return;
        }

        // A match in the more promising half often rules the other half out.
        var isLeftBetter = _bestRanks[node.Left.Number] <= _bestRanks[node.Right.Number];
        var first = isLeftBetter ? node.Left : node.Right;
        var second = isLeftBetter ? node.Right : node.Left;
        if (_bestRanks[first.Number] < best.Rank && Boxes.Holds(_surrounds[first.Number], atoms))
            Improve(ref best, first, atoms, ref steps);
        if (_bestRanks[second.Number] < best.Rank && Boxes.Holds(_surrounds[second.Number], atoms))
            Improve(ref best, second, atoms, ref steps);
    }

    /// <summary>The row that a box is of, with its rank, and whether every point in the box matches it.</summary>
    private readonly record struct Owner(int Row, int Rank, bool IsExact);

    /// <summary>A node, and the boxes under it. The numbers of its children follow from its own, as in a heap.</summary>
    private readonly record struct Node(int Number, int Start, int End)
    {
        public bool IsLeaf => End - Start <= MostInLeaf;

        public Node Left => new(2 * Number, Start, Middle);

        public Node Right => new((2 * Number) + 1, Middle, End);

        private int Middle => Start + ((End - Start) / 2);
    }
}
