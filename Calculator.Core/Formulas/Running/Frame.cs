namespace Calculator.Core;

/// <summary>One program that is running. Frames are reused, so a call allocates nothing.</summary>
internal sealed class Frame
{
    public Program Program = null!;

    /// <summary>Its first slot in the stack, which is where its caller wants the result.</summary>
    public int Start;

    /// <summary>The slot after its last.</summary>
    public int End;

    /// <summary>The step after the one that is running.</summary>
    public int Next;

    /// <summary>How many calls to defined operations are open.</summary>
    public int Calls;

    public ref readonly Step RunningStep => ref Program.Steps[Math.Max(Next - 1, 0)];
}
