using Reqnroll.Bindings.Reflection;

namespace Calculator.Steps;

/// <summary>The steps that check what rules give. Reqnroll calls them.</summary>
[Binding]
public sealed class ThenSteps(ScenarioContext scenario)
{
    private RulesWorld World => RulesWorld.Of(scenario);

    /// <summary>Checks one rule's value, written as a table cell is.</summary>
    [Then(StepPhrases.Gives)]
    public void ThenTheRuleGives(string rule, string cell) => World.Run(steps => steps.RequireValue(rule, cell));

    /// <summary>Checks a rule that gives a list of records, with a row for each.</summary>
    [Then(StepPhrases.GivesTable)]
    public void ThenTheRuleGivesTable(string rule, DataTable table) =>
        World.Run(steps => steps.RequireValue(rule, RulesWorld.TableOf(table)));

    /// <summary>Checks that a rule fails, with these words in its message.</summary>
    [Then(StepPhrases.IsRefused)]
    public void ThenTheRuleIsRefused(string rule, string words) =>
        World.Run(steps => steps.RequireRefusal(rule, words));

    /// <summary>
    /// Checks a table in which a row is a case, and a column names an input or a rule. Reports every wrong row.
    /// </summary>
    [Then(StepPhrases.RulesGive)]
    public void ThenTheRulesGive(DataTable table) => World.Run(steps => steps.RequireCases(RulesWorld.TableOf(table)));

    /// <summary>The same for a CSV file.</summary>
    [Then(StepPhrases.CasesIn)]
    public void ThenTheRulesGiveTheCasesIn(string file) => World.Run(steps => steps.RequireCases(file));

    /// <summary>Checks that the scenario's cases so far have reached every rule, branch and row.</summary>
    [Then(StepPhrases.AllTried)]
    public void ThenEverythingHasBeenTried() => World.Run(steps => steps.RequireAllTried());

    /// <summary>Checks that each table has a row for every value that can reach it.</summary>
    [Then(StepPhrases.NoGaps)]
    public void ThenTheTablesHaveNoGaps() => World.Run(steps => steps.RequireNoGaps());

    /// <summary>Checks that nothing in the rules can only fail, or can never hold.</summary>
    [Then(StepPhrases.NoWarnings)]
    public void ThenTheRulesHaveNoWarnings() => World.Run(steps => steps.RequireNoWarnings());

    /// <summary>Checks that the feature file's examples together would notice any slip in the rules.</summary>
    [Then(StepPhrases.NoSlips)]
    public void ThenAnySlipWouldBeNoticed() => World.Run(steps => steps.RequireNoSlips());

    /// <summary>A step of the team's own may check things that these steps know nothing of.</summary>
    [AfterStep]
    public void CountOwnSteps()
    {
        var binding = scenario.StepContext.StepInfo.BindingMatch?.StepBinding?.Method.Type as RuntimeBindingType;
        if (binding?.Type.Assembly == typeof(ThenSteps).Assembly)
            World.HasStepsForRules = true;
        else
            World.HasOwnSteps = true;
    }

    /// <summary>A scenario that checks nothing, or less than its file seems to say, would pass whatever the rules said.</summary>
    [AfterScenario]
    public void RequireACheck()
    {
        if (scenario.ScenarioExecutionStatus != ScenarioExecutionStatus.OK)
            return;

        // The files of a team's other scenarios are its own affair.
        var isProofread = World.Feature.IsFound && (World.HasStepsForRules || !World.HasOwnSteps);
        if (isProofread && World.Feature.Mistakes.Count > 0)
            throw new ExampleFailedException(string.Join('\n', World.Feature.Mistakes));

        var feature = scenario.ScenarioContainer.Resolve<FeatureContext>().FeatureInfo;
        string?[] descriptions = isProofread ? [] : [scenario.ScenarioInfo.Description, feature.Description];
        World.Run(steps => steps.RequireACheck(World.HasOwnSteps, descriptions));
    }
}
