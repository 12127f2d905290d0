using Calculator.Checking.Features;
using Calculator.Rules.Text;

namespace Calculator.Checking.Sources;

/// <summary>The rule sets of one run. Each is read once, however many scenarios load it.</summary>
/// <param name="folder">That of the run. Empty for the current one.</param>
internal sealed class RuleSources(string folder = "")
{
    // A block of text starts below its step and its opening quotes.
    private const int LinesAboveBlock = 2;

    private readonly OrderedDictionary<string, (RuleSource Source, CalculatorOptions Options, Operation[] Operations)> _read = [];

    public IEnumerable<RuleSource> All => _read.Values.Select(each => each.Source);

    /// <summary>The files of cases that have been read, by their paths, each with its notes.</summary>
    public Dictionary<string, IReadOnlyList<string>> CaseFiles { get; } = [];

    /// <summary>The paths of all the files of rules, tables and cases.</summary>
    public IEnumerable<string> Files => All.SelectMany(source => source.Files).Concat(CaseFiles.Keys);

    public IEnumerable<Finding> Notes => All.SelectMany(source => source.Rules?.Notes.Select(source.Placed) ?? [])
        .Concat(CaseFiles.SelectMany(file => file.Value, (file, note) => new Finding(Paths.Shown(file.Key, folder), 1, note)));

    public RuleSource OfFile(string file, CalculatorOptions options, IList<Operation> operations)
    {
        var path = Path.GetFullPath(file);
        return Find(path, options, operations, () => Load(path, options, operations));
    }

    /// <summary>Loads those that are not yet part of any rule set. A file that another one uses may not load by itself.</summary>
    public void AddFiles(List<string> paths, CalculatorOptions options, IList<Operation> operations)
    {
        var used = All.SelectMany(source => source.UsedFiles).ToHashSet();
        foreach (var path in UseOrder.UsersFirst(paths).Where(path => !used.Contains(Paths.Shown(path, folder))))
            used.UnionWith(OfFile(path, options, operations).UsedFiles);
    }

    /// <param name="text">The block.</param>
    /// <param name="step">Where the step above it stands, if that is known.</param>
    /// <param name="options">What it is read with.</param>
    /// <param name="operations">The team's own.</param>
    public RuleSource OfText(string text, FilePlace? step, CalculatorOptions options, IList<Operation> operations)
    {
        var key = text.ReplaceLineEndings("\n");
        return Find(key, options, operations, () =>
        {
            _ = RuleSet.TryParse(text, out var rules, out var mistakes, options, operations);
            var start = step is { } above ? above with { Line = above.Line + LinesAboveBlock } : default(FilePlace?);
            return new RuleSource(key, start, folder, rules, mistakes);
        });
    }

    private RuleSource Load(string path, CalculatorOptions options, IList<Operation> operations)
    {
        var start = new FilePlace(new SourceFile(path), Line: 1);
        try
        {
            RuleSet.TryLoad(path, out var rules, out var mistakes, options, operations);
            return new RuleSource(path, start, folder, rules, mistakes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var why = error is FileNotFoundException or DirectoryNotFoundException ? "There is no such file." : error.Message;
            var whole = new FilePlace(new SourceFile(Path.GetFileName(path)), Line: 1);
            return new RuleSource(path, start, folder, rules: null, [whole.Mistake(ErrorKind.Syntax, why)]);
        }
    }

    // A step of the team's own may change the options or the operations between one loading and the next.
    private RuleSource Find(string key, CalculatorOptions options, IList<Operation> operations, Func<RuleSource> read)
    {
        var isKnown = _read.TryGetValue(key, out var known) && known.Options == options && known.Operations.SequenceEqual(operations);
        if (!isKnown)
            _read[key] = (read(), options, [.. operations]);
        return _read[key].Source;
    }
}
