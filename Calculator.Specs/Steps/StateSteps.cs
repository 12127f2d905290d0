using System.Text.Json;

namespace Calculator.Specs;

[Binding]
public sealed class StateSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("I have moved my work to a new calculator")]
    public void GivenIHaveMoved() => Move(Calculator.Options);

    [Given("I have moved my work to a calculator that uses a decimal comma")]
    public void GivenIHaveMovedToComma() => Move(new() { DecimalComma = true });

    [Given("I have moved my work to a calculator that shows {int} digits")]
    public void GivenIHaveMovedToDigits(int digits) => Move(new() { Digits = digits });

    [Given("I have moved my work to a calculator whose work limit is {int}")]
    public void GivenIHaveMovedToALimit(int work) => Move(new() { MaxWork = work });

    [Given("I have moved my work to a new calculator as JSON")]
    public void GivenIHaveMovedAsJson()
    {
        World.SavedJson = JsonSerializer.Serialize(Calculator.GetState());
        World.Start(Calculator.Options);
        Calculator.Restore(JsonSerializer.Deserialize<CalculatorState>(World.SavedJson)!);
    }

    [Then("the saved JSON includes {string}")]
    public void ThenTheJsonIncludes(string text) => Expect.Includes(World.SavedJson, text);

    [When("I restore saved work in which {string} is defined by {string}")]
    public void WhenIRestoreADefinition(string name, string text) =>
        World.Attempt(() => Calculator.Restore(new([], null, [], [], [new Definition(name, new FormulaText(text, DecimalComma: false))])));

    [When("I restore saved work in which {string} was saved as {string}")]
    public void WhenIRestoreAVariable(string name, string saved) =>
        World.Attempt(() => Calculator.Restore(new([], null, [], [new Variable(name, Value.Deserialize(saved))], [])));

    // Every value goes through text on the way, as it would into a host's storage.
    private static Value Stored(Value value) => Value.Deserialize(value.Serialize());

    private void Move(CalculatorOptions options)
    {
        var state = Calculator.GetState();
        World.Start(options);
        Calculator.Restore(state with
        {
            History = [.. state.History.Select(entry => entry with { Arguments = [.. entry.Arguments.Select(Stored)], Result = Stored(entry.Result) })],
            Last = state.Last is { } last ? Stored(last).AsNumber() : null,
            LastOther = Stored(state.LastOther),
            Slots = [.. state.Slots.Select(slot => slot with { Value = Stored(slot.Value).AsNumber() })],
            Variables = [.. state.Variables.Select(variable => variable with { Value = Stored(variable.Value) })],
        });
    }
}
