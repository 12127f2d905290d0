namespace Calculator.Core;

internal enum TokenKind : byte
{
    End, Number, Text, Name, BracketedName, Field,
    Open, Close, OpenList, CloseList, Separator, Assign,
    Plus, Minus, Times, Divide, Mod, Power, Root, Percent, Factorial, Degrees, Superscript,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, In, NotIn,
    Not, And, Or, Coalesce, Question, Colon,

    // Only terms have these. A folded number is plain arithmetic that the parser has done, and an optional field stands left of ??.
    Folded, OptionalField, Call, List, Loop, For, Where,
}

/// <summary>How tightly an operator holds its operands, loosest first. Postfix operators are tighter than all.</summary>
internal enum Precedence : byte
{
    Bracket, Clause, Choice, Coalesce, Or, And, Not, Comparison, Sum, Product,

    // Side by side after a division, which people bind in two ways. It is always refused.
    Ambiguous,
    Prefix, Power,
}
