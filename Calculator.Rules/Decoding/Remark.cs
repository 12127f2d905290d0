namespace Calculator.Rules.Decoding;

/// <summary>A place where a file is not plain Unicode, with a sentence that says how it was read.</summary>
internal sealed record Remark(int Line, string Words);
