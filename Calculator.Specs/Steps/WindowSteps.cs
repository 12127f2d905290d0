using Microsoft.Data.Sqlite;

namespace Calculator.Specs;

[Binding]
public sealed class WindowSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    private Window Window => World.Window ?? throw new ShouldAssertException("No window is showing the prompt.");

    [Given("^a window of (\\d+) rows shows the prompt of `(.+)`$")]
    public void GivenAWindow(int rows, string command) => World.Window = new Window(Shell, rows, command);

    [Given("the prompt has taken {string}")]
    [When("the prompt takes {string}")]
    public void WhenALineIsEntered(string line)
    {
        WhenIType(line);
        Window.Press("Enter");
        Window.WaitUntil(text => text.EndsWith("\n>", StringComparison.Ordinal));
    }

    [Given("another program is holding {string}")]
    public void GivenALock(string name)
    {
        var connection = new SqliteConnection($"Data Source={Shell.PathOf(name)};Pooling=false");
        World.Lock = connection;
        connection.Open();
        using var hold = new SqliteCommand("BEGIN EXCLUSIVE", connection);
        hold.ExecuteNonQuery();
    }

    [When("the other program lets go")]
    public void WhenTheLockEnds() => World.Lock?.Dispose();

    [When("I type {string}")]
    public void WhenIType(string text)
    {
        Window.Type(text);
        Window.WaitUntil(shown => shown.Split('\n').Last(row => row.StartsWith('>')).TrimEnd().EndsWith(text, StringComparison.Ordinal));
    }

    [When("I paste {string}, a tab and {string}")]
    public void WhenIPaste(string before, string after) => Window.Type($"{before}\t{after}");

    [When("I paste these lines:")]
    public void WhenIPasteLines(string lines) => Window.Paste(lines + "\n");

    [When("I press {}")]
    public void WhenIPress(string keys) => Array.ForEach(World.List(keys), Window.Press);

    [Then("the window shows {string}")]
    public void ThenItShows(string words) => Window.WaitUntil(text => text.Contains(words, StringComparison.Ordinal));

    [Then("the window's last row is {string}")]
    public void ThenItEndsWith(string row) => Window.WaitUntil(text => text.Split('\n')[^1] == row);
}
