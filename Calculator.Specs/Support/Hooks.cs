[assembly: Parallelizable(ParallelScope.Fixtures)]

namespace Calculator.Specs;

[Binding]
public sealed class Hooks(ScenarioContext scenario)
{
    [BeforeScenario]
    public void MakeTheWorld() => scenario.Set(new World());

    [AfterScenario]
    public void EndTheWorld()
    {
        using var world = scenario.Get<World>();
        if (scenario.ScenarioExecutionStatus == ScenarioExecutionStatus.OK)
            world.RequireNoOverlookedError();
    }
}
