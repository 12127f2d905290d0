namespace Calculator.Core;

/// <summary>One formula of a <see cref="FormulaSet"/>.</summary>
/// <param name="Name">What the others call it.</param>
/// <param name="Text">The formula. For an input it is the default, or null for none.</param>
/// <param name="Parameters">Null for a value. Otherwise it is an operation with these parameters.</param>
/// <param name="IsInput">Whether the value comes from the record that an evaluation is given.</param>
public sealed record NamedFormula(
    string Name, string? Text, IReadOnlyList<string>? Parameters = null, bool IsInput = false)
{
    /// <summary>
    /// Set it for an operation that calls itself, directly or through others. An evaluation then works it out once for
    /// each set of arguments.
    /// </summary>
    public bool CallsItself { get; init; }

    /// <summary>
    /// The text as a tree. A set reads the text only if this is null, or as far as its parts are
    /// <see cref="TokenKind.Unread"/>.
    /// </summary>
    internal Term? Tree { get; init; }

    /// <summary>Makes the tree that is run from the one that is kept, to hand its value through a check.</summary>
    internal Func<Term, Term>? Around { get; init; }
}
