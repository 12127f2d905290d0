using System.Collections.ObjectModel;

namespace Calculator.Core;

/// <summary>
/// The latest entries, oldest first. A place in the array is written only once, so a list that was handed out
/// can share the array and still never change, and neither adding nor reading costs more as the history grows.
/// </summary>
internal sealed class History(int? limit)
{
    private HistoryEntry[] _entries = [];
    private int _end;

    public IReadOnlyList<HistoryEntry> Entries => new ReadOnlyCollection<HistoryEntry>(Kept);

    private int KeptCount => Math.Min(_end, limit ?? int.MaxValue);
    private ArraySegment<HistoryEntry> Kept => new(_entries, _end - KeptCount, KeptCount);

    public void Add(HistoryEntry entry)
    {
        if (_end == _entries.Length)
        {
            var kept = Kept;
            _entries = new HistoryEntry[(2 * kept.Count) + 1];
            _end = kept.Count;
            kept.CopyTo(_entries);
        }

        _entries[_end++] = entry;
    }

    public void Clear()
    {
        _entries = [];
        _end = 0;
    }
}
