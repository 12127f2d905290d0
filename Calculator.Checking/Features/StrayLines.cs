namespace Calculator.Checking;

/// <summary>
/// Gherkin takes a line that it does not know for a description, so a step with a slip in its keyword never runs.
/// </summary>
internal static class StrayLines
{
    /// <summary>What is wrong, or null if no line of the description is meant as a step.</summary>
    public static string? In(string? description)
    {
        var lines = (description ?? "").Split('\n', StringSplitOptions.TrimEntries);
        return Array.Find(lines, line => line.Split(' ', 2) is [_, var rest] && IsStep(rest)) is { } stray
            ? $"This line would be skipped: {stray}\nA keyword such as Given starts with a capital letter."
            : null;
    }

    // Prose may well say "Here the input qty is the number of boxes."
    private static bool IsStep(string text) => Bindings.Know(text) && !text.EndsWith('.');
}
