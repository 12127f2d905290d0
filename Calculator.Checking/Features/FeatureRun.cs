namespace Calculator.Checking;

/// <summary>Where a step stands.</summary>
internal sealed record Site(string File, int Line, string Scenario);

/// <summary>Runs the scenarios of one feature file.</summary>
internal sealed class FeatureRun(
    FeatureFile file,
    Library library,
    CalculatorOptions options,
    IList<Operation> operations,
    IEnumerable<string> folders)
{
    private readonly FeaturePlace _place = new(file.Feature?.Name ?? "", file.Feature?.Language ?? "en", () => folders);

    // Scenarios that pass if there are no slips, with the rules that they ask that of.
    private readonly List<List<(Site Site, string? Rules)>> _waiting = [];

    public int Passed { get; private set; }
    public List<Finding> Failed { get; } = [];
    public List<Finding> NotRun { get; } = [];

    public void RunExamples()
    {
        var scenarios = file.Scenarios().ToList();
        foreach (var scenario in scenarios)
            Run(scenario);
        if (scenarios.Count == 0 && file.Mistakes.Count == 0)
            Failed.Add(new(file.Name, 1, "This file has no scenario. Each starts with the word \"Scenario:\"."));
    }

    /// <summary>For after all the examples have run.</summary>
    public void RunSlipSteps()
    {
        foreach (var steps in _waiting)
        {
            var problems = steps.Select(step => (step.Site, Problem: ProblemWithSlips(step.Rules, isBrief: true)));
            if (problems.FirstOrDefault(each => each.Problem is not null) is (var site, { } problem))
                Failed.Add(Failure(site, problem));
            else
                Passed++;
        }
    }

    /// <summary>
    /// Null if this file's examples would notice any slip in these rules, or else in all that it loads.
    /// </summary>
    public string? ProblemWithSlips(string? key, bool isBrief = false)
    {
        var sources =
            library.All.Where(source => key is null ? source.IsTriedIn(file.Name) : source.Key == key).ToList();
        if (sources.Count == 0 || sources.Exists(source => !source.IsTriedIn(file.Name)))
            return "This file has no examples for those rules that can run without steps of the team's own.";
        var problems = sources.Select(source => source.Slips(file.Name).Problem(isBrief && source.IsOnlyIn(file.Name)));
        return problems.OfType<string>().ToList() is [_, ..] found ? string.Join('\n', found) : null;
    }

    private static Finding Failure(Site site, string problem) =>
        new(site.File, site.Line, $"{site.Scenario}: {problem}");

    private void Run(WrittenScenario scenario)
    {
        var calls = scenario.Steps.ConvertAll(Bindings.For);
        if (scenario.IsIgnored)
            NotRun.Add(new(file.Name, scenario.Line, $"{scenario.Title}: It was not run, since it is tagged @ignore."));
        else if (calls.IndexOf(null) is >= 0 and var unknown)
            NotRun.Add(Unknown(scenario, scenario.Steps[unknown]));
        else
            Run(scenario, [.. calls.OfType<Action<ScenarioSteps>>()]);
    }

    private Finding Unknown(WrittenScenario scenario, WrittenStep step)
    {
        var cure = Bindings.Know(step.Text)
            ? "Rules are loaded under Given, and checked under Then."
            : "Check its spelling. If it is a step of your team's own, dotnet test runs it.";
        return new(
            file.Name, step.Line, $"{scenario.Title}: It was not run, since \"{step.Text}\" is not known. {cure}");
    }

    private void Run(WrittenScenario scenario, List<Action<ScenarioSteps>> calls)
    {
        List<(Site Site, string? Rules)> putOff = [];
        var site = new Site(file.Name, scenario.Line, scenario.Title);
        var steps = new ScenarioSteps(_place)
        {
            Options = options,
            Operations = operations,
            Library = library,
            PutOffSlips = source => putOff.Add((site, source?.Key)),
        };
        try
        {
            foreach (var (step, call) in scenario.Steps.Zip(calls))
            {
                steps.Site = site = site with { Line = step.Line };
                call(steps);
            }

            site = site with { Line = scenario.Line };
            steps.RequireACheck(hasOwnSteps: false, scenario.Description, file.Feature!.Description);
            if (putOff.Count > 0)
                _waiting.Add(putOff);
            else
                Passed++;
        }
        catch (StepFailedException failure)
        {
            Failed.Add(Failure(site, failure.Message));
        }
    }
}
