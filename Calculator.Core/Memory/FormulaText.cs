namespace Calculator.Core;

/// <summary>A formula as it was typed. It keeps its meaning on a calculator that uses the other decimal mark.</summary>
/// <param name="Text">The formula.</param>
/// <param name="DecimalComma">Whether it was typed with <see cref="CalculatorOptions.DecimalComma"/> on.</param>
public readonly record struct FormulaText(string Text, bool DecimalComma);
