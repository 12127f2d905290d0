namespace Calculator.Specs;

[Binding]
public sealed class OperationSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("a developer has added {string}")]
    public void GivenAnOperation(string sample) => DevelopersOperations.Add(Calculator, sample, sample, replace: false);

    [Given("a developer has replaced {string} with {string}")]
    public void GivenAReplacement(string name, string sample) => DevelopersOperations.Add(Calculator, sample, name, replace: true);

    [Given("a developer has added an operation \"meddle\" that tries to {}")]
    public void GivenAMeddler(string meddling) => DevelopersOperations.AddMeddler(Calculator, meddling);

    [Given("a developer has added an operation {string} that counts its calls")]
    public void GivenACounter(string name) => Calculator.AddOperation(name, x =>
    {
        World.Calls++;
        return x;
    });

    [Given("the calculator has the business operations")]
    public void GivenBusinessOperations() => BusinessOperations.All.ToList().ForEach(operation => Calculator.AddOperation(operation));

    [When("a developer adds {string} under the name {string}")]
    public void WhenAddedAs(string sample, string name) => World.Attempt(() => DevelopersOperations.Add(Calculator, sample, name, replace: false));

    [When("a developer describes an operation that takes from {int} to {int} arguments")]
    public void WhenAnArityIsMade(int least, int most) => World.Attempt(() => Arity.Between(least, most).ToString());

    [Then("it was called at most {int} times")]
    public void ThenTheCallsAreFew(int most) => Expect.That(World.Calls > 0 && World.Calls <= most, $"It was called {World.Calls} times.");

    [Then("the operations are {}")]
    public void ThenTheOperationsAre(string names) => Expect.Items(Calculator.OperationNames, names);

    [Then("the on-demand operations are {}")]
    public void ThenTheOnDemandOperationsAre(string names) => Expect.Items(Calculator.Operations.Where(operation => operation.OnDemand).Select(operation => operation.Name), names);

    [Then("the operations include {}")]
    public void ThenTheOperationsInclude(string names) => Expect.Items(World.List(names).Intersect(Calculator.OperationNames), names);

    [Then("{string} is described as {string}, with the example {string}")]
    public void ThenItIsDescribed(string name, string description, string example)
    {
        var operation = Calculator.GetOperation(name);
        Expect.Same((operation.Description, operation.Example), (description, example));
    }

    [Then("every operation has a description, and an example that works")]
    public void ThenEveryOperationExplainsItself()
    {
        Calculator.Operations.ShouldNotBeEmpty();
        foreach (var operation in Calculator.Operations)
        {
            operation.Description.ShouldEndWith(".");
            operation.Example.ShouldContain(operation.Name + "(");
            var result = Calculator.Evaluate(operation.Example);
            (result.GetData<Plot>() is not null || result.AsTruth()).ShouldBeTrue(operation.Example);
        }
    }
}
