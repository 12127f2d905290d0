namespace Calculator.Rules.Conditions;

/// <summary>Some of the atoms of an <see cref="AtomMap"/>, as runs of numbers that neither touch nor overlap.</summary>
internal readonly struct AtomSet
{
    // The first of each run, then the one after its last.
    private readonly int[] _edges;

    private AtomSet(int[] edges) => _edges = edges;

    public int RunCount => _edges.Length / 2;
    public bool IsEmpty => _edges.Length == 0;
    public int First => _edges[0];
    public int Last => _edges[^1] - 1;

    public IEnumerable<(int First, int Last)> Runs => Enumerable.Range(0, RunCount).Select(RunAt);

    public static AtomSet Of(int first, int last) => new(first <= last ? [first, last + 1] : []);

    public static AtomSet Union(IEnumerable<(int First, int Last)> runs)
    {
        List<int> edges = [];
        foreach (var (first, last) in runs.Where(run => run.First <= run.Last).Order())
        {
            if (edges.Count > 0 && first <= edges[^1])
                edges[^1] = Math.Max(edges[^1], last + 1);
            else
                edges.AddRange(first, last + 1);
        }

        return new AtomSet([.. edges]);
    }

    public static AtomSet Intersection(IEnumerable<AtomSet> sets) =>
        Union(sets.SelectMany(set => set.Outside())).Complement();

    public (int First, int Last) RunAt(int index) => (_edges[2 * index], _edges[(2 * index) + 1] - 1);

    public bool Contains(int atom) => int.IsOddInteger(EdgesUpTo(atom));

    /// <summary>Whether it has every atom from the first to the last.</summary>
    public bool Covers(int first, int last) => Contains(first) && EdgesUpTo(first) == EdgesUpTo(last);

    /// <summary>Its least atom from this one up, or <see cref="int.MaxValue"/>.</summary>
    public int NextFrom(int atom)
    {
        var edges = EdgesUpTo(atom);
        if (int.IsOddInteger(edges))
            return atom;
        return edges < _edges.Length ? _edges[edges] : int.MaxValue;
    }

    /// <summary>Its greatest atom from this one down, or -1.</summary>
    public int PreviousFrom(int atom)
    {
        var edges = EdgesUpTo(atom);
        if (int.IsOddInteger(edges))
            return atom;
        return edges > 0 ? _edges[edges - 1] - 1 : -1;
    }

    /// <summary>The first atom after this one that is in it if this one is not, or the other way round.</summary>
    public int NextEdgeAfter(int atom) => EdgesUpTo(atom) < _edges.Length ? _edges[EdgesUpTo(atom)] : int.MaxValue;

    public bool Meets(AtomSet other)
    {
        if (other.RunCount < RunCount)
            return other.Meets(this);
        for (var i = 0; i < _edges.Length; i += 2)
        {
            if (other.NextFrom(_edges[i]) < _edges[i + 1])
                return true;
        }

        return false;
    }

    public AtomSet Intersect(AtomSet other) => RunCount == 1 && other.RunCount == 1
        ? Of(Math.Max(First, other.First), Math.Min(Last, other.Last))
        : Intersection([this, other]);

    public AtomSet Except(AtomSet other) => Intersect(other.Complement());

    private AtomSet Complement() => Union(Outside());

    private IEnumerable<(int First, int Last)> Outside()
    {
        int[] edges = [0, .. _edges, int.MaxValue];
        return new AtomSet(edges).Runs;
    }

    private int EdgesUpTo(int atom)
    {
        if (_edges is [var first, var end])
            return (atom >= first ? 1 : 0) + (atom >= end ? 1 : 0);
        var found = _edges.AsSpan().BinarySearch(atom);
        return found >= 0 ? found + 1 : ~found;
    }
}
