namespace Calculator.Specs;

/// <summary>Gives a class of steps the scenario's world.</summary>
public abstract class StepGroup(ScenarioContext scenario)
{
    protected ScenarioContext Scenario { get; } = scenario;

    protected World World => Scenario.Get<World>();

    protected ExtensibleCalculator Calculator => World.Calculator;

    protected Shell Shell => World.Shell;
}
