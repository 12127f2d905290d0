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

    // Products with no sign: 2x, 20% of net, and +x, which is x times 1.
    SideBySide, Of, Positive,

    /// <summary>A number that nobody wrote: one that is implied, or the result of plain arithmetic.</summary>
    Folded,

    /// <summary>A call that a sibling package has made, to an operation that has no name in formulas.</summary>
    GivenCall,

    /// <summary>An argument of such a call: a stretch of text that is yet to be read.</summary>
    Unread,

    /// <summary>A field that stands left of ??, and so may be missing.</summary>
    OptionalField,

    /// <summary>A call that stands left of ??.</summary>
    OptionalCall,
}
