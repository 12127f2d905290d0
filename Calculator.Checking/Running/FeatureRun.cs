using Calculator.Checking.Features;
using Calculator.Checking.Findings;
using Calculator.Checking.Proofreading;
using Calculator.Checking.Sources;
using Calculator.Rules.Text;

namespace Calculator.Checking.Running;

/// <summary>Runs the scenarios of one feature file.</summary>
internal sealed class FeatureRun(
    FeatureFile file,
    RuleSources sources,
    CalculatorOptions options,
    IList<Operation> operations,
    IEnumerable<string> folders)
{
    private readonly FeaturePlace _place = new(file.Feature?.Name ?? "", file.Feature?.Language ?? Dialects.English, () => folders);

    private readonly SourceFile _source = new(file.Name);

    // Scenarios that pass if there are no slips, each with its steps that say so.
    private readonly List<(string Title, List<SlipStep> Steps)> _waiting = [];

    public FileFlaws Flaws { get; } = new(file);
    public int Passed { get; private set; }
    public List<Finding> Failed { get; } = [];
    public List<Finding> NotRun { get; } = [];

    public void RunExamples()
    {
        if (Flaws.Mistakes.Count > 0)
            return;
        file.Scenarios.ForEach(Run);
        if (file.Scenarios.Count == 0)
            Failed.Add(new(file.Name, 1, "This file has no scenario. Each starts with the word \"Scenario:\"."));
    }

    /// <summary>For after all the examples have run.</summary>
    public void RunSlipSteps(SlipSearches searches)
    {
        foreach (var (title, steps) in _waiting)
        {
            var problems = steps.Select(step => (step.Place, Problem: ProblemWithSlips(step.Rules, searches, isBrief: true)));
            if (problems.FirstOrDefault(each => each.Problem is not null) is (var place, { } problem))
                Failed.Add(Finding.At(place, $"{title}: {problem}"));
            else
                Passed++;
        }
    }

    /// <summary>Null if this file's examples would notice any slip in these rules, or else in all that it loads.</summary>
    public string? ProblemWithSlips(RuleSource? rules, SlipSearches searches, bool isBrief = false)
    {
        var asked = sources.All.Where(source => rules is null ? source.IsTriedIn(file.Name) : source.Key == rules.Key).ToList();
        if (asked.Count == 0 || asked.Exists(source => !source.IsTriedIn(file.Name)))
            return "This file has no examples for those rules that can run without steps of the team's own.";

        var problems = asked.Select(source => searches.In(source, file.Name).Problem(isBrief && source.IsOnlyIn(file.Name)));
        return problems.OfType<string>().ToList() is [_, ..] found ? string.Join('\n', found) : null;
    }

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
        var cure = step.Text switch
        {
            _ when Bindings.Know(step.Text) => "Rules are loaded under Given, and checked under Then.",
            _ when Bindings.Know(step.Text.Replace('\u00A0', ' ')) => "It has a no-break space, as pasted text may. Type its blanks again.",
            _ => "Check its spelling. If it is a step of your team's own, dotnet test runs it.",
        };
        return new(file.Name, step.Line, $"{scenario.Title}: It was not run, since \"{step.Text}\" is not known. {cure}");
    }

    private void Run(WrittenScenario scenario, List<Action<ScenarioSteps>> calls)
    {
        List<SlipStep> putOff = [];
        var start = new FilePlace(_source, scenario.Line);
        var place = start;
        var steps = new ScenarioSteps(_place)
        {
            Options = options,
            Operations = operations,
            Sources = sources,
            Scenario = scenario,
            PutOffSlips = rules => putOff.Add(new SlipStep(place, rules)),
        };
        try
        {
            foreach (var (step, call) in scenario.Steps.Zip(calls))
            {
                place = start with { Line = step.Line };
                steps.RunningStep = place;
                call(steps);
            }

            place = start;
            steps.RequireACheck(hasOwnSteps: false);
            if (putOff.Count > 0)
                _waiting.Add((scenario.Title, putOff));
            else
                Passed++;
        }
        catch (StepFailedException failure)
        {
            Failed.Add(Finding.At(place, $"{scenario.Title}: {failure.Message}"));
        }
    }

    /// <summary>A step that says that any slip would be noticed, and the rules that its scenario had loaded.</summary>
    private sealed record SlipStep(FilePlace Place, RuleSource? Rules);
}
