namespace Calculator.Core;

/// <summary>
/// One formula of a <see cref="FormulaSet"/>. Unless it has parameters, its value is kept in a cell for the rest of an
/// evaluation.
/// </summary>
internal sealed record Member(int Index, string Name, bool IsInput, bool HasCell)
{
    public bool RemembersCalls { get; init; }

    /// <summary>Null for an input with no default.</summary>
    public Program? Program { get; set; }

    /// <summary>For an input, its name and any that differ from it only in spaces, underscores and hyphens.</summary>
    public string[] Namesakes { get; set; } = [];
}
