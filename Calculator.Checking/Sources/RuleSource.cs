namespace Calculator.Checking;

/// <summary>A claim that has been tried.</summary>
/// <param name="Claim">What the example says.</param>
/// <param name="Site">Where it stands.</param>
/// <param name="Cells">How its file writes values.</param>
/// <param name="Problem">Null if it holds.</param>
internal sealed record Trial(Claim Claim, Site Site, Cells Cells, Problem? Problem);

/// <summary>A rule file or a block of rules, with the examples that have been tried on it.</summary>
/// <param name="Key">Its full path, or its text.</param>
/// <param name="File">The file that it is, or stands in.</param>
/// <param name="FirstLine">Where it starts there.</param>
/// <param name="Rules">Null if it has mistakes.</param>
/// <param name="Mistakes">What keeps it from loading.</param>
internal sealed record RuleSource(
    string Key, string File, int FirstLine, RuleSet? Rules, IReadOnlyList<CalculatorException> Mistakes)
{
    private const int MostMistakesListed = 50;

    private readonly Dictionary<string, SlipFindings> _slips = [];

    public List<Trial> Trials { get; } = [];
    public Action<string, int, int>? Progress { get; init; }
    public (CalculatorOptions Options, int Operations) ReadWith { get; init; }
    public string Name => PathOf(null);

    public bool IsTriedIn(string feature) => Trials.Exists(trial => trial.Site.File == feature);

    public bool IsOnlyIn(string feature) => Trials.TrueForAll(trial => trial.Site.File == feature);

    /// <summary>A finding of the rules, with its file as the reader knows it.</summary>
    public Finding Place(Finding finding) =>
        finding with { File = PathOf(finding.File), Line = finding.Line + FirstLine - 1 };

    /// <summary>The other way: with its file and line as the rules know them.</summary>
    public Finding Unplace(Finding finding)
    {
        var main = Key == File ? Path.GetFileName(File) : null;
        var file = Rules!.UsedFiles.FirstOrDefault(used => PathOf(used) == finding.File);
        var isMain = finding.File == Name;
        return finding with { File = isMain ? main : file ?? finding.File, Line = finding.Line - FirstLine + 1 };
    }

    public string PathOf(string? file) => File.Length == 0
        ? "the rules"
        : Paths.Shown(file is null ? File : Path.Combine(Path.GetDirectoryName(File)!, file));

    /// <summary>From the examples in one feature file, or in all for null.</summary>
    public SlipFindings Slips(string? feature)
    {
        var key = feature is null || IsOnlyIn(feature) ? "" : feature;
        var passing = Trials.Where(trial => trial.Problem is null && (key == "" || trial.Site.File == key));
        if (!_slips.TryGetValue(key, out var findings))
            _slips[key] = findings = new SlipFindings(this, passing);
        return findings;
    }

    public string ListOfMistakes() => string.Join('\n', Mistakes.Take(MostMistakesListed).Select(mistake =>
    {
        var isElsewhere = mistake.FileName is { } name && name != Path.GetFileName(File);
        var line = isElsewhere ? $"{mistake.FileName}, line" : "Line";
        return $"{line} {mistake.Line}, column {mistake.Column}: {mistake.Message}";
    }));
}
