using System.Text.Json;

namespace Calculator.Specs;

[Binding]
public sealed class MemorySteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("I have stored the result in slot {int}")]
    public void GivenIHaveStored(int slot) => Calculator.SetSlot(slot);

    [Given("the program has sent {word}:")]
    public void GivenData(string name, string json)
    {
        var state = Calculator.GetState();
        Calculator.Restore(state with { Variables = [.. state.Variables, new Variable(name, JsonSerializer.Deserialize<Value>(json))] });
    }

    [Given("I have forgotten {string}")]
    public void GivenIHaveForgotten(string name) => Calculator.Forget(name);

    [When("I store the result in slot {int}")]
    public void WhenIStore(int slot) => World.Attempt(() => Calculator.SetSlot(slot));

    [When("I look in slot {int}")]
    public void WhenILookInSlot(int slot) => World.Attempt(() => Calculator.GetSlot(slot));

    [When("I ask for the last result")]
    public void WhenIAskForLast() => World.Attempt(() => Calculator.Last);

    [When("I forget {string}")]
    public void WhenIForget(string name) => World.Attempt(() => Calculator.Forget(name));

    [Then("slot {int} holds {}")]
    public void ThenSlotHolds(int slot, string number) => Expect.Number(Calculator.GetSlot(slot), number);

    [Then("the slots in use are {}")]
    public void ThenTheSlotsAre(string list) => Expect.Items(Calculator.GetState().Slots.Select(slot => $"{slot.Index}"), list);

    [Then("the last result is {}")]
    public void ThenLastIs(string number) => Expect.Number(Calculator.Last, number);

    [Then("the variables are:")]
    public void ThenTheVariablesAre(DataTable table) => Expect.Table(table, Calculator.GetState().Variables.Select(variable =>
        new Dictionary<string, string> { ["name"] = variable.Name, ["value"] = variable.Value.ToString() }));
}
