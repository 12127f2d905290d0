namespace Calculator.Checking.Findings;

/// <summary>Findings and suggested examples in words, for a report and for a step that fails alike.</summary>
internal static class FindingText
{
    private const int MostExamples = 10;
    private const int MostSlipsEach = 3;

    public static string LineFor(Finding finding) => $"{finding.File}:{finding.Line}: {finding.Message}";

    public static string Count(int count, string thing) => count == 1 ? $"1 {thing}" : $"{count} {thing}s";

    public static string Of(List<SuggestedExample> examples)
    {
        var shown = examples.Take(MostExamples).Select(Of);
        var more = examples.Count - MostExamples;
        if (more > 0)
            shown = shown.Append($"Add these, and check again for up to {more} more.");
        return string.Join("\n\n", shown);
    }

    private static string Of(SuggestedExample example)
    {
        var slips = example.Slips.Take(MostSlipsEach).Select(slip => LineFor(example.Source.Placed(slip.Finding)));
        var more = example.Slips.Count - MostSlipsEach;
        if (more > 0)
            slips = slips.Append($"  Nor {Count(more, "more slip")}.");
        var advice = example.Advice().Select(line => "  " + line);
        var lines = example.Lines().Select(line => "    " + line);
        return string.Join('\n', [.. slips, .. advice, .. lines]);
    }
}
