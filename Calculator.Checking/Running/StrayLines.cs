using Calculator.Checking.Features;

namespace Calculator.Checking.Running;

/// <summary>
/// Gherkin takes a line that it does not know for a description, so a step with a slip in its keyword never runs.
/// </summary>
internal sealed class StrayLines(string language)
{
    private const string Cure = "A keyword such as Given starts with a capital letter, and has no colon.";

    /// <summary>What is wrong, or null if no line of the description is meant as a step.</summary>
    public string? In(string? description)
    {
        var lines = (description ?? "").Split('\n', StringSplitOptions.TrimEntries);
        return Array.Find(lines, IsStep) is { } stray ? $"This line would be skipped: {stray}\n{Cure}" : null;
    }

    // Prose may well say "When the input qty is large, there is a discount."
    private bool IsStep(string line) =>
        line.Split(' ', 2) is [var first, var rest] && !rest.EndsWith('.') && Bindings.Know(rest) && IsKeyword(first);

    private bool IsKeyword(string word)
    {
        var keywords = Languages.StepKeywordsOf(language).Concat(Languages.StepKeywordsOf("en")).ToList();
        return keywords.Contains(word.TrimEnd(':'), StringComparer.OrdinalIgnoreCase)
            || (word.Length > 3 && Spelling.Suggest(word, keywords) is not null);
    }
}
