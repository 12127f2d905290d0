namespace Calculator.Core;

internal enum TokenKind : byte
{
    End, Number, Text, Name, BracketedName, Field,
    Open, Close, OpenList, CloseList, Separator, Assign,
    Plus, Minus, Times, Divide, Mod, Power, Root, Percent, Factorial, Degrees, Superscript,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, In, NotIn,
    Not, And, Or, Coalesce, Question, Colon,
}
