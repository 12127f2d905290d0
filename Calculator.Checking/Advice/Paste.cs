namespace Calculator.Checking.Advice;

/// <summary>Lines to add to a feature file at one go.</summary>
/// <param name="Instruction">Where they go.</param>
/// <param name="Lines">Rows or scenarios, with a comment for each example.</param>
internal sealed record Paste(string Instruction, List<string> Lines)
{
    public const string Caution = "The results come from the rules, so check each one yourself.";

    private const string Title = "Suggested examples";

    /// <summary>One for each of the team's tables that gets rows. What fits no table goes into new scenarios.</summary>
    public static List<Paste> For(IEnumerable<SuggestedExample> examples)
    {
        var inOrder = examples.OrderBy(example => example.Slips[0].Finding.File).ThenBy(example => example.Slips[0].Finding.Line);
        var byFit = inOrder.Select(example => (Example: example, Cells: NewRow.For(example))).ToLookup(each => each.Cells is not null);
        var rows = byFit[true].GroupBy(each => each.Example.Origin.Table!.Place).Select(ofTable => OfRows([.. ofTable]));

        HashSet<string> titles = [.. inOrder.Select(example => example.Source).Distinct().SelectMany(source => source.Trials).Select(trial => trial.Scenario!.Title)];
        var scenarios = byFit[false].Select(each => each.Example).GroupBy(SettingOf).Select(alike => OfScenarios([.. alike], titles));
        return [.. rows, .. scenarios];
    }

    public override string ToString() => string.Join('\n', [Instruction, Caution, "", .. Lines.Select(line => line.Length == 0 ? "" : "    " + line)]);

    /// <summary>The same for examples whose scenarios have the same rules and backgrounds.</summary>
    private static (string Rules, string? Feature, int? Background, string InTheWay) SettingOf(SuggestedExample example)
    {
        var scenario = example.Origin.Scenario!;
        return (example.Source.Key, example.Origin.Feature, scenario.Background.LastOrDefault()?.Line, example.InTheWay);
    }

    private static Paste OfRows(List<(SuggestedExample Example, string[]? Cells)> rows)
    {
        var table = rows[0].Example.Origin.Table!;
        var lines = GherkinWriter.Table(table.Headings, rows.Select(row => row.Cells!));
        var what = rows.Count == 1 ? "this row" : $"these {rows.Count} rows";
        var withReasons = GherkinWriter.WithComments(lines, rows.Select(row => row.Example.Reason));
        return new Paste($"Add {what} to the table at {table.Place}, without the headings.", [.. withReasons]);
    }

    private static Paste OfScenarios(List<SuggestedExample> examples, HashSet<string> titles)
    {
        var scenarios = NewScenario.For(examples).Select(scenario => scenario.Lines(NewTitle(titles)).ToList()).ToList();
        var what = scenarios.Count == 1 ? "this scenario" : $"these {scenarios.Count} scenarios";
        var first = examples[0];
        var instruction = first.InTheWay.Length == 0
            ? $"Add {what} below the one at {first.Origin.Step}."
            : $"Add {what} to {first.Origin.Feature}. First move what gives {first.InTheWay} out of its background, into the scenarios that need it.";
        return new Paste(instruction, [.. scenarios.SelectMany(lines => lines.Prepend("")).Skip(1)]);
    }

    private static string NewTitle(HashSet<string> taken) => Enumerable.Range(1, int.MaxValue).Select(number => $"{Title} {number}").First(taken.Add);
}
