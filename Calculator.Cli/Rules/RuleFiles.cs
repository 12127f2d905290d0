namespace Calculator.Cli;

/// <summary>Loads rule files as any host does, and shows their mistakes.</summary>
internal static class RuleFiles
{
    /// <summary>Null if it has mistakes, which have then been shown.</summary>
    public static RuleSet? Load(string path, CalculatorOptions options)
    {
        try
        {
            if (RuleSet.TryLoad(path, out var rules, out var mistakes, options))
                return rules;
            foreach (var mistake in mistakes)
                Show(mistake, Path.Combine(Path.GetDirectoryName(path) ?? "", mistake.FileName!));
            return null;
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("read", path, error);
        }
    }

    private static void Show(CalculatorException mistake, string file)
    {
        var line = new Line(mistake.Line!.Value, mistake.LineText ?? "");
        var failure = new Reply.Failure(mistake, mistake.Column!.Value, mistake.Length);
        Screen.WriteError(ErrorReport.Draw(file, line, failure));
    }
}
