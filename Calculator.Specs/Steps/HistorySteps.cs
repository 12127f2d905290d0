using System.Globalization;

namespace Calculator.Specs;

[Binding]
public sealed class HistorySteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("^the time is (\\d\\d:\\d\\d)$")]
    public void GivenTheTimeIs(string time) => World.Clock.SetUtcNow(DateTimeOffset.Parse($"2026-05-18T{time}Z", CultureInfo.InvariantCulture));

    [Given("I have reset the history")]
    public void GivenIHaveReset() => Calculator.ResetHistory();

    [Given("I have repeated the last operation {int} time(s)")]
    public void GivenIHaveRepeated(int times)
    {
        for (var i = 0; i < times; i++)
            Expect.That(Calculator.RepeatLast() is not null, "There is nothing to repeat.");
    }

    [Given("I have taken a copy of the history")]
    public void GivenACopy() => World.EarlierHistory = Calculator.History;

    [When("I reset the history")]
    public void WhenIReset() => World.Attempt(Calculator.ResetHistory);

    [When("I repeat the last operation")]
    public void WhenIRepeat() => World.Attempt(() => Calculator.RepeatLast());

    [Then("the history is:")]
    public void ThenTheHistoryIs(DataTable table) => Expect.Table(table, Calculator.History.Select(Row));

    [Then("my copy of the history is:")]
    public void ThenTheCopyIs(DataTable table) => Expect.Table(table, World.EarlierHistory.Select(Row));

    [Then("the history is empty")]
    public void ThenTheHistoryIsEmpty() => ThenTheHistoryHas(0);

    [Then("the history has {int} entry/entries")]
    public void ThenTheHistoryHas(int count) => Expect.Same($"{Calculator.History.Count} in the history", $"{count} in the history");

    private static Dictionary<string, string> Row(HistoryEntry entry) => new()
    {
        ["time"] = entry.Time.ToString("HH:mm", CultureInfo.InvariantCulture),
        ["operation"] = entry.Operation,
        ["arguments"] = string.Join(", ", entry.Arguments),
        ["result"] = entry.Result.ToString(),
    };
}
