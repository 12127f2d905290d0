namespace Calculator.Core;

/// <summary>A formula's text, with all that it takes to read it.</summary>
/// <param name="Text">The whole text, which for a definition includes what stands before the "=".</param>
/// <param name="DecimalComma">Whether it is written with a decimal comma.</param>
/// <param name="Parameters">The names that stand for its arguments.</param>
/// <param name="Name">The operation or the member of a set that it defines, if any.</param>
/// <param name="Start">Where in the text the formula itself starts.</param>
internal readonly record struct Source(
    string Text, bool DecimalComma, string[] Parameters, string? Name = null, int Start = 0);
