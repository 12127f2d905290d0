using System.ComponentModel;
using System.Text.RegularExpressions;
using Calculator.Checking.Claims;
using Calculator.Checking.Features;
using Calculator.Checking.Proofreading;
using Calculator.Checking.Sources;
using Calculator.Rules.Loading;
using Calculator.Rules.Text;

namespace Calculator.Checking;

/// <summary>
/// One scenario's rules and inputs, and what each step does with them. The command and the Reqnroll bindings both call
/// this, so they cannot disagree. A step that does not hold throws a <see cref="StepFailedException"/>.
/// </summary>
/// <param name="feature">Where the scenario stands.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ScenarioSteps(FeaturePlace feature)
{
    private const string NoRulesYet =
        "There are no rules yet. Start the scenario with: Given the rules in \"pricing.rules\"";

    private readonly Given _given = new();
    private RuleSource? _source;
    private Coverage? _coverage;
    private bool _awaitsCheck;
    private bool _hasChecked;

    /// <summary>The options that rules are read with.</summary>
    public CalculatorOptions Options
    {
        get;
        set
        {
            if (value.DecimalComma != field.DecimalComma)
                Cells = new Cells(feature.Language, value.DecimalComma);
            field = value;
        }
    } = new();

    /// <summary>The operations that rules may use, beside the standard and the business ones.</summary>
    public IList<Operation> Operations { get; init; } = [];

    /// <summary>The rules that the scenario has loaded. Reading them counts as a check.</summary>
    public RuleSet Rules
    {
        get
        {
            NoteCheck();
            return Loaded;
        }
    }

    /// <summary>A record of the inputs that the scenario has given. Reading it counts as a check.</summary>
    public Value Inputs => _given.ToRecord(Rules);

    /// <summary>What the scenarios of a run share. One that runs by itself has its own.</summary>
    internal RuleSources Sources { get; init; } = new();

    /// <summary>The scenario as it is written, if the runner tells.</summary>
    internal WrittenScenario? Scenario { get; init; }

    /// <summary>Where the step that is running stands, if the runner tells.</summary>
    internal FilePlace? RunningStep { get; set; }

    private Cells Cells { get; set; } = new(feature.Language, rulesHaveComma: false);

    private RuleSet Loaded => _source?.Rules ?? throw new StepFailedException(NoRulesYet);

    private Value GivenInputs => _given.ToRecord(Loaded);

    /// <summary>Loads a rule file from beside the feature file, or else from the project's folder.</summary>
    public void LoadFile(string file) => Use(Sources.OfFile(Find(file, "rule file"), Options, Operations), file);

    /// <summary>Reads rules from a block of text.</summary>
    public void LoadText(string text) => Use(Sources.OfText(text, RunningStep, Options, Operations), file: null);

    /// <summary>Gives one input, or a field of one, written as a table cell is.</summary>
    public void Give(string input, string cell)
    {
        if (WordsAfterQuotes().IsMatch(cell))
            throw new StepFailedException($"All of {cell.Trim()} would be taken for one text. Give each input, and each comment, a line of its own.");
        _given.Add(input, (known, path) => Cells.Read(cell, known, path));
    }

    /// <summary>Gives a list of records, one for each row.</summary>
    public void Give(string input, StepTable table)
    {
        var names = Column.NamesIn(table);
        _given.Add(input, (known, path) => Value.From(table.Rows.Select(row => Record(row, known, path))));

        Value Record(string[] row, Input known, string[] path) => Value.From(names.Zip(row, (name, cell) =>
            KeyValuePair.Create(name, ReadField(cell, known, [.. path, name]))));
    }

    /// <summary>For after the last step. A scenario that checks nothing would pass whatever the rules said.</summary>
    /// <param name="hasOwnSteps">Whether any step of the team's own has run, which may have checked something.</param>
    /// <param name="descriptions">The text below the titles of the scenario and its feature.</param>
    public void RequireACheck(bool hasOwnSteps, params IEnumerable<string?> descriptions)
    {
        const string Cure = "checks nothing. Add a step such as: Then the rule total gives 50.78";
        var strays = descriptions.Select(description => new StrayLines(feature.Language).In(description, Below.Headings));
        if (strays.FirstOrDefault(stray => stray is not null) is var (_, flaw))
            throw new StepFailedException(flaw.Message);
        if (_awaitsCheck)
            throw new StepFailedException($"This scenario loads rules and {Cure}");
        if (!_hasChecked && !hasOwnSteps)
            throw new StepFailedException($"This scenario {Cure}");
    }

    [GeneratedRegex("""^\s*"[^"]*"\s+(#|and\s.*\sis\s)""")]
    private static partial Regex WordsAfterQuotes();

    private void NoteCheck()
    {
        _awaitsCheck = false;
        _hasChecked = true;
    }

    // A heading such as "# of items" may be a field too, so a note is kept, but can never be wrong.
    private Value ReadField(string cell, Input input, string[] path)
    {
        try
        {
            return Cells.Read(cell, input, path);
        }
        catch (StepFailedException) when (path[^1].StartsWith('#'))
        {
            return cell;
        }
    }

    private string Find(string file, string what) =>
        feature.Folders.Select(folder => Path.Combine(folder, file.Replace('\\', '/'))).FirstOrDefault(File.Exists)
        ?? throw new StepFailedException($"There is no {what} \"{file}\" in {string.Join(" or ", feature.Folders)}.");

    private void Use(RuleSource source, string? file)
    {
        if (source.Rules is null)
        {
            var all = Mistakes.AsOne(source.Mistakes, mainFile: Path.GetFileName(file));
            throw new StepFailedException($"There are mistakes in {file ?? "the rules"}:\n{all.Message}");
        }

        _source = source;
        _coverage = null;
        _awaitsCheck = true;
    }
}
