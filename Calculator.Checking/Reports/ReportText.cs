using Calculator.Checking.Findings;

namespace Calculator.Checking.Reports;

/// <summary>A report for a person to read.</summary>
internal static class ReportText
{
    private const int MostListed = 20;
    private const int MostHarmless = 3;

    public static string Of(CheckResult report)
    {
        string?[] sections =
        [
            Section("Mistakes", report.Mistakes, int.MaxValue),
            Section("Failed", report.Failed, int.MaxValue),
            Section("Not run", report.NotRun, int.MaxValue),
            Section("Warnings", [.. report.CutShort, .. report.Warnings], MostListed),
            Section("Not tried", report.StillUntried, MostListed),
            Section("Gaps", report.Gaps, MostListed),
            report.Examples.Count == 0 ? null : $"Slips\n\n{FindingText.Of(report.Examples)}",
            Section("Unsettled changes", report.Unsettled, MostListed),
            Section("Changes that make no difference", report.Harmless, MostHarmless),
            Summary(report),
        ];
        return string.Join("\n\n", sections.OfType<string>());
    }

    public static string Summary(CheckResult report)
    {
        var slips = report.Examples.Sum(example => example.Slips.Count);
        List<string> parts = [$"{FindingText.Count(report.Passed, "scenario")} passed."];
        if (report.Failed.Count > 0)
            parts.Add($"{report.Failed.Count} failed.");
        if (report.NotRun.Count > 0)
            parts.Add($"{report.NotRun.Count} did not run.");
        if (report.Mistakes.Count > 0)
            parts.Add($"The files have {FindingText.Count(report.Mistakes.Count, "mistake")}.");
        if (slips > 0)
            parts.Add($"{FindingText.Count(slips, "slip")} would go unnoticed: add {FindingText.Count(report.Examples.Count, "example")}.");
        if (report.Unsettled.Count > 0)
            parts.Add($"{FindingText.Count(report.Unsettled.Count, "change")} {(report.Unsettled.Count == 1 ? "is" : "are")} unsettled.");
        if (report.CutShort.Count > 0)
            parts.Add("The search for slips was cut short.");
        if (parts.Count == 1 && report.Rules.TrueForAll(IsWatertight) && report.Rules.Count > 0)
            parts.Add("No slip was found that they would miss.");
        if (report.Warnings.Count > 0)
            parts.Add($"The files have {FindingText.Count(report.Warnings.Count, "warning")}.");
        return string.Join(' ', parts);
    }

    private static bool IsWatertight(RuleFindings rules) => rules.Slips is { Unchecked: [] };

    private static string? Section(string title, IReadOnlyList<Finding> findings, int most)
    {
        var lines = findings.Take(most).Select(FindingText.LineFor);
        if (findings.Count > most)
            lines = lines.Append($"… and {findings.Count - most} more, which --json lists.");
        return findings.Count == 0 ? null : $"{title}\n\n{string.Join('\n', lines)}";
    }
}
