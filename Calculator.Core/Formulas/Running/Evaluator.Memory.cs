namespace Calculator.Core;

// All that a calculation holds is in the stack, so the memory limit is kept by weighing that now and then.
internal sealed partial class Evaluator
{
    private const int FirstSlots = 256;
    private const int MostKeptSlots = 32_768;
    private const long BytesBetweenWeighings = 8_000_000;

    private int _highestSlot;
    private long _bytesMade;

    // The host's data is not the formula's doing. It may be held twice over, whole and in parts.
    private long _bytesAllowed;

    private Value Allowed(in Value input)
    {
        if (_depth == 0)
            _bytesAllowed = Math.Max(_bytesAllowed, 2 * input.Bytes);
        return input;
    }

    private void Keep(Frame frame, in Step step, in Value result)
    {
        Copy(result, ref _stack[frame.Start + step.Result]);
        if (!result.IsSmall && result.Content is not null)
            Made(result.Bytes, toCome: 0);
    }

    private void Collect(Collection list, in Value item)
    {
        if (list.IsFull)
            Grow(list, (2 * list.Items.Length) + 4);
        list.Add(item);
        Calculation.Spend(Cost.Item);
        if (!item.IsSmall)
            Made(item.Bytes, toCome: 0);
    }

    private void Grow(Collection list, int count)
    {
        Calculation.Spend((long)Cost.Step * count);
        Made(0, toCome: (long)Collection.ItemBytes * count);
        list.MakeRoom(count);
    }

    private void Made(long bytes, long toCome)
    {
        _bytesMade += bytes + toCome;
        if (_bytesMade < BytesBetweenWeighings)
            return;
        _bytesMade = 0;
        Calculation.Spend((long)Cost.Call * _highestSlot);
        _stack.AsSpan(Top.._highestSlot).Clear();
        var held = _stack.Take(Top).Where(value => value.Content is not null).DistinctBy(value => value.Content, ReferenceEqualityComparer.Instance);
        Calculation.RequireMemory(held.Sum(value => value.Bytes) + toCome - _bytesAllowed);
    }

    /// <summary>Makes room for these slots and one more frame.</summary>
    private void Reserve(int slots)
    {
        if (slots > _stack.Length || _depth == _frames.Length)
            Enlarge(slots);
        _highestSlot = Math.Max(_highestSlot, slots);
    }

    private void Enlarge(int slots)
    {
        Calculation.RequireMemory((2L * Collection.ItemBytes * slots) + (200L * _depth));
        if (slots > _stack.Length)
            Array.Resize(ref _stack, 2 * slots);
        if (_depth == _frames.Length)
            _frames = [.. _frames, .. Enumerable.Range(0, _depth + 4).Select(_ => new Frame())];
    }

    /// <summary>Drops the frames from <paramref name="entry"/> on. After the last, the thread keeps nothing alive.</summary>
    private void Leave(int entry)
    {
        while (_depth > entry)
            _frames[--_depth].Program = null!;
        if (entry > 0)
            return;
        if (_stack.Length > MostKeptSlots || _frames.Length > MostKeptSlots / 8)
            (_stack, _frames) = (new Value[FirstSlots], []);
        else
            _stack.AsSpan(0, _highestSlot).Clear();
        (_highestSlot, _bytesMade, _bytesAllowed) = (0, 0, 0);
    }
}
