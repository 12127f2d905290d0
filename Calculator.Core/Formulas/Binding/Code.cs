namespace Calculator.Core;

/// <summary>What a <see cref="Step"/> does with its operands A and B, its result and its target.</summary>
internal enum Code
{
    // Result = A, or an operator on A and B.
    Move, Negate, Not, Add, Subtract, Multiply, Divide, Power,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, In,

    /// <summary>
    /// As Equal, but false for a B that A cannot be compared with, if it can be with another case of its switch. The
    /// target is the position of the constant that lists those.
    /// </summary>
    Case,

    // Result = a constant, or the last result.
    Pi, E, Tau, Last,

    // Result = the slot or the variable that A names.
    Slot, Variable,

    // Result = the field of A that B names.
    Field, OptionalField,

    // Go to the target: always, if A is false, or if A is true.
    Jump, JumpUnless, JumpIf,

    /// <summary>Result = A, and go to the target unless that is null.</summary>
    JumpUnlessNull,

    // Result = the list or record of the site's arguments, or what its operation gives for them.
    List, Call, CallDefinition,

    // Calls that have a quick way for everyday numbers in A and B.
    Round, Min, Max,

    /// <summary>The steps for the arguments follow it, each up to a Return. The target is past them.</summary>
    CallOnDemand,

    /// <summary>Result = an empty list, for a loop to fill.</summary>
    Gather,

    /// <summary>Starts a loop over A, in the <see cref="LoopSlots"/> from Result on, and makes room in B.</summary>
    For,

    /// <summary>Takes the loop's next item, or goes to the target.</summary>
    Next,

    /// <summary>Adds A to the list in B.</summary>
    Collect,

    /// <summary>As JumpUnlessNull, for the slot A in which a loop keeps a value.</summary>
    Reuse,

    /// <summary>Puts A in such a slot, which is B, if there is room to keep it.</summary>
    Keep,

    /// <summary>The same, unless A is an approximation.</summary>
    KeepIfExact,

    /// <summary>Result = the member's value, which is worked out first if need be.</summary>
    Cell,

    /// <summary>Keeps A as the member's value.</summary>
    KeepCell,

    /// <summary>If the member has had these arguments before: Result = what it gave, and go to the target.</summary>
    Recall,

    /// <summary>Keeps A as what the member gives for these arguments.</summary>
    Remember,

    /// <summary>Tells the host of A. B is the kind of event, and the target numbers its term.</summary>
    Report,

    /// <summary>Leaves the frame with A as its value.</summary>
    Return,

    // Throw: that no test held, that no case matched A, or the mistake that the target numbers.
    NoTest, NoCase, Fail,
}

/// <summary>The three slots of a running loop, counted from its first.</summary>
internal static class LoopSlots
{
    public const int List = 0;
    public const int Position = 1;
    public const int Item = 2;
    public const int Count = 3;
}
