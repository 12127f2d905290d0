namespace Calculator.Checking.Proofreading;

/// <summary>Something in a feature file that Gherkin accepts, but that does not do what it seems to.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Message">What happens to it, and what to write.</param>
/// <param name="IsMistake">If not, it may be meant that way, and is a warning.</param>
internal sealed record Flaw(int Line, string Message, bool IsMistake)
{
    public static Flaw Mistake(int line, string message) => new(line, message, IsMistake: true);

    public static Flaw Warning(int line, string message) => new(line, message, IsMistake: false);
}
