namespace Calculator.Core;

/// <summary>A stack that starts in its owner's frame, and allocates only if it outgrows that.</summary>
internal ref struct SpanStack<T>(Span<T> start)
{
    private Span<T> _room = start;

    public int Count { get; private set; }
    public readonly Span<T> Items => _room[..Count];
    public readonly ref T Last => ref _room[Count - 1];

    /// <summary>The place for one more item. Making it there is quicker than copying it in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Add()
    {
        if (Count == _room.Length)
            Grow();
        return ref _room[Count++];
    }

    public ref T Pop() => ref _room[--Count];

    private void Grow() => _room = (T[])[.. _room, .. _room];
}
