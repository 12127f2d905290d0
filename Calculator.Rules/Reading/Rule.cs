namespace Calculator.Rules;

/// <summary>A rule or an input, and where its name and its formula start in the file's text.</summary>
internal sealed record Rule(NamedFormula Formula, int NameStart, int FormulaStart)
{
    public string Name => Formula.Name;

    /// <summary>Whether it gives a value of its own: it is no input, and has no parameters.</summary>
    public bool IsResult => Formula is { IsInput: false, Parameters: null };
}
