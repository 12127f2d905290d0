namespace Calculator.Specs;

[Binding]
public sealed class ResultSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Then("^the result is ([-+]?[\\d.].*)$")]
    public void ThenTheNumberIs(string number) => World.ShouldBe((Number)World.Result, number);

    [Then("^the result is (true|false)$")]
    public void ThenTheTruthIs(bool truth) => World.Result.AsTruth().ShouldBe(truth);

    [Then("the result is {string}")]
    public void ThenTheTextIs(string text) => World.Result.AsText().ShouldBe(text);

    [Then("the result is shown as {string}")]
    public void ThenItIsShownAs(string text) => World.Result.ToString().ShouldBe(text);

    [Then("the result in the format {word} is {string}")]
    public void ThenItIsFormattedAs(string format, string text) => World.Result.ToString(format).ShouldBe(text);

    [Then("^the result is (exact|approximate)$")]
    public void ThenItIsExact(string kind) => World.Result.IsExact.ShouldBe(kind == "exact");

    [Then("the result has {int} digits")]
    public void ThenItHasDigits(int count) => World.Result.ToString().Count(char.IsAsciiDigit).ShouldBe(count);

    [Then("there is no result")]
    public void ThenThereIsNoResult() => (World.Outcome ?? Value.Nothing).Kind.ShouldBe(ValueKind.Nothing);

    [Then("{string} now gives {string}")]
    public void ThenAFormulaGives(string formula, string shown) => Calculator.Evaluate(formula).ToString().ShouldBe(shown);

    [Then("I am told {string}")]
    public void ThenIAmTold(string words) => World.Error.Message.ShouldContain(words, Case.Sensitive);

    [Then("the mistake is of the kind {string}")]
    public void ThenTheKindIs(string kind) => World.Error.Kind.Spelled().ShouldBe(kind);

    [Then("the mistake is the {string} at column {int}")]
    public void ThenThePlaceIs(string text, int column)
    {
        World.Error.Column.ShouldBe(column);
        World.Typed.Substring(column - 1, World.Error.Length).ShouldBe(text);
    }
}
