using Calculator.Checking.Features;
using Calculator.Checking.Findings;
using Calculator.Checking.Reports;
using Calculator.Checking.Running;
using Calculator.Checking.Sources;
using Calculator.Rules.Text;

namespace Calculator.Checking;

/// <summary>What came of checking some feature files and rule files. The same files always give the same.</summary>
public sealed class CheckReport
{
    private const string NeedsOperations =
        " If it is one of your team's own operations, only dotnet test can check these rules.";

    private readonly CheckResult _result;

    private CheckReport(CheckResult result) => _result = result;

    /// <summary>How many scenarios passed. Each row of an outline is one.</summary>
    public int Passed => _result.Passed;

    /// <summary>The scenarios that failed.</summary>
    public IReadOnlyList<Finding> Failed => _result.Failed;

    /// <summary>Those with a step that is not known, or that are tagged <c>@ignore</c>.</summary>
    public IReadOnlyList<Finding> NotRun => _result.NotRun;

    /// <summary>What keeps a feature file or a rule file from being read, or would leave part of an example unchecked.</summary>
    public IReadOnlyList<Finding> Mistakes => _result.Mistakes;

    /// <summary>How a file was read, where that could be wrong.</summary>
    internal List<Finding> Notes { get; private init; } = [];

    /// <summary>The paths of all the files that were read.</summary>
    internal List<string> Files { get; private init; } = [];

    /// <summary>Runs the examples, and then looks for what they leave out.</summary>
    /// <param name="paths">Feature files, rule files, or folders with those in them or below.</param>
    /// <param name="options">What the rules are read with.</param>
    /// <param name="operations">The team's own.</param>
    /// <param name="progress">Hears of the search for slips: the rule file, how many are done, and of how many.</param>
    /// <exception cref="IOException">A path is not there, or holds nothing to check.</exception>
    public static CheckReport Of(
        IEnumerable<string> paths,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null,
        Action<string, int, int>? progress = null) => In(folder: "", paths, options, operations, progress);

    /// <summary>The same, with paths that start from a folder. An empty one is the current folder.</summary>
    internal static CheckReport In(
        string folder, IEnumerable<string> paths, CalculatorOptions? options, IEnumerable<Operation>? operations, Action<string, int, int>? progress)
    {
        options ??= new CalculatorOptions();
        List<Operation> own = [.. operations ?? []];
        var sources = new RuleSources(folder);
        var searches = new SlipSearches(progress);
        var found = paths.SelectMany(path => FilesToCheck(path, folder)).Distinct().ToList();
        var features = found.FindAll(Paths.IsFeature).ConvertAll(path => FeatureFile.Read(path, Dialects.English, folder));
        var runs = features.ConvertAll(file => new FeatureRun(file, sources, options, own, Paths.FoldersFor(file.Path)));
        runs.ForEach(run => run.RunExamples());
        runs.ForEach(run => run.RunSlipSteps(searches));
        sources.AddFiles(found.FindAll(Paths.IsRules), options, own);

        var mistakes = runs.SelectMany(run => run.Flaws.Mistakes).Concat(sources.All.SelectMany(MistakesIn));
        var result = new CheckResult(
            Passed: runs.Sum(run => run.Passed),
            Failed: [.. runs.SelectMany(run => run.Failed)],
            NotRun: [.. runs.SelectMany(run => run.NotRun)],
            Mistakes: [.. mistakes.Distinct()],
            FeatureWarnings: [.. runs.SelectMany(run => run.Flaws.Warnings)],
            Rules: [.. sources.All.Where(source => source.Rules is not null).Select(source => new RuleFindings(source, searches))]);
        return new CheckReport(result)
        {
            Notes = [.. features.Select(file => file.Note).OfType<Finding>().Concat(sources.Notes).Distinct()],
            Files = [.. found, .. sources.Files],
        };
    }

    /// <summary>For a person. Long lists are cut.</summary>
    public override string ToString() => ReportText.Of(_result);

    /// <summary>One object, with every finding.</summary>
    public string ToJson() => ReportJson.Of(_result);

    /// <summary>The rule book: one page with the rules, their examples, and every finding where it stands.</summary>
    public string ToHtml() => new RuleBook(_result).Write();

    private static List<string> FilesToCheck(string path, string folder)
    {
        var place = Path.Combine(folder, path);
        if (!Path.Exists(place))
            throw new IOException($"There is no file or folder \"{path}\".{HiddenEnding.AdviceFor(place)}");
        var files = Paths.FilesAt(place).Where(file => Paths.IsFeature(file) || Paths.IsRules(file)).ToList();
        return files.Count > 0 ? files : throw new IOException($"There is no .feature or .rules file at \"{path}\".");
    }

    private static IEnumerable<Finding> MistakesIn(RuleSource source) => source.Mistakes.Select(mistake =>
    {
        var message = mistake.Message + (mistake.Kind == ErrorKind.UnknownOperation ? NeedsOperations : "");
        return source.Placed(new Finding(mistake.FileName, mistake.Line ?? 1, message));
    });
}
