using Calculator.Rules.Text;

namespace Calculator.Rules;

/// <summary>Something about a rule file that its writer should know, though it is no mistake.</summary>
/// <param name="File">The file, from the folder of the rules. Null for rules that were given as text.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Message">What was found, in plain words.</param>
public sealed record Finding(string? File, int Line, string Message)
{
    /// <summary>For a gap in a table, a record of values that fall in it. Otherwise nothing.</summary>
    public Value Values { get; init; }

    internal static Finding At(FilePlace place, string message) => new(place.File.Name, place.Line, message);
}
