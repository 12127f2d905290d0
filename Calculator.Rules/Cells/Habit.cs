namespace Calculator.Rules.Cells;

/// <summary>
/// What the cells of a file show about one of its habits, which is one way or the other. A column's own cells count first, then
/// those of the other columns that are read, and then hints. Once a cell has been read, its column keeps that way.
/// </summary>
/// <param name="width">How many columns there are.</param>
/// <param name="given">The way of the whole file, if that is known beforehand.</param>
internal sealed class Habit(int width, bool? given)
{
    private readonly Votes[] _inColumn = new Votes[width];
    private readonly bool?[] _kept = new bool?[width];

    // The columns in which a cell has been read that could be either way.
    private readonly bool[] _isReliedOn = new bool[width];
    private Votes _inColumnsRead;
    private Votes _hints;

    public bool? Given => given;

    /// <summary>For the file as a whole. Null if nothing shows it, or cells disagree.</summary>
    public bool? Verdict => given ?? (_inColumnsRead.First is null ? _hints : _inColumnsRead).Agreed;

    /// <summary>Whether hints still count, as they do until a column that is read shows its way.</summary>
    public bool GoesByHints => given is null && _inColumnsRead.First is null;

    /// <summary>The way that a column keeps. Null before any of its cells has shown one and been read.</summary>
    public bool? KeptBy(int column) => given ?? _kept[column];

    /// <summary>The same, once a cell that could be either has been read so.</summary>
    public bool? ReliedOn(int column) => given ?? (_isReliedOn[column] ? _kept[column] : null);

    /// <summary>Notes a cell that can only be this way.</summary>
    /// <param name="column">Its column.</param>
    /// <param name="way">What it shows.</param>
    /// <param name="speaksForOthers">Whether its column is read as this kind.</param>
    public void Note(int column, bool way, bool speaksForOthers)
    {
        _inColumn[column] = _inColumn[column].With(way);
        if (speaksForOthers)
            _inColumnsRead = _inColumnsRead.With(way);
    }

    public void NoteHint(bool way) => _hints = _hints.With(way);

    /// <summary>What a column's own cells show. Null if nothing, or both ways.</summary>
    public bool? ShownBy(int column) => _inColumn[column].Agreed;

    /// <summary>Whether neither the given way nor a cell of its own speaks for the column.</summary>
    public bool IsBorrowed(int column) => given is null && _inColumn[column].First is null;

    public bool IsMixed(int column) => _inColumn[column] is { Yes: > 0, No: > 0 };

    /// <summary>Whether more than a hint speaks for the column, so that it need not wait for later cells.</summary>
    public bool IsWellKnown(int column) => (given ?? _kept[column] ?? _inColumn[column].First ?? _inColumnsRead.Agreed) is not null;

    /// <summary>Whether a cell that can only be this way is at odds with its column, which goes by most of its cells so far.</summary>
    public bool IsAgainst(int column, bool way)
    {
        _kept[column] ??= _inColumn[column].Leading;
        return (given ?? _kept[column] ?? way) != way;
    }

    /// <summary>The way for a cell that could be either. Null if it is not settled.</summary>
    public bool? Settle(int column)
    {
        if (ReliedOn(column) is { } way)
            return way;
        if (IsMixed(column))
            return null;
        _kept[column] ??= ShownBy(column) ?? Verdict;
        _isReliedOn[column] = _kept[column] is not null;
        return _kept[column];
    }

    private readonly record struct Votes(long Yes, long No, bool? First)
    {
        public bool? Agreed => Yes > 0 && No > 0 ? null : First;

        public bool? Leading => Yes == No ? First : Yes > No;

        public Votes With(bool way) => new(Yes + (way ? 1 : 0), No + (way ? 0 : 1), First ?? way);
    }
}
