using Gherkin.Ast;
using Reqnroll.Bindings;

namespace Calculator.Specs;

/// <summary>How far a running scenario has come in its feature file.</summary>
public sealed class Place(FeatureFile file, Scenario scenario, Background[] backgrounds)
{
    private int _stepsBegun;

    public void BeginStep() => _stepsBegun++;

    public string Describe(StepInfo? running, string problem)
    {
        if (running is null)
            return file.At(scenario.Location.Line, problem);
        var step = Proofreader.Steps(scenario, backgrounds)[_stepsBegun - 1].Step;
        return file.At(step.Location.Line, $"{step.Keyword}{running.Text}\n{problem}");
    }
}
