namespace Calculator.Specs;

[Binding]
public sealed class PlotSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    private Plot Plot => World.Result.GetData<Plot>().ShouldNotBeNull();

    [Then("the chart is:")]
    public void ThenTheChartIs(string chart) => World.Result.AsText().ShouldBe(chart.ReplaceLineEndings("\n"));

    [Then("the chart is {int} columns wide")]
    public void ThenItIsWide(int width) => World.Result.AsText().Split('\n').Max(line => line.Length).ShouldBe(width);

    [Then("the curve is in {int} piece(s)")]
    public void ThenItHasPieces(int count) => Plot.Runs.Count.ShouldBe(count);

    [Then("^the (horizontal|vertical) axis runs from (\\S+) to (\\S+)$")]
    public void ThenTheAxisIs(string which, string low, string high)
    {
        var axis = which == "horizontal" ? Plot.X : Plot.Y;
        World.ShouldBe(axis.Low, low);
        World.ShouldBe(axis.High, high);
    }

    [Then("the plot is titled {string}")]
    public void ThenTheTitleIs(string title) => Plot.Title.ShouldBe(title);
}
