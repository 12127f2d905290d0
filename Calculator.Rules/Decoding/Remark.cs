namespace Calculator.Rules.Decoding;

/// <summary>A place where a file may have been misread, with a sentence that says how it was read.</summary>
internal sealed record Remark(int Line, string Words);
