namespace Calculator.Core;

/// <summary>Keeps the memory limit. All that a calculation holds is in its stack, so it weighs that at times.</summary>
internal sealed class MemoryMeter(CallStack stack)
{
    private const long BytesBetweenWeighings = 8_000_000;
    private const long MostBytesKept = 40_000_000;

    private readonly Calculation _calculation = Calculation.Current;
    private readonly Dictionary<int, Value> _kept = [];
    private long _bytesSinceWeighing;
    private long _bytesAllowed;
    private long _bytesKept;

    /// <summary>The host's data is not the formula's doing. It may be held twice over, whole and in parts.</summary>
    public void AllowFor(in Value input)
    {
        if (stack.Depth == 0)
            _bytesAllowed = Math.Max(_bytesAllowed, 2 * input.Bytes);
    }

    /// <summary>
    /// Puts a value in the slot where a loop keeps it, if there is room. That is not the formula's doing either, so it has an allowance of its own.
    /// </summary>
    public void Keep(in Value value, int slot)
    {
        if (_bytesKept + value.Bytes > MostBytesKept)
            _bytesKept = WeighKept();
        if (_bytesKept + value.Bytes > MostBytesKept)
            return;
        _bytesKept += value.Bytes;
        _kept[slot] = stack.Slots[slot] = value;
    }

    /// <summary>Notes a value that has been put in the stack.</summary>
    public void NoteMade(in Value value)
    {
        if (value.Content is not null)
            Note(value.Bytes, bytesToCome: 0);
    }

    /// <summary>Makes room in a list, unless that would be over the limit.</summary>
    public void Grow(Collection list, int count)
    {
        _calculation.Spend((long)Cost.Step * count);
        Note(bytesMade: 0, (long)Collection.ItemBytes * count);
        list.MakeRoom(count);
    }

    public void Reset()
    {
        _bytesSinceWeighing = 0;
        _bytesAllowed = 0;
        _bytesKept = 0;
        _kept.Clear();
    }

    private void Note(long bytesMade, long bytesToCome)
    {
        _bytesSinceWeighing += bytesMade + bytesToCome;
        if (_bytesSinceWeighing < BytesBetweenWeighings)
            return;
        _bytesSinceWeighing = 0;
        _calculation.RequireMemory(Weigh() + bytesToCome - _bytesAllowed - WeighKept());
    }

    // A loop that has ended, or started again, has let go of what it kept.
    private long WeighKept()
    {
        _calculation.Spend((long)Cost.Call * _kept.Count);
        foreach (var (slot, value) in _kept)
        {
            if (slot >= stack.Top || stack.Slots[slot].Content != value.Content)
                _kept.Remove(slot);
        }

        return _kept.Values.Sum(value => value.Bytes);
    }

    private long Weigh()
    {
        _calculation.Spend((long)Cost.Call * stack.SlotsUsed);
        stack.ClearAboveTop();
        return stack.Slots.Take(stack.Top)
            .Where(value => value.Content is not null)
            .DistinctBy(value => value.Content, ReferenceEqualityComparer.Instance)
            .Sum(value => value.Bytes);
    }
}
