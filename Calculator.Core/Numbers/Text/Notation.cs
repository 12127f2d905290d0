namespace Calculator.Core;

/// <summary>
/// How a result is presented. The default is 20 digits, a decimal point and no guess.
/// It is packed into one int, which keeps a value within 32 bytes.
/// </summary>
internal readonly record struct Notation(int Packed)
{
    /// <summary>As many as a <see cref="decimal"/> has.</summary>
    public const int MostDecimals = 28;

    /// <summary>The part that goes with a number wherever it is handed on.</summary>
    public const int DecimalsBits = 0b11111 << DecimalsShift;

    private const int CommaBit = 1;
    private const int GuessBit = 2;
    private const int DecimalsShift = 2;
    private const int DigitsShift = 7;

    public Notation(int digits, bool decimalComma)
        : this(((digits - CalculatorOptions.DefaultDigits) << DigitsShift) | (decimalComma ? CommaBit : 0))
    {
    }

    public int Digits => CalculatorOptions.DefaultDigits + (Packed >> DigitsShift);
    public bool DecimalComma => (Packed & CommaBit) != 0;

    /// <summary>Whether the result rests on a guess at a boundary.</summary>
    public bool IsGuess => (Packed & GuessBit) != 0;

    /// <summary>For an amount that is always shown with so many decimals, as money is.</summary>
    public int? Decimals => (Packed & DecimalsBits) == 0 ? null : ((Packed & DecimalsBits) >> DecimalsShift) - 1;

    public static Notation WithDecimals(int count) => new((count + 1) << DecimalsShift);

    /// <summary>This one, for a value that had the other: a guess stays a guess, and an amount keeps its decimals.</summary>
    public Notation InPlaceOf(Notation own) => new((Packed & ~DecimalsBits) | (own.Packed & (GuessBit | DecimalsBits)));

    /// <summary>Marks it as a guess if asked. It never takes that mark away.</summary>
    public Notation OrGuess(bool isGuess) => new(Packed | (isGuess ? GuessBit : 0));
}
