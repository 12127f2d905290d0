namespace Calculator.Core;

/// <summary>The frames of the programs that are running on one thread, and the values in their slots.</summary>
internal sealed class CallStack
{
    private const int FirstSlots = 256;
    private const int FrameBytes = 200;

    // A stack that has grown past these is let go after its calculation.
    private const int MostKeptSlots = 32_768;
    private const int MostKeptFrames = 4_096;

    private readonly Calculation _calculation = Calculation.Current;
    private Frame[] _frames = [];

    /// <summary>Entering a frame may replace the array, so a reference into it must not be held across that.</summary>
    public Value[] Slots { get; private set; } = new Value[FirstSlots];

    /// <summary>How many frames are open.</summary>
    public int Depth { get; private set; }

    /// <summary>How many slots this calculation has ever used.</summary>
    public int SlotsUsed { get; private set; }

    public Frame Innermost => _frames[Depth - 1];

    /// <summary>The first slot that nothing is using.</summary>
    public int Top => Depth == 0 ? 0 : Innermost.End;

    public int OpenCalls => Depth == 0 ? 0 : Innermost.Calls;

    /// <summary>The outermost frame is 0.</summary>
    public Frame this[int depth] => _frames[depth];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Value Read(Frame frame, Operand operand) => ref operand.IsConstant
        ? ref frame.Program.Constants[operand.ConstantIndex]
        : ref Slots[frame.Start + operand.Index];

    public ref Value ResultOf(Frame frame, in Step step) => ref Slots[frame.Start + step.Result];

    /// <summary>Opens a frame for a program, or for some of its steps, and pays for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Frame Enter(Program program, int start, Range? steps = null)
    {
        var (first, count) = steps?.GetOffsetAndLength(program.Steps.Length) ?? (0, program.Steps.Length);
        _calculation.Spend(Cost.Call + ((long)Cost.Step * (count + program.ParameterCount)));
        Reserve(start + program.Slots);
        var frame = _frames[Depth];
        frame.Program = program;
        frame.Start = start;
        frame.End = start + program.Slots;
        frame.Next = first;
        frame.Calls = OpenCalls;
        Depth++;
        return frame;
    }

    /// <summary>Closes the innermost frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        Innermost.Program = null!;
        Depth--;
    }

    /// <summary>Makes room for these slots and one more frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int slots)
    {
        if (slots > Slots.Length || Depth == _frames.Length)
            Enlarge(slots);
        SlotsUsed = Math.Max(SlotsUsed, slots);
    }

    /// <summary>Lets go of what closed frames have left behind.</summary>
    public void ClearAboveTop() => Slots.AsSpan(Top..SlotsUsed).Clear();

    /// <summary>For after the last frame, so that the thread keeps nothing alive.</summary>
    public void Clear()
    {
        if (Slots.Length > MostKeptSlots || _frames.Length > MostKeptFrames)
        {
            Slots = new Value[FirstSlots];
            _frames = [];
        }
        else
        {
            Slots.AsSpan(0, SlotsUsed).Clear();
        }

        SlotsUsed = 0;
    }

    private void Enlarge(int slots)
    {
        _calculation.RequireMemory((2L * Collection.ItemBytes * slots) + ((long)FrameBytes * Depth));
        if (slots > Slots.Length)
        {
            var larger = new Value[2 * slots];
            Slots.CopyTo(larger, 0);
            Slots = larger;
        }

        if (Depth == _frames.Length)
            _frames = [.. _frames, .. Enumerable.Range(0, Depth + 4).Select(_ => new Frame())];
    }
}
