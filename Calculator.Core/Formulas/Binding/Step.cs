namespace Calculator.Core;

/// <summary>Where a step finds a value: a slot of the running frame, or if negative, the constant at <c>~Index</c>. The term is the text that it comes from.</summary>
internal readonly record struct Operand(int Index, Place Term = default);

/// <summary>
/// One step of a <see cref="Program"/>; <see cref="Core.Code"/> says what each does with the rest. An error points at its place.
/// The result is a slot, and no slot above it is in use afterwards. The target is the step to jump to.
/// </summary>
internal readonly record struct Step(Code Code, Place Place, int Result = 0, Operand A = default, Operand B = default, int Target = 0, CallSite? Site = null, Member? Member = null)
{
    /// <summary>Whether an estimate is worth trying here, because a rounding or a comparison follows.</summary>
    public bool MaySettle { get; init; }

    public bool Compares => Code is Code.Equal or Code.NotEqual or Code.Less or Code.LessOrEqual or Code.Greater or Code.GreaterOrEqual;
}

internal enum Code
{
    // Result = A, or an operator on A and B.
    Move, Negate, Not, Add, Subtract, Multiply, Divide, Power,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, In,

    // Result = what a name stands for. A is the name of a variable or a slot, and B the name of a field of A.
    Pi, E, Tau, Last, Slot, Variable, Field, OptionalField,

    // To the target: always, if A is false, if A is true, or taking A along as the result if it is not null.
    Jump, JumpUnless, JumpIf, JumpUnlessNull,

    // These use the site. Round, Min and Max are calls with a quick way for everyday A and B.
    // The steps for on-demand arguments follow their call, each up to a Return, and the target is past them.
    List, Call, Round, Min, Max, CallOnDemand, CallDefinition,

    // Gather starts the list in Result. For starts a loop over A, with the list, the position and the item from Result on.
    // The outermost one makes room in B for the items to come. Next takes an item or jumps, and Collect adds A to the list in B.
    Gather, For, Next, Collect,

    // Cell reads the member's value, working it out first if need be, and KeepCell stores A as that value.
    // Report tells the host of A, with the kind of event in B.
    Cell, KeepCell, Report,

    // Return gives A. The others throw: that no case matched (A, for a switch), or the mistake that the target numbers.
    Return, NoTest, NoCase, Fail,
}
