namespace Calculator.Core;

/// <summary>One formula of a <see cref="FormulaSet"/>. Unless it has parameters, its value is kept in a cell for the rest of an evaluation.</summary>
internal sealed class Member(int index, string name, bool isInput, bool hasCell)
{
    public int Index => index;

    public string Name => name;

    public bool IsInput => isInput;

    public bool HasCell => hasCell;

    /// <summary>Null for an input with no default.</summary>
    public Program? Program { get; set; }
}
