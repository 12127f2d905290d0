using Calculator.Rules.Decoding;
using Gherkin;
using Gherkin.Ast;
using Parser = Gherkin.Parser;
using Rule = Gherkin.Ast.Rule;
using Step = Gherkin.Ast.Step;

namespace Calculator.Checking.Features;

/// <summary>A feature file, as the official parser reads it.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Feature">Null if it is empty or has mistakes.</param>
/// <param name="Mistakes">What keeps it from being read.</param>
internal sealed record FeatureFile(string Path, Feature? Feature, List<Finding> Mistakes)
{
    public string Name => Paths.Shown(Path);

    /// <summary>How it was read, if it is not Unicode.</summary>
    public Finding? Note { get; private init; }

    public static FeatureFile Read(string path)
    {
        try
        {
            using var input = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return Read(path, new TextSource(input));
        }
        catch (ParserException error)
        {
            var errors = (error as CompositeParserException)?.Errors ?? [error];
            return new FeatureFile(path, null, [.. errors.Select(each => MistakeIn(path, each))]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Unreadable(path, line: 1, error.Message);
        }
    }

    /// <summary>Each row of an outline is a scenario of its own.</summary>
    public IEnumerable<WrittenScenario> Scenarios() => Feature is null ? [] : In(Feature, [], Feature.Tags);

    private static FeatureFile Read(string path, TextSource source)
    {
        if (source.IsBinary)
            return Unreadable(path, line: 1, "A feature file is plain text, and this is not.");
        using var reader = new StringReader(LineReader.ReadAll(source, most: int.MaxValue));
        var file = new FeatureFile(path, new Parser().Parse(reader).Feature, []);
        var steps = file.Scenarios().SelectMany(scenario => scenario.Steps);
        if (source.FaultIn(steps.SelectMany(step => step.Words)) is { } fault)
            return Unreadable(path, fault.Line, fault.Words);
        return source.Note is { } note ? file with { Note = new Finding(file.Name, note.Line, note.Words) } : file;
    }

    private static FeatureFile Unreadable(string path, int line, string why) =>
        new(path, null, [new Finding(Paths.Shown(path), line, $"It cannot be read. {why}")]);

    private static Finding MistakeIn(string path, ParserException error)
    {
        const string Cure = "A step starts with a keyword such as Given, When or Then, with a capital letter. "
            + "A heading has a colon, as \"Scenario:\" has.";
        var message = error is UnexpectedTokenException { ReceivedToken.Line: { } line }
            ? $"This line cannot be read here: {line.GetLineText(-1).Trim()}\n  {Cure}"
            : error.Message.Split("): ", 2)[^1];
        return new Finding(Paths.Shown(path), Math.Max(1, error.Location?.Line ?? 1), message);
    }

    private static IEnumerable<WrittenScenario> In(IHasChildren part, IEnumerable<Step> outer, IEnumerable<Tag> tags)
    {
        var before = outer.Concat(part.Children.OfType<Background>().SelectMany(background => background.Steps));
        return part.Children.SelectMany(child => child switch
        {
            Rule rule => In(rule, before, tags.Concat(rule.Tags)),
            Scenario scenario => WrittenScenario.Of(scenario, [.. before], tags.Concat(scenario.Tags)),
            _ => [],
        });
    }
}
