namespace Calculator.Specs;

[Binding]
public sealed class GameSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("the calculator plays FizzBuzz")]
    public void GivenFizzBuzz() => Calculator.AddOperation(FizzBuzz.With([]));

    [Given("the calculator plays FizzBuzz with these further rules:")]
    public void GivenMoreRules(DataTable rules) => Calculator.AddOperation(FizzBuzz.With(rules.Rows.Select(rule => (int.Parse(rule["multiples of"]), rule["say"]))));

    [Given("the calculator deals twenty-one")]
    public void GivenTwentyOne() => Array.ForEach([TwentyOne.Hand, TwentyOne.Dealer], operation => Calculator.AddOperation(operation));
}
