using System.Buffers;
using System.Runtime.CompilerServices;

namespace Calculator.Core;

/// <summary>A list that starts in its owner's stack frame and borrows an array only if it outgrows that.</summary>
internal ref struct PooledList<T>(Span<T> start)
    where T : unmanaged
{
    private const int LongestPooled = 4096;

    private Span<T> _room = start;
    private T[]? _borrowed;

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

    public void Drop(int count) => Count -= count;

    /// <summary>Gives the array back. If an error skips this, or it is too large for the pool to keep, it is simply collected.</summary>
    public readonly void Release()
    {
        if (_borrowed is { Length: <= LongestPooled })
            ArrayPool<T>.Shared.Return(_borrowed);
    }

    private void Grow()
    {
        // Each item will become a step or more.
        if (Count > LongestPooled)
            Calculation.Current.RequireMemory(3L * Count * Unsafe.SizeOf<T>());
        var larger = ArrayPool<T>.Shared.Rent(2 * Count);
        _room.CopyTo(larger);
        Release();
        _room = _borrowed = larger;
    }
}
