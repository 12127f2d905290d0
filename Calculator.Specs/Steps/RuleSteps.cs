namespace Calculator.Specs;

/// <summary>Steps about rule files themselves. Those that check what rules give come from Calculator.Steps.</summary>
[Binding]
public sealed class RuleSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    private readonly RulesWorld _rules = RulesWorld.Of(scenario);

    [Given("the rules may use a developer's {string}")]
    public void GivenAnOperation(string sample) => _rules.Operations.Add(DevelopersOperations.Described(sample));

    [Given("the rules use a decimal comma")]
    public void GivenADecimalComma() => _rules.Options = new() { DecimalComma = true };

    [When("I check these rules:")]
    public void WhenICheck(string text) => World.Mistakes = RuleSet.TryParse(text, out _, out var mistakes) ? [] : mistakes;

    [Given("the rules in my file {string}")]
    public void GivenMyRules(string name) => new GivenSteps(Scenario, Scenario.ScenarioContainer.Resolve<FeatureContext>()).GivenTheRulesIn(Shell.PathOf(name));

    [When("I check my file {string}")]
    public void WhenICheckMyFile(string name) => World.Mistakes = RuleSet.TryLoad(Shell.PathOf(name), out _, out var mistakes) ? [] : mistakes;

    [Then("the gaps are:")]
    public void ThenTheGapsAre(string text) => Expect.Text(string.Join('\n', _rules.Rules.FindGaps().Select(gap => gap.Message)), text);

    [Then("the warnings are:")]
    public void ThenTheWarningsAre(string text) => Expect.Text(string.Join('\n', _rules.Rules.Warnings.Select(warning => $"Line {warning.Line}: {warning.Message}")), text);

    [When("I ask for all the rules")]
    public void WhenIAskForAll() => World.Attempt(() => _rules.Rules.Evaluate(_rules.Inputs));

    [When("I ask for the rule {string}")]
    public void WhenIAskForOne(string rule) => World.Attempt(() => _rules.Rules.Evaluate(rule, _rules.Inputs));

    [When("^a program sends the order (\\{.*\\}) and asks for (\\w+)$")]
    public void WhenAnOrderIsSent(string json, string rule) =>
        World.Attempt(() => _rules.Rules.Evaluate(rule, TableCell.Read(json)));

    [When("a program loads {string} and asks for all the rules")]
    public void WhenAFileIsLoaded(string name) => World.Attempt(() => RuleSet.Load(Shell.PathOf(name)).Evaluate(Value.Nothing));

    [When("^a cell( with a decimal comma|) says `(.*)`$")]
    public void WhenACellIsRead(string comma, string cell) => World.Attempt(() => comma == "" ? TableCell.Read(cell) : TableCell.Read(cell, decimalComma: true));

    [Then("the mistake is in the rule {string}, on line {int} at column {int}")]
    public void ThenThePlaceIs(string rule, int line, int column) => Expect.Same((World.Error.FormulaName, World.Error.Line, World.Error.Column), (rule, line, column));

    [Then("the mistakes are:")]
    public void ThenTheMistakesAre(DataTable table) => Expect.Table(table, World.Mistakes.Select((mistake, i) => new Dictionary<string, string>
    {
        ["file"] = $"{mistake.FileName}",
        ["line"] = $"{mistake.Line}",
        ["column"] = $"{mistake.Column}",
        ["saying"] = i < table.RowCount && mistake.Message.Contains(table.Rows[i]["saying"], StringComparison.Ordinal) ? table.Rows[i]["saying"] : mistake.Message,
    }));

    [Then("the rules take {} and give {}")]
    public void ThenTheNamesAre(string inputs, string names)
    {
        Expect.Items(_rules.Rules.Inputs, inputs);
        Expect.Items(_rules.Rules.Names, names);
    }

    [Then("the working of {} is:")]
    public void ThenTheWorkingIs(string rules, string text) => Expect.Text(Working.Describe(_rules.Rules.Explain(World.List(rules), _rules.Inputs)), text);

    [Then("in the working of {word}, the formula becomes {string}")]
    public void ThenTheValuesArePutIn(string rule, string text) => Expect.Text(_rules.Rules.Explain(rule, _rules.Inputs).WithValues, text);

    [Then("the examples have not yet reached:")]
    public void ThenSomeAreUntried(string text) => Expect.Text(Failure(steps => steps.ThenEverythingHasBeenTried()), $"No example has reached:\n{Indented(text)}");

    [When("a table of examples says:")]
    public void WhenATableIsChecked(DataTable table) => World.Complaint = Failure(steps => steps.ThenTheRulesGive(table));

    [When("an example says that the rule {word} gives {}")]
    public void WhenAValueIsChecked(string rule, string cell) => World.Complaint = Failure(steps => steps.ThenTheRuleGives(rule, cell));

    [When("an example says that the rule {word} is refused with {string}")]
    public void WhenARefusalIsChecked(string rule, string words) => World.Complaint = Failure(steps => steps.ThenTheRuleIsRefused(rule, words));

    [When("an example says that the rule {word} gives:")]
    public void WhenRecordsAreChecked(string rule, DataTable table) => World.Complaint = Failure(steps => steps.ThenTheRuleGivesTable(rule, table));

    [Then("the rules give the cases in my file {string}")]
    public void ThenMyCasesHold(string name) => new ThenSteps(Scenario).ThenTheRulesGiveTheCasesIn(Shell.PathOf(name));

    [When("an example says that the rules have no warnings")]
    public void WhenWarningsAreChecked() => World.Complaint = Failure(steps => steps.ThenTheRulesHaveNoWarnings());

    [When("an example ends here")]
    public void WhenNothingIsChecked()
    {
        World.Complaint = Failure(steps => steps.RequireACheck());

        // A team's step that asks for the rules counts as a check. Without one, this scenario would itself fail at its end.
        _ = _rules.Rules;
    }

    [Then("the example fails, saying:")]
    public void ThenItFails(string text) => Expect.Text(World.Complaint, text);

    [Then("the example fails with {string}")]
    public void ThenItFailsWith(string words) => Expect.Includes(World.Complaint, words);

    private static string Indented(string text) => "  " + text.ReplaceLineEndings("\n  ");

    private string Failure(Action<ThenSteps> step)
    {
        try
        {
            step(new ThenSteps(Scenario));
            return "(the example passes)";
        }
        catch (ExampleFailedException failure)
        {
            failure.StackTrace.ShouldBeEmpty();
            return failure.Message;
        }
    }
}
