namespace Calculator.Core;

internal enum TokenKind : byte
{
    End, Number, Text, Name, BracketedName, Field,
    Open, Close, OpenList, CloseList, Separator, Assign,
    Plus, Minus, Times, Divide, Mod, Power, Root, Percent, Factorial, Degrees, Superscript,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, In, NotIn,
    Not, And, Or, Coalesce, Question, Colon,

    // Only a scan gives these. Reading a formula skips the first and refuses the second.
    Comment, Unknown,

    // The rest are kinds of term, which the parser makes from several tokens.
    Call, List, Record, Loop, For, Where,

    /// <summary>The result of plain arithmetic that the parser has done.</summary>
    Folded,

    /// <summary>A field that stands left of ??, and so may be missing.</summary>
    OptionalField,

    /// <summary>A call that stands left of ??.</summary>
    OptionalCall,
}
