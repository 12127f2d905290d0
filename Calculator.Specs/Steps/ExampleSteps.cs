namespace Calculator.Specs;

[Binding]
public sealed class ExampleSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("the calculator plays FizzBuzz")]
    public void GivenFizzBuzz() => Calculator.AddOperation(FizzBuzz.With([]));

    [Given("the calculator plays FizzBuzz with these further rules:")]
    public void GivenMoreRules(DataTable rules) => Calculator.AddOperation(FizzBuzz.With(rules.Rows.Select(rule => (int.Parse(rule["multiples of"]), rule["say"]))));

    [Given("the calculator deals twenty-one")]
    public void GivenTwentyOne() => Array.ForEach([TwentyOne.Hand, TwentyOne.Dealer], operation => Calculator.AddOperation(operation));

    [Given("the calculator knows complex numbers")]
    public void GivenComplexNumbers() => Calculator.AddOperation(Complex.Operation);

    [Given("the calculator knows circles")]
    public void GivenCircles() => Calculator.AddOperation(Circle.Operation);

    [When("I perform {string} on the results of {}")]
    public void WhenIPerformOnResults(string operation, string formulas) =>
        World.Attempt(() => Calculator.Perform(operation, [.. World.Values(formulas).Select(formula => Calculator.Evaluate(formula.ToString()))]));

    [When("I save the result")]
    public void WhenISave() => World.Attempt(() => Calculator.History[^1].Result.Serialize());
}
