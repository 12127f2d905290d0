using Calculator.Rules.Decoding;
using Calculator.Rules.Text;
using Gherkin;
using Gherkin.CucumberMessages;
using Io.Cucumber.Messages.Types;
using Parser = Gherkin.Parser;

namespace Calculator.Checking.Features;

/// <summary>A feature file, as the official parser reads it.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Name">The same as a report shows it.</param>
internal sealed record FeatureFile(string Path, string Name)
{
    private const int MostCharacters = 5_000_000;
    private const int MostLines = 100_000;
    private const int MostCells = 500_000;

    /// <summary>Null if it is empty or cannot be read.</summary>
    public Feature? Feature { get; private init; }

    public string[] Lines { get; private init; } = [];

    /// <summary>Each row of an outline is a scenario of its own.</summary>
    public List<WrittenScenario> Scenarios { get; private init; } = [];

    /// <summary>What keeps it from being read.</summary>
    public List<Finding> Mistakes { get; private init; } = [];

    /// <summary>How it was read, if it is not Unicode.</summary>
    public Finding? Note { get; private init; }

    /// <param name="path">Its full path.</param>
    /// <param name="language">The one that it has if it names none.</param>
    /// <param name="folder">That of the run. Empty for the current one.</param>
    public static FeatureFile Read(string path, string language, string folder = "")
    {
        var file = new FeatureFile(path, Paths.Shown(path, folder));
        try
        {
            using var input = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return file.From(new TextSource(input), language);
        }
        catch (ParserException error)
        {
            var errors = (error as CompositeParserException)?.Errors ?? [error];
            return file with { Mistakes = [.. errors.Select(file.MistakeOf)] };
        }
        catch (System.Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return file.Unreadable(line: 1, error.Message);
        }
    }

    private static string TextOf(TextSource source)
    {
        if (source.IsBinary)
            throw new InvalidDataException("A feature file is plain text, and this is not.");
        var text = LineReader.ReadAll(source, MostCharacters);
        RequireAtMost(MostCharacters, text.Length, "characters");
        RequireAtMost(MostLines, text.AsSpan().Count('\n'), "lines");
        RequireAtMost(MostCells, text.AsSpan().Count('|'), "cells");
        return text;
    }

    private static void RequireAtMost(int most, int count, string things)
    {
        if (count > most)
            throw new InvalidDataException($"It is over the limit of {(Number)most:N0} {things}. Split it, or keep its cases in a CSV file.");
    }

    private GherkinDocument Parse(string text, string language)
    {
        using var reader = new StringReader(text);
        var tree = new Parser().Parse(new TokenScanner(reader), new TokenMatcher(new Dialects(language)));
        return new AstMessagesConverter(new IncrementingIdGenerator()).ConvertGherkinDocumentToEventArgs(tree, Path);
    }

    private FeatureFile From(TextSource source, string language)
    {
        var text = TextOf(source);
        var document = Parse(text, language);
        var scenarios = document.Feature is null ? [] : new ScenarioCompiler(document).Scenarios();
        if (source.FaultIn(scenarios.SelectMany(scenario => scenario.Steps).SelectMany(step => step.Words)) is { } fault)
            return Unreadable(fault.Line, fault.Words);
        return this with
        {
            Feature = document.Feature,
            Lines = text.Split('\n'),
            Scenarios = scenarios,
            Note = source.Note is { } note ? new Finding(Name, note.Line, note.Words) : null,
        };
    }

    private FeatureFile Unreadable(int line, string why) => this with { Mistakes = [new Finding(Name, line, $"It cannot be read. {why}")] };

    private Finding MistakeOf(ParserException error)
    {
        const string Cure = "A step starts with a keyword such as Given, When or Then, with a capital letter. "
            + "A heading has a colon, as \"Scenario:\" has.";
        var message = error switch
        {
            UnexpectedTokenException { ReceivedToken.Line: { } line } =>
                $"This line cannot be read here: {Excerpt.Cut(line.GetLineText(-1).Trim(), most: 200)}\n  {Cure}",
            AstBuilderException => "This row has more or fewer cells than the first of its table. Each cell ends with a bar, the last one too.",
            _ => error.Message.Split("): ", 2)[^1],
        };
        return new Finding(Name, Math.Max(1, error.Location?.Line ?? 1), message);
    }
}
