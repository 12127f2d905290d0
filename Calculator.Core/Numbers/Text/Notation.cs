namespace Calculator.Core;

/// <summary>
/// How a result is presented. The default is 20 digits, a decimal point and no guess.
/// It is packed into one int, which keeps a value within 32 bytes.
/// </summary>
internal readonly record struct Notation(int Packed)
{
    public Notation(int digits, bool decimalComma)
        : this(((digits - CalculatorOptions.DefaultDigits) << 2) | (decimalComma ? 1 : 0))
    {
    }

    public int Digits => CalculatorOptions.DefaultDigits + (Packed >> 2);
    public bool DecimalComma => (Packed & 1) != 0;

    /// <summary>Whether the result rests on a guess at a boundary.</summary>
    public bool IsGuess => (Packed & 2) != 0;

    public Notation WithGuess(bool isGuess) => new(Packed | (isGuess ? 2 : 0));
}
