namespace Calculator.Core;

/// <summary>How tightly an operator holds its operands, loosest first. Postfix operators are the tightest.</summary>
internal enum Precedence : byte
{
    Bracket, Clause, Choice, Coalesce, Or, And, Not, Comparison, Sum, Product,

    // Side by side after a division, which people bind in two ways. It is always refused.
    Ambiguous,
    Prefix, Power,
}
