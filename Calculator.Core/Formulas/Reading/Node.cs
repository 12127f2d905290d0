namespace Calculator.Core;

/// <summary>One piece of a formula that has been read. The pieces stand in the order in which they are worked out.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Place">Its own token, which an error points at.</param>
/// <param name="Term">The whole term that it completes.</param>
/// <param name="Token">Which operator it is.</param>
/// <param name="Count">How many arguments, items or loops it has.</param>
/// <param name="Literal">Where its value or name is in the formula's literals.</param>
/// <param name="Number">An everyday number, which needs no literal.</param>
internal record struct Node(NodeKind Kind, Place Place, Place Term, TokenKind Token = default, int Count = 0, int Literal = 0, SmallFraction Number = default);

internal enum NodeKind : byte
{
    // Values. A folded number is plain arithmetic on written ones, which is quicker to do than to keep.
    Number, Folded, Literal, Name,

    // These follow their operands. An optional field stands left of ??.
    Unary, Binary, Field, OptionalField, List,

    // A call opens before its first argument, and a choice (and, or, ??, ?:) after it. Each argument is marked at its end.
    Call, Choice, Argument, Close,

    // Gather, a list, For, perhaps a test and Where, more of these, the item to keep, and Collect.
    Gather, For, Where, Collect,
}
