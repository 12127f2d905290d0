namespace Calculator.Core;

/// <summary>One step of a <see cref="CompiledFormula"/>.</summary>
/// <param name="Code">What to do.</param>
/// <param name="Place">The text to point at if it fails.</param>
/// <param name="Operand">An index or a slot number, as <see cref="OpCode"/> says.</param>
/// <param name="Small">An everyday number, kept here to save looking it up.</param>
internal readonly record struct Instruction(OpCode Code, Place Place, int Operand = 0, SmallFraction Small = default);

internal enum OpCode
{
    // These push a value. The operand is a parameter's position, a slot's number, or an index into the formula's literals.
    Small,
    Parameter,
    Literal,
    Variable,
    Last,
    Slot,
    Pi,
    E,
    Tau,

    // These replace the top value.
    Negate,
    Plus,
    Percent,
    Factorial,
    Degrees,
    Sqrt,
    Not,
    RequireTruth,

    // These replace the top two.
    Add,
    Subtract,
    Multiply,
    Divide,
    AddPercent,
    SubtractPercent,
    Mod,
    Power,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,

    // If the top value decides the answer, these jump to the operand; otherwise they drop it.
    And,
    Or,

    // These stand before and after a call's arguments. The operand is an index into the formula's calls.
    Enter,
    Call,
}
