namespace Calculator.Rules.Cells;

/// <summary>How far a cell's word counts outside its own column.</summary>
internal enum Weight
{
    None,

    /// <summary>Only if no column that is read shows anything.</summary>
    Slight,

    Full,
}

/// <summary>
/// What the cells of a file show about one of its habits, which is one way or the other. A column's own cells count first,
/// and the first of them sets its way for good.
/// </summary>
/// <param name="width">How many columns there are.</param>
/// <param name="given">The way of the whole file, if that is known beforehand.</param>
internal sealed class Habit(int width, bool? given)
{
    private readonly Seen[] _inColumn = new Seen[width];
    private readonly Seen[] _byWeight = new Seen[3];
    private readonly bool?[] _ways = new bool?[width];

    // The columns in which a cell has been read that could be either way.
    private readonly bool[] _isReliedOn = new bool[width];

    [Flags]
    private enum Seen
    {
        Nothing = 0,
        No = 1,
        Yes = 2,
        Both = No | Yes,
    }

    public bool? Given => given;

    /// <summary>For the file as a whole. Null if nothing shows it, or cells disagree.</summary>
    public bool? Verdict => given ?? VerdictOf(Strongest);

    private Seen Strongest => _byWeight[(int)Weight.Full] is not Seen.Nothing and var full ? full : _byWeight[(int)Weight.Slight];

    public void Note(int column, Weight weight, bool way)
    {
        var seen = way ? Seen.Yes : Seen.No;
        _inColumn[column] |= seen;
        _byWeight[(int)weight] |= seen;
        _ways[column] ??= way;
    }

    /// <summary>What these columns show by themselves. Null if nothing, or both ways.</summary>
    public bool? VerdictOver(IEnumerable<int> columns) => VerdictOf(columns.Aggregate(Seen.Nothing, (all, column) => all | _inColumn[column]));

    public bool IsMixed(int column) => _inColumn[column] == Seen.Both;

    /// <summary>Whether later cells could not have more to say about the column.</summary>
    public bool IsWellKnown(int column) => (given ?? _ways[column] ?? VerdictOf(_byWeight[(int)Weight.Full])) is not null;

    /// <summary>Whether a cell that can only be this way is at odds with its column.</summary>
    public bool IsAgainst(int column, bool way) => (given ?? _ways[column] ?? way) != way;

    /// <summary>The way for a cell that could be either, which the column then keeps. Null if it is not settled.</summary>
    /// <param name="column">Its column.</param>
    /// <param name="usual">If it has one, the way that its form suggests. That counts for more than other columns do.</param>
    public bool? Settle(int column, bool? usual = null)
    {
        if (given is not null || _isReliedOn[column])
            return given ?? _ways[column];
        if (IsMixed(column))
            return null;
        var way = _ways[column] ?? usual ?? Verdict;
        _ways[column] = way;
        _isReliedOn[column] = way is not null;
        return way;
    }

    private static bool? VerdictOf(Seen seen) => seen is Seen.Yes or Seen.No ? seen == Seen.Yes : null;
}
