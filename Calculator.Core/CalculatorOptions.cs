namespace Calculator.Core;

/// <summary>
/// How a calculator or a <see cref="Formula"/> reads and shows numbers, and how much one calculation may cost.
/// The default limits are safe for text from strangers.
/// </summary>
public sealed record CalculatorOptions
{
    internal const int DefaultDigits = 20;

    // Beyond this, the binary exponent of a product would not fit an int.
    internal const int HighestNumberDigits = 100_000_000;

    internal static CalculatorOptions Default { get; } = new();

    /// <summary>Gives history entries their time.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The significant digits that results show, from 1 to <see cref="MaxDigits"/>. 20 by default.</summary>
    public int Digits { get; init; } = DefaultDigits;

    /// <summary>
    /// Reads <c>1.234,56</c> as a number, separates arguments with <c>;</c>, and prints results with a comma.
    /// </summary>
    public bool DecimalComma { get; init; }

    /// <summary>
    /// Also refuses text that is only sometimes misread, such as <c>max(1,234)</c> and <c>rate + 2%</c>. For formulas
    /// that run unwatched.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>How many of the latest entries the history keeps. Null, the default, keeps them all.</summary>
    public int? HistoryLimit { get; init; }

    /// <summary>The most characters in a formula. 1,000,000 by default.</summary>
    public int MaxFormulaLength { get; init; } = 1_000_000;

    /// <summary>What a message calls <see cref="DecimalComma"/>. The command adds its flag.</summary>
    internal string DecimalCommaName { get; init; } = "the decimal-comma option";

    /// <summary>How deep brackets, and calls to defined operations, may nest. 1,000 by default.</summary>
    public int MaxNesting { get; init; } = 1_000;

    /// <summary>
    /// The most digits in an exact number, and the largest power of ten in any, up or down. 100,000 by default.
    /// </summary>
    public int MaxNumberDigits { get; init; } = 100_000;

    /// <summary>The highest <see cref="Digits"/> that may be asked for. 10,000 by default.</summary>
    public int MaxDigits { get; init; } = 10_000;

    /// <summary>
    /// The work budget of one calculation. It is counted, not timed, so it is the same on every machine.
    /// A unit takes up to about a nanosecond. 3,000,000,000 by default.
    /// </summary>
    public long MaxWork { get; init; } = 3_000_000_000;

    internal Notation Notation => new(Digits, DecimalComma);

    internal CalculatorOptions Checked()
    {
        ArgumentNullException.ThrowIfNull(Clock);
        Require(nameof(MaxFormulaLength), MaxFormulaLength, 1);
        Require(nameof(MaxNesting), MaxNesting, 1);
        Require(nameof(MaxNumberDigits), MaxNumberDigits, DefaultDigits, HighestNumberDigits);
        Require(nameof(MaxDigits), MaxDigits, 1, HighestNumberDigits / 10);
        Require(nameof(MaxWork), MaxWork, 1);
        Require(nameof(HistoryLimit), HistoryLimit ?? 0, 0);
        Require(nameof(Digits), Digits, 1);
        if (Digits > MaxDigits)
            throw Fail.Limit($"{Digits:N0} digits are over the limit of {MaxDigits:N0} digits asked for.");
        return this;
    }

    private static void Require(string option, long value, long least, long most = long.MaxValue)
    {
        if (value < least)
            throw Fail.InvalidParams($"{option} must be at least {least:N0}, not {value:N0}.");
        if (value > most)
            throw Fail.InvalidParams($"{option} must be at most {most:N0}, not {value:N0}.");
    }
}
