namespace Calculator.Core;

/// <summary>How a result prints. The default is 20 digits and a decimal point.</summary>
internal readonly struct Notation(int digits, bool decimalComma)
{
    private readonly int _extraDigits = digits - CalculatorOptions.DefaultDigits;

    public int Digits => CalculatorOptions.DefaultDigits + _extraDigits;

    public bool DecimalComma { get; } = decimalComma;
}
