namespace Calculator.Specs;

[Binding]
public sealed class ResultSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Then("^the result is ([-+]?\\p{Sc}?[\\d.].*)$")]
    public void ThenTheNumberIs(string number) => Expect.Number(World.Result, number);

    [Then("^the result is (true|false)$")]
    public void ThenTheTruthIs(bool truth) => Expect.Same(World.Result, truth);

    [Then("the result is {string}")]
    public void ThenTheTextIs(string text) => Expect.Text(World.Result.AsText(), text);

    [Then("the result is shown as {string}")]
    public void ThenItIsShownAs(string text) => Expect.Text(World.Result.ToString(), text);

    [Then("the result in the format {word} is {string}")]
    public void ThenItIsFormattedAs(string format, string text) => Expect.Text(World.Result.ToString(format), text);

    [Then("^the result is (exact|approximate)$")]
    public void ThenItIsExact(string kind) => Expect.Same(World.Result.IsExact ? "exact" : "approximate", kind);

    [Then("the result has {int} digits")]
    public void ThenItHasDigits(int count) => Expect.Same(World.Result.ToString().Count(char.IsAsciiDigit), count);

    [Then("there is no result")]
    public void ThenThereIsNoResult() => Expect.That((World.Outcome ?? Value.Nothing).Kind == ValueKind.Nothing, $"There is a result: {World.Outcome}");

    [Then("{string} now gives {string}")]
    public void ThenAFormulaGives(string formula, string shown) => Expect.Shown(Calculator.Evaluate(formula), shown);

    [Then("I am told {string}")]
    public void ThenIAmTold(string words) => Expect.Includes(World.Error.Message, words);

    [Then("the whole message is:")]
    public void ThenTheMessageIs(string text) => Expect.Text(World.Error.Message, text);

    [Then("the mistake is of the kind {string}")]
    public void ThenTheKindIs(string kind) => Expect.Text(World.Error.Kind.Spelled(), kind);

    [Then("the mistake is the {string} at column {int}")]
    public void ThenThePlaceIs(string text, int column)
    {
        Expect.Same(World.Error.Column, column);
        Expect.Text(World.Typed.Substring(column - 1, World.Error.Length), text);
    }
}
