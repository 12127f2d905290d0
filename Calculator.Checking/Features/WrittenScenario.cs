using Gherkin;
using Gherkin.Ast;
using Step = Gherkin.Ast.Step;

namespace Calculator.Checking.Features;

/// <summary>A step with the values of its outline put in.</summary>
/// <param name="Kind">Given, When or Then. An And has the kind of the step before it.</param>
/// <param name="Text">What follows the keyword.</param>
/// <param name="Line">Where it stands.</param>
/// <param name="Block">Its doc string, if it has one.</param>
/// <param name="Table">Its table, if it has one.</param>
internal sealed record WrittenStep(StepKeywordType Kind, string Text, int Line, string? Block, StepTable? Table)
{
    /// <summary>Its text, its block and its cells.</summary>
    public IEnumerable<string> Words => [Text, Block ?? "", .. Table?.Headings ?? [], .. Table?.Rows.SelectMany(row => row) ?? []];
}

/// <summary>A scenario with the steps of its backgrounds.</summary>
internal sealed record WrittenScenario(
    string Title, int Line, string? Description, bool IsIgnored, List<WrittenStep> Steps)
{
    public static IEnumerable<WrittenScenario> Of(Scenario scenario, Step[] before, IEnumerable<Tag> tags)
    {
        var rows =
            scenario.Examples.SelectMany(each => each.TableBody ?? [], (examples, row) => (examples, row)).ToList();
        if (!scenario.Examples.Any())
            return [With(scenario.Location.Line, tags, text => text)];

        // With no steps, an outline that has no rows fails as one that checks nothing.
        if (rows.Count == 0)
            return [With(scenario.Location.Line, tags, text => text) with { Steps = [] }];
        return rows.Select(each => With(
            each.row.Location.Line, tags.Concat(each.examples.Tags), text => Filled(text, each.examples, each.row)));

        WrittenScenario With(int line, IEnumerable<Tag> allTags, Func<string, string> fill)
        {
            List<WrittenStep> steps = [];
            foreach (var step in before)
                steps.Add(Written(step, steps, text => text));
            foreach (var step in scenario.Steps)
                steps.Add(Written(step, steps, fill));
            var isIgnored = allTags.Any(tag => tag.Name.Equals("@ignore", StringComparison.OrdinalIgnoreCase));
            return new WrittenScenario(fill(scenario.Name), line, scenario.Description, isIgnored, steps);
        }
    }

    private static string Filled(string text, Examples examples, TableRow row) => examples.TableHeader.Cells
        .Zip(row.Cells)
        .Aggregate(text, (filled, cell) => filled.Replace($"<{cell.First.Value}>", cell.Second.Value));

    private static WrittenStep Written(Step step, List<WrittenStep> earlier, Func<string, string> fill)
    {
        var isOwnKind =
            step.KeywordType is StepKeywordType.Context or StepKeywordType.Action or StepKeywordType.Outcome;
        var kind = isOwnKind ? step.KeywordType : earlier.LastOrDefault()?.Kind ?? StepKeywordType.Context;
        var block = step.Argument is DocString text ? fill(text.Content) : null;
        var rows =
            (step.Argument as DataTable)?.Rows.Select(row => row.Cells.Select(cell => fill(cell.Value))).ToList();
        var table = rows is null ? null : new StepTable(rows[0], rows.Skip(1));
        return new WrittenStep(kind, fill(step.Text), step.Location.Line, block, table);
    }
}
