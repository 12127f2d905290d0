namespace Calculator.Rules.Csv;

/// <summary>
/// What the cells of a file show about one of its habits, which is one way or the other. A column's own cells count
/// first, then those of the other columns that are read, and then the rest.
/// </summary>
internal sealed class Evidence(int width)
{
    private readonly Seen[] _inColumn = new Seen[width];
    private Seen _inColumnsRead;
    private Seen _inOtherColumns;

    [Flags]
    private enum Seen
    {
        Nothing = 0,
        No = 1,
        Yes = 2,
    }

    /// <summary>For the file as a whole. Null if nothing shows it, or cells disagree.</summary>
    public bool? Verdict => VerdictOf(_inColumnsRead == Seen.Nothing ? _inOtherColumns : _inColumnsRead);

    public void Note(int column, bool isRead, bool answer)
    {
        var seen = answer ? Seen.Yes : Seen.No;
        _inColumn[column] |= seen;
        if (isRead)
            _inColumnsRead |= seen;
        else
            _inOtherColumns |= seen;
    }

    public bool HasGoodWitness(int column) =>
        _inColumn[column] != Seen.Nothing || VerdictOf(_inColumnsRead) is not null;

    public bool? VerdictFor(int column) => _inColumn[column] == Seen.Nothing ? Verdict : VerdictOf(_inColumn[column]);

    private static bool? VerdictOf(Seen seen) => seen is Seen.Yes or Seen.No ? seen == Seen.Yes : null;
}
