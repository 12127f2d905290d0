using Calculator.Cli.Streams;
using Calculator.Rules.Text;

namespace Calculator.Cli.Cases;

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
        var place = new FilePlace(new SourceFile(file), mistake.Line!.Value, mistake.Column!.Value, mistake.Length);
        Screen.WriteError(ErrorReport.Draw(mistake, place, mistake.LineText ?? ""));
    }
}
