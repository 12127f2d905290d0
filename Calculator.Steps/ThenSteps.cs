namespace Calculator.Steps;

/// <summary>The steps that check what rules give. Reqnroll calls them.</summary>
[Binding]
public sealed class ThenSteps(ScenarioContext scenario)
{
    private RulesWorld World => RulesWorld.Of(scenario);

    /// <summary>Checks one rule's value, written as a table cell is.</summary>
    [Then("^the rule ([^\"]+?|\"[^\"]+\") gives( .*|)$")]
    public void ThenTheRuleGives(string rule, string cell) => Report(Check.Gives(World, Column.Bare(rule), cell.Trim(), World.Inputs));

    /// <summary>Checks that a rule fails, with these words in its message.</summary>
    [Then("^the rule (.+?) is refused with [\"'](.+)[\"']$")]
    public void ThenTheRuleIsRefused(string rule, string words) => Report(Check.IsRefused(World, Column.Bare(rule), words, World.Inputs));

    /// <summary>Checks a table in which a row is a case, and a column names an input or a rule. Reports every wrong row.</summary>
    [Then("the rules give:")]
    public void ThenTheRulesGive(DataTable table)
    {
        var columns = Column.In(table, World.Rules);
        var wrong = table.Rows.Select((row, i) => CheckRow(i + 1, [.. columns.Zip(row.Values)])).OfType<string>().ToList();
        if (wrong.Count > 0)
            Report($"{wrong.Count} of {table.RowCount} {(table.RowCount == 1 ? "row" : "rows")} {(wrong.Count == 1 ? "is" : "are")} wrong.\n{string.Join('\n', wrong)}");
    }

    /// <summary>Checks that the scenario's cases so far have reached every rule, and every branch of each choice.</summary>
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
            Report("This scenario loads rules and checks nothing. Add a step such as: Then the rule total gives 50.78");
    }

    private static void Report(string? problem)
    {
        if (problem is not null)
            throw new ExampleFailedException(problem);
    }

    // Only the first wrong rule of a row shows its working, since the others mostly follow from it.
    private string? CheckRow(int number, List<(Column Column, string Cell)> row)
    {
        var given = row.FindAll(cell => cell.Column.IsInput);
        var heading = $"Row {number}{(given.Count == 0 ? "" : $" ({string.Join(", ", given.Select(cell => $"{cell.Column.Name} {(cell.Cell.Length == 0 ? "null" : cell.Cell)}"))})")}: ";
        try
        {
            var inputs = World.InputsWith(given.Select(cell => KeyValuePair.Create(cell.Column.Name, World.Read(cell.Cell))));
            var problems = row.Except(given).Select(cell => Check.Gives(World, cell.Column.Name, cell.Cell, inputs)).OfType<string>().ToList();
            return problems.Count == 0 ? null : heading + string.Join("\n  ", problems.Select((problem, i) => i == 0 ? problem : problem.Split('\n')[0]));
        }
        catch (ExampleFailedException unreadable)
        {
            return heading + unreadable.Message;
        }
    }
}
