namespace Calculator.Core;

/// <summary>How many bits go with a number of digits.</summary>
internal static class Precision
{
    /// <summary>A kept approximation is right to this many digits more than it shows.</summary>
    public const int KeptDigits = 40;

    /// <summary>Room for rounding errors to add up, so that most calculations need one attempt.</summary>
    public const int GuardBits = 32;

    public static int Bits(int digits) => (int)(digits * 3.3220) + 2;

    public static int ToKeep(int digits) => Bits(digits + KeptDigits) + GuardBits;
}
