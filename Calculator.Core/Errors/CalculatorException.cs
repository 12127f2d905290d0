namespace Calculator.Core;

/// <summary>
/// The one exception for a user's mistake. The calculation that throws it has changed nothing.
/// Your own operations may throw it too, and it reaches the caller with its kind and message unchanged.
/// </summary>
/// <param name="kind">The sort of mistake.</param>
/// <param name="message">Names the offending input and says what to do.</param>
/// <param name="innerException">The cause, if there is one.</param>
public sealed class CalculatorException(ErrorKind kind, string message, Exception? innerException = null)
    : Exception(message, innerException)
{
    private string? _formula;

    /// <summary>The sort of mistake.</summary>
    public ErrorKind Kind { get; } = kind;

    /// <summary>Where in the formula the mistake starts, counting its first character as 1. Null without a formula.</summary>
    public int? Column { get; private set; }

    /// <summary>How many characters from <see cref="Column"/> the mistake covers.</summary>
    public int Length { get; private set; }

    /// <summary>
    /// Called by each formula that the error passes on its way out. Within one formula the innermost place wins;
    /// across formulas the outermost does, because that is the text that the user sees.
    /// </summary>
    internal CalculatorException At(string formula, Place place)
    {
        if (!ReferenceEquals(_formula, formula))
            (_formula, Column, Length) = (formula, place.Start + 1, place.End - place.Start);
        return this;
    }

    /// <summary>For an exception filter: notes the place and lets the error fly on, with no costly rethrow.</summary>
    internal bool Passes(string formula, Place place) => At(formula, place) is null;
}
