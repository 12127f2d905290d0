namespace Calculator.Specs;

[Binding]
public sealed class SetupSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    [Given("a calculator")]
    public void GivenACalculator() => World.Start(new());

    [Given("a calculator that shows {int} digit(s)")]
    public void GivenDigits(int digits) => World.Start(new() { Digits = digits });

    [Given("a calculator that uses a decimal comma")]
    public void GivenDecimalComma() => World.Start(new() { DecimalComma = true });

    [Given("a strict calculator")]
    public void GivenStrict() => World.Start(new() { Strict = true });

    [Given("a calculator that keeps {int} history entries")]
    public void GivenHistoryLimit(int count) => World.Start(new() { HistoryLimit = count });

    [Given("a calculator with no operations")]
    public void GivenNoOperations() => World.Start(new(), []);

    [Given("^a calculator with only (.+)$")]
    public void GivenChosenOperations(string names) => World.Start(new(), World.List(names).Select(new ExtensibleCalculator().GetOperation));

    [Given("^a calculator whose (length|nesting|size|work) limit is (\\d+)$")]
    public void GivenLimit(string limit, int most) => World.Start(limit switch
    {
        "length" => new() { MaxFormulaLength = most },
        "nesting" => new() { MaxNesting = most },
        "size" => new() { MaxNumberDigits = most },
        _ => new() { MaxWork = most },
    });

    [When("I ask for a calculator with only {}")]
    public void WhenIAskForOperations(string names) => World.Attempt(() => GivenChosenOperations(names));

    [When("I ask for a calculator that shows {int} digits")]
    public void WhenIAskForDigits(int digits) => World.Attempt(() => World.Start(new() { Digits = digits }));
}
