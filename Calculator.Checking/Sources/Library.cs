namespace Calculator.Checking;

/// <summary>The rule sets of one run. Each is read once, however many scenarios load it.</summary>
internal sealed class Library
{
    private readonly OrderedDictionary<string, RuleSource> _sources = [];

    public IEnumerable<RuleSource> All => _sources.Values;

    /// <summary>Hears of the search for slips: the rule file, how many are done, and of how many.</summary>
    public Action<string, int, int>? Progress { get; init; }

    public RuleSource OfFile(string file, CalculatorOptions options, IList<Operation> operations)
    {
        var path = Path.GetFullPath(file);
        return Find(path, options, operations, () =>
        {
            try
            {
                RuleSet.TryLoad(path, out var rules, out var mistakes, options, operations);
                return new RuleSource(path, path, FirstLine: 1, rules, mistakes);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                var why = error is FileNotFoundException or DirectoryNotFoundException
                    ? "There is no such file."
                    : error.Message;
                return new RuleSource(path, path, FirstLine: 1, Rules: null, [new(ErrorKind.Syntax, why) { Line = 1 }]);
            }
        });
    }

    /// <summary>For a block of text, which starts two lines below its step.</summary>
    public RuleSource OfText(string text, Site step, CalculatorOptions options, IList<Operation> operations)
    {
        var key = text.ReplaceLineEndings("\n");
        return Find(key, options, operations, () =>
        {
            _ = RuleSet.TryParse(text, out var rules, out var mistakes, options, operations);
            return new RuleSource(key, step.File, step.Line == 0 ? 1 : step.Line + 2, rules, mistakes);
        });
    }

    // A step of the team's own may change the options between one loading and the next.
    private RuleSource Find(string key, CalculatorOptions options, IList<Operation> operations, Func<RuleSource> read)
    {
        if (!_sources.TryGetValue(key, out var source) || source.ReadWith != (options, operations.Count))
            _sources[key] = source = read() with { Progress = Progress, ReadWith = (options, operations.Count) };
        return source;
    }
}
