namespace Calculator.Specs;

[Binding]
public sealed class PlotSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    private Plot Plot => World.Result.GetData<Plot>() ?? throw new ShouldAssertException($"The result is no plot, but {World.Result}.");

    [Then("the chart is:")]
    public void ThenTheChartIs(string chart) => Expect.Text(World.Result.AsText(), chart);

    [Then("the chart is {int} columns wide")]
    public void ThenItIsWide(int width) => Expect.Same(World.Result.AsText().Split('\n').Max(line => line.Length), width);

    [Then("the curve is in {int} piece(s)")]
    public void ThenItHasPieces(int count) => Expect.Same(Plot.Runs.Count, count);

    [Then("^the (horizontal|vertical) axis runs from (\\S+) to (\\S+)$")]
    public void ThenTheAxisIs(string which, string low, string high)
    {
        var axis = which == "horizontal" ? Plot.X : Plot.Y;
        Expect.Number(axis.Low, low);
        Expect.Number(axis.High, high);
    }

    [Then("the plot is titled {string}")]
    public void ThenTheTitleIs(string title) => Expect.Text(Plot.Title, title);
}
