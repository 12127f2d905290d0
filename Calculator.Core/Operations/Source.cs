namespace Calculator.Core;

/// <summary>A formula's text, with all that it takes to read it. A definition has a <paramref name="Name"/>, and its formula starts after the "=".</summary>
internal readonly record struct Source(string Text, bool DecimalComma, string[] Parameters, string? Name = null, int Start = 0);
