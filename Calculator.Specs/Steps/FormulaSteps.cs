namespace Calculator.Specs;

[Binding]
public sealed class FormulaSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("the formula {string} of {}")]
    public void GivenAFormula(string text, string parameters) => World.Formula = Formula.Parse(World.Typed = text, World.List(parameters));

    [Given("the formula {string}, with the calculator's operations, of {}")]
    public void GivenAFormulaWithOperations(string text, string parameters) =>
        World.Formula = Formula.Parse(World.Typed = text, World.List(parameters), Calculator.Options, Calculator.Operations);

    [When("I check the formula {string} of {}")]
    public void WhenICheck(string text, string parameters) =>
        World.Attempt(() => World.Formula = Formula.TryParse(World.Typed = text, World.List(parameters), out var formula, out var error) ? formula : throw error);

    [When("I evaluate it with {}")]
    public void WhenIEvaluate(string arguments) => World.Attempt(() => World.Formula.Evaluate(World.Values(arguments)));

    [When("I evaluate it by name:")]
    public void WhenIEvaluateByName(DataTable table) =>
        World.Attempt(() => World.Formula.Evaluate(table.Rows.ToDictionary(row => row["name"], row => World.Item(row["value"]))));

    [Then("the formula needs {}")]
    public void ThenItNeeds(string names) => Expect.Items(World.Formula.NeededNames, names);

    [Then("the text {string} needs {}")]
    public static void ThenTheTextNeeds(string text, string names) => Expect.Items(Formula.NamesIn(text), names);
}
