namespace Calculator.Steps;

/// <summary>
/// All that a scenario knows about its rules. To give them your own options and operations, set these in a hook:
/// <code>
/// [BeforeScenario]
/// public void Prepare(ScenarioContext scenario) => RulesWorld.Of(scenario).Operations.Add(…);
/// </code>
/// </summary>
public sealed class RulesWorld
{
    private const string NoRulesYet =
        "There are no rules yet. Start the scenario with: Given the rules in \"pricing.rules\"";

    // In the order they were given. The rules may be loaded later, so the names are matched only when they are used.
    private readonly List<(string Name, Func<Input, Value> Read)> _inputs = [];
    private readonly bool _languageHasComma;
    private Coverage? _coverage;

    private RulesWorld(string language) => _languageHasComma = Languages.WritesDecimalComma(language);

    /// <summary>The options that rules are read with.</summary>
    public CalculatorOptions Options { get; set; } = new();

    /// <summary>The operations that rules may use, beside the standard and the business ones.</summary>
    public IList<Operation> Operations { get; } = [];

    /// <summary>The rules that the scenario has loaded. A step of your own that reads them counts as a check.</summary>
    public RuleSet Rules
    {
        get
        {
            AwaitsCheck = false;
            return Loaded;
        }
    }

    /// <summary>A record of the inputs that the scenario has given.</summary>
    public Value Inputs => InputsWith([]);

    internal bool AwaitsCheck { get; private set; }

    internal Coverage Coverage => _coverage ??= new Coverage(Rules);

    private RuleSet Loaded
    {
        get => field ?? throw new ExampleFailedException(NoRulesYet);
        set;
    }

    /// <summary>The scenario's world, which is made on first use.</summary>
    public static RulesWorld Of(ScenarioContext scenario)
    {
        if (scenario.TryGetValue(out RulesWorld world))
            return world;
        world = new RulesWorld(scenario.ScenarioContainer.Resolve<FeatureContext>().FeatureInfo.Language.Name);
        scenario.Set(world);
        return world;
    }

    internal void Load(string source, Func<RuleSet> read)
    {
        try
        {
            Loaded = read();
            _coverage = null;
            AwaitsCheck = true;
        }
        catch (CalculatorException error)
        {
            throw new ExampleFailedException($"There are mistakes in {source}:\n{error.Message}");
        }
    }

    internal void Give(string input, Func<Input, Value> read) => _inputs.Add((Column.Bare(input), read));

    internal Value Read(string cell, Input input, params string[] fields) =>
        input.IsText(fields) ? TableCell.ReadText(cell) : Read(cell);

    internal Value Read(string cell)
    {
        try
        {
            return (_languageHasComma ? ReadWithComma(cell) : null) ?? TableCell.Read(cell, Options.DecimalComma);
        }
        catch (CalculatorException error)
        {
            throw new ExampleFailedException($"{error.Message} For text, put it in quotes.");
        }
    }

    /// <summary>The scenario's inputs, with those of a table's row in their place.</summary>
    internal Value InputsWith(IEnumerable<(string Name, Func<Input, Value> Read)> row)
    {
        var inputs = new Dictionary<string, Value>();
        foreach (var (name, read) in _inputs.Concat(row))
        {
            var input = Rules.InputDetails[Rules.Inputs.ToList().IndexOf(InputCalled(name))];
            inputs[input.Name] = read(input);
        }

        return Value.From(inputs);
    }

    /// <summary>
    /// Null if it is no number that way. A cell such as 2.50 can only have one meaning, in any language.
    /// </summary>
    private static Value? ReadWithComma(string cell)
    {
        try
        {
            var value = TableCell.Read(cell, decimalComma: true);
            return value.Kind == ValueKind.Text ? default(Value?) : value;
        }
        catch (CalculatorException)
        {
            return default(Value?);
        }
    }

    private string InputCalled(string name) =>
        Column.Find(name, Rules.Inputs)
        ?? throw new ExampleFailedException($"The rules have no input \"{name}\". {Column.Advice(name, Rules.Inputs)}");
}
