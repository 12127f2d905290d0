using Calculator.Cli.Options;
using Calculator.Cli.Streams;
using Calculator.Rules.Text;

namespace Calculator.Cli.Cases;

/// <summary>Loads rule files as any host does, and shows their mistakes and warnings.</summary>
internal static class RuleFiles
{
    private const int MostWarningsShown = 20;

    /// <summary>Null if it has mistakes, which have then been shown.</summary>
    public static RuleSet? Load(NamedFile file, Settings settings)
    {
        try
        {
            var folder = Path.GetDirectoryName(file.Name) ?? "";
            if (RuleSet.TryLoad(file.Path, out var rules, out var mistakes, settings.Options))
                Show(rules, folder, settings.Surroundings);
            foreach (var mistake in mistakes)
                Show(mistake, Path.Combine(folder, mistake.FileName!), settings.Surroundings);
            return rules;
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("read", file, error);
        }
    }

    private static void Show(RuleSet rules, string folder, Surroundings surroundings)
    {
        foreach (var note in rules.Notes)
            surroundings.Complain($"note: {Path.Combine(folder, note.File!)}: {note.Message}");
        var warnings = rules.Warnings;
        foreach (var warning in warnings.Take(MostWarningsShown))
            surroundings.Complain($"warning: {Path.Combine(folder, warning.File!)}:{warning.Line}: {warning.Message}");
        if (warnings.Count > MostWarningsShown)
            surroundings.Complain($"warning: And {warnings.Count - MostWarningsShown} more.");
    }

    private static void Show(CalculatorException mistake, string file, Surroundings surroundings)
    {
        var place = new FilePlace(new SourceFile(file), mistake.Line!.Value, mistake.Column!.Value, mistake.Length);
        surroundings.WriteError(ErrorReport.Draw(mistake, place, mistake.LineText ?? "", surroundings));
    }
}
