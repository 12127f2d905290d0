[assembly: Parallelizable(ParallelScope.Fixtures)]

// More than two cores can run, since many tests wait for a process or a terminal.
[assembly: LevelOfParallelism(6)]

namespace Calculator.Specs;

[Binding]
public sealed class Hooks(ScenarioContext scenario, FeatureContext feature)
{
    [BeforeScenario]
    public void MakeTheWorld()
    {
        scenario.Set(new World());
        var (file, written, backgrounds) = FeatureFile.Find(feature.FeatureInfo, scenario.ScenarioInfo);
        if (Proofreader.Problems(file, written, backgrounds).ToList() is [_, ..] problems)
            throw new ExampleFailedException(string.Join('\n', problems));
        scenario.Set(new Place(file, written, backgrounds));
    }

    [BeforeStep]
    public void CountTheStep() => scenario.Get<Place>().BeginStep();

    [AfterScenario]
    public void EndTheWorld()
    {
        using var world = scenario.Get<World>();
        if (scenario.ScenarioExecutionStatus == ScenarioExecutionStatus.OK)
            world.RequireNoOverlookedError();
    }
}
