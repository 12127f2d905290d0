namespace Calculator.Steps;

/// <summary>The steps that check what rules give. Reqnroll calls them.</summary>
[Binding]
public sealed class ThenSteps(ScenarioContext scenario)
{
    private const string ChecksNothing =
        "This scenario loads rules and checks nothing. Add a step such as: Then the rule total gives 50.78";

    private RulesWorld World => RulesWorld.Of(scenario);

    /// <summary>Checks one rule's value, written as a table cell is.</summary>
    [Then("^the rule ([^\"]+?|\"[^\"]+\") gives( .*|)$")]
    public void ThenTheRuleGives(string rule, string cell) =>
        Report(Check.Gives(World, Column.Bare(rule), cell.Trim(), World.Inputs));

    /// <summary>Checks that a rule fails, with these words in its message.</summary>
    [Then("^the rule (.+?) is refused with [\"'](.+)[\"']$")]
    public void ThenTheRuleIsRefused(string rule, string words) =>
        Report(Check.IsRefused(World, Column.Bare(rule), words, World.Inputs));

    /// <summary>
    /// Checks a table in which a row is a case, and a column names an input or a rule. Reports every wrong row.
    /// </summary>
    [Then("the rules give:")]
    public void ThenTheRulesGive(DataTable table)
    {
        var columns = Column.In(table, World.Rules);
        var problems = table.Rows.Select((row, i) => CheckRow(i + 1, [.. columns.Zip(row.Values)]));
        var wrong = problems.OfType<string>().ToList();
        if (wrong.Count == 0)
            return;
        var rows = table.RowCount == 1 ? "row" : "rows";
        var are = wrong.Count == 1 ? "is" : "are";
        Report($"{wrong.Count} of {table.RowCount} {rows} {are} wrong.\n{string.Join('\n', wrong)}");
    }

    /// <summary>
    /// Checks that the scenario's cases so far have reached every rule, and every branch of each choice.
    /// </summary>
    [Then("every rule and branch has been tried")]
    public void ThenEverythingHasBeenTried()
    {
        if (World.Coverage.Untried is { Count: > 0 } untried)
            Report($"No example has reached:\n{string.Join('\n', untried.Select(what => "  " + what))}");
    }

    /// <summary>A scenario that loads rules and checks nothing would pass whatever they said.</summary>
    [AfterScenario]
    public void RequireACheck()
    {
        if (scenario.ScenarioExecutionStatus == ScenarioExecutionStatus.OK && World.AwaitsCheck)
            Report(ChecksNothing);
    }

    private static void Report(string? problem)
    {
        if (problem is not null)
            throw new ExampleFailedException(problem);
    }

    private static string Heading(int number, List<(Column Column, string Cell)> given)
    {
        var inputs = given.Select(input => $"{input.Column.Name} {(input.Cell.Length == 0 ? "null" : input.Cell)}");
        return given.Count == 0 ? $"Row {number}: " : $"Row {number} ({string.Join(", ", inputs)}): ";
    }

    private string? CheckRow(int number, List<(Column Column, string Cell)> row)
    {
        var given = row.FindAll(cell => cell.Column.IsInput);
        var problems = ProblemsIn(given, expected: row.FindAll(cell => !cell.Column.IsInput));
        if (problems is not [var first, .. var others])
            return null;

        // Only the first wrong rule shows its working, since the others mostly follow from it.
        var firstLines = others.Select(problem => problem.Split('\n')[0]);
        return Heading(number, given) + string.Join("\n  ", [first, .. firstLines]);
    }

    private Func<Input, Value> Reader(string cell) => input => World.Read(cell, input);

    private string[] ProblemsIn(List<(Column Column, string Cell)> given, List<(Column Column, string Cell)> expected)
    {
        try
        {
            var fields = given.Select(each => (each.Column.Name, Reader(each.Cell)));
            var inputs = World.InputsWith(fields);
            var problems = expected.Select(rule => Check.Gives(World, rule.Column.Name, rule.Cell, inputs));
            return [.. problems.OfType<string>()];
        }
        catch (ExampleFailedException unreadable)
        {
            return [unreadable.Message];
        }
    }
}
