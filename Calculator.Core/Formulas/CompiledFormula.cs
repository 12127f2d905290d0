namespace Calculator.Core;

/// <summary>A formula as a flat list of steps for a stack machine. Nothing changes it once the parser is done.</summary>
internal sealed class CompiledFormula(string source, string[] parameters, bool decimalComma)
{
    /// <summary>The text that places refer to.</summary>
    public string Source { get; } = source;

    public string[] Parameters { get; } = parameters;

    public bool DecimalComma { get; } = decimalComma;

    public Instruction[] Code { get; set; } = [];

    /// <summary>Large numbers, texts, truth values, and the names of variables. Made only if needed, as most have none.</summary>
    public List<Value>? Literals { get; set; }

    public List<CallSite>? Calls { get; set; }

    /// <summary>The call that is the whole formula, if there is one.</summary>
    public CallSite? OnlyCall => Code[0].Code == OpCode.Enter && Calls![0].End == Code.Length - 1 ? Calls[0] : null;
}
