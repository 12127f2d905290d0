using System.Text.RegularExpressions;

namespace Calculator.Specs;

[Binding]
public sealed partial class CommandSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    // The real command has the real clock.
    private string Output => Time().Replace(Shell.Latest.Output, "(time)");

    [Given("^I have run `(.+)`$")]
    public void GivenIHaveRun(string command) => Shell.Start(command).Finish("").Status.ShouldBe(0);

    [Given("^the (\\w+) window is running `(.+)`$")]
    public void GivenAWindow(string name, string command) => Shell.Named[name] = Shell.Start(command);

    [Given("the {word} window has answered {string} with {string}")]
    public void GivenAnAnswer(string name, string line, string answer) => Shell.Named[name].Ask(line).ShouldBe(answer);

    [Given("the {word} window has been killed")]
    public void GivenAKill(string name) => Shell.Named[name].Kill();

    [When("^I run `([^`]+)`$")]
    public void WhenIRun(string command) => Shell.Run(command);

    [When("^I pipe this into `(.+)`:$")]
    public void WhenIPipe(string command, string lines) => Shell.Run(command, lines + "\n");

    [When("^I pipe (\\d+) lines of \"(.+)\" and then \"(.+)\" into `(.+)`$")]
    public void WhenIPipeMany(int count, string line, string last, string command) => Shell.Run(command, string.Concat(Enumerable.Repeat(line + "\n", count)) + last);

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
    public void ThenItPrints(string text) => Output.ShouldBe(text.ReplaceLineEndings("\n"), Shell.Latest.Errors);

    [Then("it prints nothing")]
    public void ThenItPrintsNothing() => Output.ShouldBeEmpty();

    [Then("what it prints includes {string}")]
    public void ThenTheOutputIncludes(string text) => Output.ShouldContain(text, Case.Sensitive);

    [Then("what it prints begins:")]
    public void ThenTheOutputBegins(string text) => Output.ShouldStartWith(text.ReplaceLineEndings("\n"), Case.Sensitive);

    [Then("it complains:")]
    public void ThenTheErrorsAre(string text) => Shell.Latest.Errors.ShouldBe(text.ReplaceLineEndings("\n"));

    [Then("it complains that {string}")]
    public void ThenTheErrorsInclude(string text) => Shell.Latest.Errors.ShouldContain(text, Case.Sensitive);

    [Then("it ends without complaint")]
    public void ThenItSucceeds() => (Shell.Latest.Errors, Shell.Latest.Status).ShouldBe(("", 0));

    [Then("it ends with status {int}")]
    public void ThenTheStatusIs(int status) => Shell.Latest.Status.ShouldBe(status, Shell.Latest.Errors);

    [GeneratedRegex(@"\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\dZ?")]
    private static partial Regex Time();
}
