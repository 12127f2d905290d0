namespace Calculator.Core;

/// <summary>A formula's text, with all that it takes to read it.</summary>
/// <param name="Text">The whole text, which places refer to.</param>
/// <param name="DecimalComma">Whether it was typed with a decimal comma.</param>
/// <param name="Parameters">The names that it is given values for.</param>
/// <param name="Name">What it is the definition of, if anything.</param>
/// <param name="Start">Where the formula starts, after the "=" of a definition.</param>
internal readonly record struct Source(string Text, bool DecimalComma, string[] Parameters, string? Name = null, int Start = 0);
