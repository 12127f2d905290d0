namespace Calculator.Core;

/// <summary>Where a step finds a value.</summary>
/// <param name="Index">A slot of the running frame. A negative one stands for a constant of the program.</param>
/// <param name="Text">The text that the value comes from.</param>
internal readonly record struct Operand(int Index, Place Text = default)
{
    public bool IsConstant => Index < 0;

    /// <summary>For a constant, where it is among the program's.</summary>
    public int ConstantIndex => ~Index;

    public static Operand ForConstant(int position, Place text = default) => new(~position, text);
}

/// <summary>One step of a <see cref="Program"/>.</summary>
/// <param name="Code">What it does with the rest.</param>
/// <param name="Place">What an error points at.</param>
/// <param name="Result">The slot that it fills. No slot above that is in use afterwards.</param>
/// <param name="A">The first operand.</param>
/// <param name="B">The second operand.</param>
/// <param name="Target">The step to jump to.</param>
/// <param name="Site">For a call or a list.</param>
/// <param name="Member">For a step that concerns a formula of the same set.</param>
internal readonly record struct Step(
    Code Code,
    Place Place,
    int Result = 0,
    Operand A = default,
    Operand B = default,
    int Target = 0,
    CallSite? Site = null,
    Member? Member = null)
{
    /// <summary>Whether an estimate is worth trying here, because a rounding or a comparison follows.</summary>
    public bool MaySettle { get; init; }

    public bool Compares => Code is >= Code.Equal and <= Code.GreaterOrEqual;

    /// <summary>For a comparison: whether it holds, given the sign of A less B.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(int order) => order switch
    {
        < 0 => Code is Code.Less or Code.LessOrEqual or Code.NotEqual,
        > 0 => Code is Code.Greater or Code.GreaterOrEqual or Code.NotEqual,
        _ => Code is Code.Equal or Code.LessOrEqual or Code.GreaterOrEqual,
    };

    /// <summary>For a jump on a test: whether it is taken.</summary>
    public bool JumpsOn(bool test) => Code == Code.JumpIf ? test : !test;
}
