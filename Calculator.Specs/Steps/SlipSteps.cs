using System.Text.Json;

namespace Calculator.Specs;

/// <summary>Mistakes in a program, as opposed to a user's. They throw .NET's own exceptions.</summary>
[Binding]
public sealed class SlipSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [When("^a developer passes null for (a formula|a lambda|an operation's function)$")]
    public void WhenNullIsPassed(string what) => Slip(what switch
    {
        "a formula" => () => Calculator.Evaluate(null!),
        "a lambda" => () => Calculator.AddOperation("empty", (Func<Number, Value>)null!),
        _ => () => _ = new Operation("empty", Arity.Exactly(0), "", "", null!),
    });

    [When("a developer reads saved work whose last result is {string}")]
    public void WhenJsonIsRead(string last) =>
        Slip(() => JsonSerializer.Deserialize<CalculatorState>($$"""{"History":[],"Last":"{{last}}","Slots":[],"Variables":[],"Definitions":[]}"""));

    [Then("the developer is told {string}")]
    public void ThenTheDeveloperIsTold(string words) => Expect.Includes(World.Complaint, words);

    private void Slip(Action slip)
    {
        var error = Should.Throw<Exception>(slip);
        World.Complaint = $"{error.GetType().Name}: {error.Message}";
    }
}
