using Calculator.Checking.Claims;
using Calculator.Checking.Features;
using Calculator.Rules.Text;

namespace Calculator.Checking.Sources;

/// <summary>A rule file or a block of rules, with the examples that have been tried on it.</summary>
/// <param name="key">Its full path, or its text.</param>
/// <param name="start">Its first line, in the file that it is or stands in. Null if the runner does not tell.</param>
/// <param name="folder">That of the run.</param>
/// <param name="rules">Null if it has mistakes.</param>
/// <param name="mistakes">What keeps it from loading.</param>
internal sealed class RuleSource(string key, FilePlace? start, string folder, RuleSet? rules, IReadOnlyList<CalculatorException> mistakes)
{
    public string Key => key;

    public RuleSet? Rules => rules;

    public IReadOnlyList<CalculatorException> Mistakes => mistakes;

    public List<Trial> Trials { get; } = [];

    public string Name => PathOf(null);

    /// <summary>The paths of the file that it is or stands in, and of those that it uses.</summary>
    public IEnumerable<string> Files => [Name, .. rules?.File.Files.Keys.AsEnumerable() ?? []];

    public IEnumerable<string> UsedFiles => rules?.UsedFiles.Select(PathOf) ?? [];

    public bool IsTriedIn(string feature) => Trials.Exists(trial => trial.Feature == feature);

    public bool IsOnlyIn(string feature) => Trials.TrueForAll(trial => trial.Feature == feature);

    /// <summary>A finding of the rules, with its file and line as the reader of a report knows them.</summary>
    public Finding Placed(Finding finding)
    {
        var linesAbove = start?.Line - 1 ?? 0;
        return finding with { File = PathOf(finding.File), Line = linesAbove + finding.Line };
    }

    /// <summary>For a file that the rules name, or for null their own.</summary>
    public string PathOf(string? file)
    {
        if (start?.File.Name is not { } own)
            return "the rules";
        return Paths.Shown(file is null ? own : Path.Combine(Path.GetDirectoryName(own)!, file), folder);
    }
}
