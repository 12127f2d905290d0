namespace Calculator.Checking;

/// <summary>A report for a person to read.</summary>
internal static class ReportText
{
    private const int MostListed = 20;
    private const int MostAdditions = 10;
    private const int MostSlipsEach = 3;
    private const int MostUnsettled = 5;

    public static string LineFor(Finding finding) => $"{finding.File}:{finding.Line}: {finding.Message}";

    public static string Of(CheckReport report)
    {
        string?[] sections =
        [
            Section("Mistakes", report.Mistakes, int.MaxValue),
            Section("Failed", report.Failed, int.MaxValue),
            Section("Not run", report.NotRun, int.MaxValue),
            Section("Warnings", [.. report.CutShort, .. report.Warnings], MostListed),
            Section("Not tried", report.Untried, MostListed),
            Section("Gaps", report.Gaps, MostListed),
            report.Additions.Count == 0 ? null : $"Slips\n\n{Of(report.Additions)}",
            Section("Changes that seem to make no difference", report.Unsettled, MostUnsettled),
            Summary(report),
        ];
        return string.Join("\n\n", sections.OfType<string>());
    }

    public static string Of(List<Addition> additions)
    {
        var shown = additions.Take(MostAdditions).Select(Of);
        var more = additions.Count - MostAdditions;
        return string.Join(
            "\n\n", more > 0 ? shown.Append($"Add these, and check again for up to {more} more.") : shown);
    }

    public static string Summary(CheckReport report)
    {
        var slips = report.Additions.Sum(addition => addition.Slips.Count);
        List<string> parts = [$"{Count(report.Passed, "scenario")} passed."];
        if (report.Failed.Count > 0)
            parts.Add($"{report.Failed.Count} failed.");
        if (report.NotRun.Count > 0)
            parts.Add($"{report.NotRun.Count} did not run.");
        if (report.Mistakes.Count > 0)
            parts.Add($"The files have {Count(report.Mistakes.Count, "mistake")}.");
        if (slips > 0)
            parts.Add($"{Count(slips, "slip")} would go unnoticed: add {Count(report.Additions.Count, "example")}.");
        else if (parts.Count == 1 && report.Rules.TrueForAll(IsWatertight) && report.Rules.Count > 0)
            parts.Add("No slip was found that they would miss.");
        return string.Join(' ', parts);
    }

    private static bool IsWatertight(RuleFindings rules) => rules.Slips is { Unchecked: [], CutShort: [] };

    private static string Count(int count, string thing) => count == 1 ? $"1 {thing}" : $"{count} {thing}s";

    private static string? Section(string title, IReadOnlyList<Finding> findings, int most)
    {
        var lines = findings.Take(most).Select(LineFor);
        if (findings.Count > most)
            lines = lines.Append($"… and {findings.Count - most} more, which --json lists.");
        return findings.Count == 0 ? null : $"{title}\n\n{string.Join('\n', lines)}";
    }

    private static string Of(Addition addition)
    {
        var slips = addition.Slips.Take(MostSlipsEach).Select(slip => LineFor(slip.Finding));
        var more = addition.Slips.Count - MostSlipsEach;
        if (more > 0)
            slips = slips.Append($"  Nor {Count(more, "more slip")}.");
        var advice = addition.Advice().Split('\n').Select(line => "  " + line);
        return string.Join('\n', slips.Concat(advice).Concat(addition.Lines().Select(line => "    " + line)));
    }
}
