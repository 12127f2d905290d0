using System.Text.RegularExpressions;

namespace Calculator.Specs;

[Binding]
public sealed partial class CommandSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    // The real command has the real clock.
    private string Output => Time().Replace(Shell.Latest.Output, "(time)");

    private string Ending => $"It ended with status {Shell.Latest.Status}. {Shell.Latest.Errors}";

    [BeforeScenario("launched", Order = int.MaxValue)]
    public void LaunchEachCommand() => Shell.AlwaysLaunches = true;

    [Given("^I have run `(.+)`$")]
    public void GivenIHaveRun(string command)
    {
        Shell.Run(command);
        Expect.That(Shell.Latest.Status == 0, Ending);
    }

    [Given("^the (\\w+) window is running `(.+)`$")]
    public void GivenAWindow(string name, string command) => Shell.Named[name] = Shell.Start(command);

    [Given("the {word} window has answered {string} with {string}")]
    public void GivenAnAnswer(string name, string line, string answer) => Expect.Text(Shell.Named[name].Ask(line), answer);

    [Given("the {word} window has been killed")]
    public void GivenAKill(string name) => Shell.Named[name].Kill();

    [When("^I run `([^`]+)`$")]
    public void WhenIRun(string command) => Shell.Run(command);

    [When("^I pipe this into `(.+)`:$")]
    public void WhenIPipe(string command, string lines) => Shell.Run(command, lines + "\n");

    [When("^I pipe (\\d+) lines of \"(.+)\" and then \"(.+)\" into `(.+)`$")]
    public void WhenIPipeMany(int count, string line, string last, string command) => Shell.Launch(command, string.Concat(Enumerable.Repeat(line + "\n", count)) + last);

    [When("^I pipe \"(.+)\" into `(.+)` without end, and stop reading after one answer$")]
    public void WhenIFlood(string line, string command) => Shell.Latest = Shell.Start(command).FloodAndReadOneLine(line);

    [When("^I type this at the prompt of `(.+)`:$")]
    public void WhenIType(string command, string lines)
    {
        if (!OperatingSystem.IsLinux() || !File.Exists("/usr/bin/script"))
            Assert.Ignore("A terminal is made with the script program of Linux.");
        Shell.Latest = Shell.StartInTerminal(command).Finish(lines + "\n");
    }

    [When("I write {string} to the {word} window and wait")]
    public void WhenIAsk(string line, string name) => Shell.Latest = new Ending(Shell.Named[name].Ask(line), "", 0);

    [Then("it prints {string}")]
    [Then("it prints:")]
    public void ThenItPrints(string text) => Expect.Text(Output.Length > 0 ? Output : Shell.Latest.Errors.Length > 0 ? $"nothing, and complains: {Shell.Latest.Errors}" : "", text);

    [Then("it prints nothing")]
    public void ThenItPrintsNothing() => Expect.Text(Output, "");

    [Then("what it prints includes {string}")]
    public void ThenTheOutputIncludes(string text) => Expect.Includes(Output, text);

    [Then("what it prints begins:")]
    public void ThenTheOutputBegins(string text) => Expect.Text(Output[..Math.Min(Output.Length, text.ReplaceLineEndings("\n").Length)], text);

    [Then("it complains:")]
    public void ThenTheErrorsAre(string text) => Expect.Text(Shell.Latest.Errors, text);

    [Then("it complains that {string}")]
    public void ThenTheErrorsInclude(string text) => Expect.Includes(Shell.Latest.Errors, text);

    [Then("it ends without complaint")]
    public void ThenItSucceeds() => Expect.That(Shell.Latest is { Errors: "", Status: 0 }, Ending);

    [Then("it ends with status {int}")]
    public void ThenTheStatusIs(int status) => Expect.That(Shell.Latest.Status == status, Ending);

    [GeneratedRegex(@"\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\dZ?")]
    private static partial Regex Time();
}
