namespace Calculator.Core;

/// <summary>
/// How a result is presented. The default is 20 digits, a decimal point and no guess.
/// It is packed into one int, which keeps a value within 32 bytes.
/// </summary>
internal readonly record struct Notation(int Packed)
{
    private const int CommaBit = 1;
    private const int GuessBit = 2;
    private const int DigitsShift = 2;

    public Notation(int digits, bool decimalComma)
        : this(((digits - CalculatorOptions.DefaultDigits) << DigitsShift) | (decimalComma ? CommaBit : 0))
    {
    }

    public int Digits => CalculatorOptions.DefaultDigits + (Packed >> DigitsShift);
    public bool DecimalComma => (Packed & CommaBit) != 0;

    /// <summary>Whether the result rests on a guess at a boundary.</summary>
    public bool IsGuess => (Packed & GuessBit) != 0;

    /// <summary>Marks it as a guess if asked. It never takes that mark away.</summary>
    public Notation OrGuess(bool isGuess) => new(Packed | (isGuess ? GuessBit : 0));
}
