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
    private readonly ScenarioSteps _steps;

    private RulesWorld(RunningFeature feature)
    {
        Feature = feature;
        _steps = new ScenarioSteps(feature.Place);
    }

    /// <summary>The options that rules are read with.</summary>
    public CalculatorOptions Options { get => _steps.Options; set => _steps.Options = value; }

    /// <summary>The operations that rules may use, beside the standard and the business ones.</summary>
    public IList<Operation> Operations => _steps.Operations;

    /// <summary>The rules that the scenario has loaded. A step of your own that reads them counts as a check.</summary>
    public RuleSet Rules => Ask(steps => steps.Rules);

    /// <summary>A record of the inputs that the scenario has given.</summary>
    public Value Inputs => Ask(steps => steps.Inputs);

    internal RunningFeature Feature { get; }

    /// <summary>Whether any step that has run is the team's own.</summary>
    internal bool HasOwnSteps { get; set; }

    /// <summary>Whether any is one of this package.</summary>
    internal bool HasStepsForRules { get; set; }

    /// <summary>The scenario's world, which is made on first use.</summary>
    public static RulesWorld Of(ScenarioContext scenario) =>
        Of(scenario, scenario.ScenarioContainer.Resolve<FeatureContext>());

    internal static RulesWorld Of(ScenarioContext scenario, FeatureContext feature)
    {
        if (scenario.TryGetValue(out RulesWorld world))
            return world;
        world = new RulesWorld(RunningFeature.Of(scenario, feature.FeatureInfo));
        scenario.Set(world);
        return world;
    }

    internal static StepTable TableOf(DataTable table) => new(table.Header, table.Rows.Select(row => row.Values));

    internal void Run(Action<ScenarioSteps> step) => Ask(steps =>
    {
        step(steps);
        return true;
    });

    private T Ask<T>(Func<ScenarioSteps, T> question)
    {
        try
        {
            return question(_steps);
        }
        catch (StepFailedException failure)
        {
            throw new ExampleFailedException(failure.Message);
        }
    }
}
