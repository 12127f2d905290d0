namespace Calculator.Core;

/// <summary>How tightly an operator holds its operands, loosest first. Postfix operators are tighter than all.</summary>
internal enum Precedence : byte
{
    Bracket,
    Choice,
    Coalesce,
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
