namespace Calculator.Core;

/// <summary>How tightly an operator holds its operands, loosest first. Postfix operators are tighter than all.</summary>
internal enum Binding
{
    Bracket,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,

    /// <summary>Side by side after a division, which people bind in two ways. It is always refused.</summary>
    Ambiguous,
    Prefix,
    Power,
}

/// <summary>The step that each operator becomes.</summary>
internal static class Operators
{
    /// <summary>Gives <see cref="Binding.Bracket"/> for a token that is no binary operator.</summary>
    public static (OpCode Code, Binding Binding) Binary(TokenKind token) => token switch
    {
        TokenKind.Power => (OpCode.Power, Binding.Power),
        TokenKind.Times => (OpCode.Multiply, Binding.Product),
        TokenKind.Divide => (OpCode.Divide, Binding.Product),
        TokenKind.Mod => (OpCode.Mod, Binding.Product),
        TokenKind.Plus => (OpCode.Add, Binding.Sum),
        TokenKind.Minus => (OpCode.Subtract, Binding.Sum),
        TokenKind.Equal => (OpCode.Equal, Binding.Comparison),
        TokenKind.NotEqual => (OpCode.NotEqual, Binding.Comparison),
        TokenKind.Less => (OpCode.Less, Binding.Comparison),
        TokenKind.LessOrEqual => (OpCode.LessOrEqual, Binding.Comparison),
        TokenKind.Greater => (OpCode.Greater, Binding.Comparison),
        TokenKind.GreaterOrEqual => (OpCode.GreaterOrEqual, Binding.Comparison),
        TokenKind.And => (OpCode.And, Binding.And),
        TokenKind.Or => (OpCode.Or, Binding.Or),
        _ => default,
    };

    public static (OpCode Code, Binding Binding) Prefix(TokenKind token) => token switch
    {
        TokenKind.Minus => (OpCode.Negate, Binding.Prefix),
        TokenKind.Plus => (OpCode.Plus, Binding.Prefix),
        TokenKind.Root => (OpCode.Sqrt, Binding.Prefix),
        _ => (OpCode.Not, Binding.Not),
    };

    public static OpCode Postfix(TokenKind token) => token switch
    {
        TokenKind.Percent => OpCode.Percent,
        TokenKind.Degrees => OpCode.Degrees,
        _ => OpCode.Factorial,
    };
}
