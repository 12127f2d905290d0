using Calculator.Checking.Advice;

namespace Calculator.Checking.Findings;

/// <summary>Findings and suggested examples in words, for a report and for a step that fails alike.</summary>
internal static class FindingText
{
    public static string LineFor(Finding finding) => $"{finding.File}:{finding.Line}: {finding.Message}";

    public static string Count(int count, string thing) => count == 1 ? $"1 {thing}" : $"{count} {thing}s";

    public static string Of(List<SuggestedExample> examples) => string.Join("\n\n", Paste.For(examples));
}
