namespace Calculator.Specs;

[Binding]
public sealed class CalculationSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("I have entered {string}")]
    public void GivenIHaveEntered(string formula) => Calculator.Evaluate(formula);

    [Given("I have entered:")]
    public void GivenIHaveEnteredLines(string lines) => Array.ForEach(lines.Split('\n'), line => Calculator.Evaluate(line));

    [Given("I have performed {string} with {}")]
    public void GivenIHavePerformed(string operation, string arguments) => Calculator.Perform(operation, World.Values(arguments));

    [Given("I have tried {string} in vain")]
    public void GivenIHaveTried(string formula) => Expect.That(!Calculator.TryEvaluate(formula, out var result, out _), $"There was no mistake. The result was {result}.");

    [When("I enter {string}")]
    public void WhenIEnter(string formula) => World.Enter(formula);

    [When("I enter {string} {int} times over, then {string}")]
    public void WhenIEnterALongFormula(string piece, int count, string end) => World.Enter(string.Concat(Enumerable.Repeat(piece, count)) + end);

    [When("I enter {string} and cancel it")]
    public void WhenICancel(string formula)
    {
        // The cancellation comes from inside, so that it arrives part-way whatever the machine's speed.
        using var cancellation = new CancellationTokenSource();
        Calculator.AddOperation("cancel", x =>
        {
            cancellation.Cancel();
            return x;
        });
        World.WasCancelled = Should.Throw<OperationCanceledException>(() => Calculator.Evaluate($"if(true, cancel(0) + {formula}, 0)", cancellation.Token))
            .CancellationToken == cancellation.Token;
    }

    [When("I add {}")]
    public void WhenIAdd(string arguments) => World.Attempt(() => Calculator.Add(World.Values(arguments)));

    [When("I subtract {}")]
    public void WhenISubtract(string arguments) => World.Attempt(() => Calculator.Subtract(World.Values(arguments)));

    [When("I multiply {}")]
    public void WhenIMultiply(string arguments) => World.Attempt(() => Calculator.Multiply(World.Values(arguments)));

    [When("I divide {}")]
    public void WhenIDivide(string arguments) => World.Attempt(() => Calculator.Divide(World.Values(arguments)));

    [When("I perform {string} with {}")]
    public void WhenIPerform(string operation, string arguments) => World.Attempt(() => Calculator.Perform(operation, World.Values(arguments)));

    [When("I perform {string} on the numbers from 1 to {int}")]
    public void WhenIPerformOnMany(string operation, int count) =>
        World.Attempt(() => Calculator.Perform(operation, [.. Enumerable.Range(1, count).Select(n => (Value)n)]));

    [When("I perform {string} on a text of {int} zeros")]
    public void WhenIPerformOnALongText(string operation, int count) => World.Attempt(() => Calculator.Perform(operation, new string('0', count)));

    [When("I use {string} on its own with {}")]
    public void WhenIInvoke(string operation, string arguments) => World.Attempt(() => Calculator.GetOperation(operation).Invoke(World.Values(arguments)));

    [Then("the calculation is cancelled")]
    public void ThenItIsCancelled() => Expect.That(World.WasCancelled, "The calculation was not cancelled.");
}
