using Calculator.Cli.Streams;
using Calculator.Rules.Text;

namespace Calculator.Cli.Cases;

/// <summary>Loads rule files as any host does, and shows their mistakes and warnings.</summary>
internal static class RuleFiles
{
    private const int MostWarningsShown = 20;

    /// <summary>Null if it has mistakes, which have then been shown.</summary>
    public static RuleSet? Load(string path, CalculatorOptions options)
    {
        try
        {
            var folder = Path.GetDirectoryName(path) ?? "";
            if (RuleSet.TryLoad(path, out var rules, out var mistakes, options))
                Show(rules, folder);
            foreach (var mistake in mistakes)
                Show(mistake, Path.Combine(folder, mistake.FileName!));
            return rules;
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("read", path, error);
        }
    }

    private static void Show(RuleSet rules, string folder)
    {
        foreach (var note in rules.Notes)
            Screen.Complain($"note: {Path.Combine(folder, note.File!)}: {note.Message}");
        var warnings = rules.Warnings;
        foreach (var warning in warnings.Take(MostWarningsShown))
            Screen.Complain($"warning: {Path.Combine(folder, warning.File!)}:{warning.Line}: {warning.Message}");
        if (warnings.Count > MostWarningsShown)
            Screen.Complain($"warning: And {warnings.Count - MostWarningsShown} more.");
    }

    private static void Show(CalculatorException mistake, string file)
    {
        var place = new FilePlace(new SourceFile(file), mistake.Line!.Value, mistake.Column!.Value, mistake.Length);
        Screen.WriteError(ErrorReport.Draw(mistake, place, mistake.LineText ?? ""));
    }
}
