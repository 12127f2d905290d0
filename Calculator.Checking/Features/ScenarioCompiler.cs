using Gherkin.CucumberMessages;
using Gherkin.CucumberMessages.Pickles;
using Io.Cucumber.Messages.Types;
using Step = Io.Cucumber.Messages.Types.Step;
using TableCell = Io.Cucumber.Messages.Types.TableCell;

namespace Calculator.Checking.Features;

/// <summary>Gherkin's own way of writing out backgrounds and outlines, changed where Reqnroll differs from it.</summary>
internal sealed class ScenarioCompiler(GherkinDocument document) : PickleCompiler(new IncrementingIdGenerator())
{
    // A short outline with many rows can stand for a vast file. Each step and cell counts, beside its text.
    private const long MostCharacters = 50_000_000;
    private const int CharactersForCell = 50;
    private const int CharactersForStep = 200;

    private readonly Dictionary<string, Step> _steps = document.Feature.Steps().ToDictionary(step => step.Id);
    private readonly Dictionary<string, Scenario> _scenarios = document.Feature.Scenarios().ToDictionary(scenario => scenario.Id);

    private readonly Dictionary<string, (TableRow Row, TableRow Headings)> _rows = document.Feature.Examples()
        .SelectMany(examples => examples.TableBody, (examples, row) => (row, examples.TableHeader))
        .ToDictionary(each => each.row.Id);

    private long _characters;

    /// <exception cref="InvalidDataException">They are too many.</exception>
    public List<WrittenScenario> Scenarios() => Compile(document).ConvertAll(Written);

    protected override string Interpolate(string name, IEnumerable<TableCell> variableCells, IEnumerable<TableCell> valueCells)
    {
        Count(CharactersForCell + name.Length);
        return name.Contains('<') ? Placeholders.Fill(name, ValueOf) : name;

        string? ValueOf(string heading)
        {
            var value = variableCells.Zip(valueCells).FirstOrDefault(column => column.First.Value == heading).Second?.Value;
            Count(variableCells.Count() + (value?.Length ?? 0));
            return value;
        }
    }

    protected override PickleStep CreatePickleStep(Step step, string text, PickleStepArgument argument, IEnumerable<string> astNodeIds)
    {
        Count(CharactersForStep + text.Length);
        return base.CreatePickleStep(step, text, argument, astNodeIds);
    }

    // Reqnroll runs the background of a scenario that has no steps of its own.
    protected override void CompileScenario(
        List<Pickle> pickles,
        Func<IEnumerable<PickleStep>> backgroundStepsFactory,
        Scenario scenario,
        IEnumerable<Tag> featureTags,
        string language,
        string gherkinDocumentUri)
    {
        base.CompileScenario(pickles, backgroundStepsFactory, scenario, featureTags, language, gherkinDocumentUri);
        if (scenario.Steps.Count == 0)
            pickles[^1].Steps.AddRange(backgroundStepsFactory());
    }

    private WrittenScenario Written(Pickle pickle)
    {
        List<WrittenStep> steps = [];
        var kind = PickleStepType.CONTEXT;
        foreach (var step in pickle.Steps)
        {
            // For Reqnroll, a star is an And.
            kind = step.Type == PickleStepType.UNKNOWN ? kind : step.Type;
            var rows = step.Argument?.DataTable?.Rows.ConvertAll(row => row.Cells.Select(cell => cell.Value));
            var table = rows is null ? null : new StepTable(rows[0], rows.Skip(1));
            var typed = _steps[step.AstNodeIds[0]];
            steps.Add(new WrittenStep(kind, step.Text, typed.Location.LineNumber(), step.Argument?.DocString?.Content, table) { Template = typed.Text });
        }

        var isIgnored = pickle.Tags.Exists(tag => Parts.IsIgnoreTag(tag.Name));
        var scenario = _scenarios[pickle.AstNodeIds[0]];
        var (row, headings) = _rows.GetValueOrDefault(pickle.AstNodeIds[^1]);
        return new WrittenScenario(pickle.Name, (row?.Location ?? scenario.Location).LineNumber(), isIgnored, steps)
        {
            BackgroundSteps = steps.Count - scenario.Steps.Count,
            Headings = headings,
            Row = row,
        };
    }

    private void Count(int characters)
    {
        _characters += characters;
        if (_characters > MostCharacters)
            throw new InvalidDataException("With its backgrounds and outlines written out, it is too large. Split it, or keep its cases in a CSV file.");
    }
}
