using Calculator.Checking.Claims;

namespace Calculator.Steps;

/// <summary>The steps that give a scenario its rules and inputs. Reqnroll calls them.</summary>
[Binding]
public sealed class GivenSteps(ScenarioContext scenario, FeatureContext feature)
{
    private RulesWorld World => RulesWorld.Of(scenario, feature);

    /// <summary>Loads a rule file from beside the feature file, or else from the test project's folder.</summary>
    [Given(StepPhrases.RulesIn)]
    public void GivenTheRulesIn(string file) => World.Run(steps => steps.LoadFile(file));

    /// <summary>Reads rules from a block of text.</summary>
    [Given(StepPhrases.Rules)]
    public void GivenTheRules(string text) => World.Run(steps => steps.LoadText(text));

    /// <summary>Gives one input, written as a table cell is.</summary>
    [Given(StepPhrases.Input)]
    [When(StepPhrases.Input)]
    [Then(StepPhrases.Input)]
    public void GivenTheInput(string input, string cell) => World.Run(steps => steps.Give(input, cell));

    /// <summary>Gives a list of records, one for each row.</summary>
    [Given(StepPhrases.InputTable)]
    [When(StepPhrases.InputTable)]
    [Then(StepPhrases.InputTable)]
    public void GivenTheInputTable(string input, DataTable table) =>
        World.Run(steps => steps.Give(input, RulesWorld.TableOf(table)));
}
