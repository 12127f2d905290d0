using System.Text.RegularExpressions;
using Calculator.Checking.Claims;
using Calculator.Checking.Features;

namespace Calculator.Checking.Advice;

/// <summary>A scenario for suggested examples that fit none of the team's tables, but fit one new table together.</summary>
internal sealed class NewScenario
{
    private const int LongestBlock = 5_000;
    private const int LongestCell = 50;

    private readonly List<SuggestedExample> _examples;
    private readonly GherkinWriter _writer;

    private NewScenario(IEnumerable<SuggestedExample> examples)
    {
        _examples = [.. examples];
        _writer = new GherkinWriter(First.Origin.Cells);
    }

    private SuggestedExample First => _examples[0];

    public static IEnumerable<NewScenario> For(IEnumerable<SuggestedExample> examples) =>
        examples.Index().GroupBy(each => ShapeOf(each.Item, each.Index), each => each.Item).Select(alike => new NewScenario(alike));

    public IEnumerable<string> Lines(string title) => [_writer.Heading(title), .. GherkinWriter.Indented([.. RulesStep(), .. Steps()])];

    /// <summary>The same for examples that can share a table. A refusal is checked by a step, and so stands alone.</summary>
    private static (string Names, Value Lists, int Alone) ShapeOf(SuggestedExample example, int index)
    {
        var names = InputsOf(example).Concat(ResultsOf(example)).Select(column => column.Heading).Order();
        var lists = InputsOf(example).Select(input => example.ValueFor(input)!.Value).Where(NeedsOwnTable);
        return (string.Join('\n', names), Value.From(lists), example.Refusals.Any() ? index : -1);
    }

    private static bool NeedsOwnTable(Value input) => GherkinWriter.IsTable(input) && input.ToString().Length > LongestCell;

    /// <summary>One for each input, and in the place of a record one for each of its fields.</summary>
    private static IEnumerable<Column> InputsOf(SuggestedExample example) =>
        example.Inputs.AsRecord().SelectMany(input => FieldsOf(input.Value), (input, fields) => new Column(Index: 0, input.Key, fields, IsInput: true));

    private static IEnumerable<string[]> FieldsOf(Value value)
    {
        var isOpened = value.Kind == ValueKind.Record && value.AsRecord().Count > 0 && !value.AsRecord().Any(field => field.Key.Contains('.'));
        return isOpened ? value.AsRecord().SelectMany(field => FieldsOf(field.Value), (field, rest) => (string[])[field.Key, .. rest]) : [[]];
    }

    /// <summary>Those of its origin's table that have a value, and those that show its slips.</summary>
    private static List<Column> ResultsOf(SuggestedExample example)
    {
        var telling = example.TellingRules.Select(rule => new Column(Index: 0, rule, Fields: [], IsInput: false)).ToList();
        var usual = example.Origin.Claim.Columns.Where(column => !column.IsInput && example.ValueFor(column) is not null);
        return telling.Count == 0 ? [] : [.. usual.Concat(telling).DistinctBy(column => column.Heading)];
    }

    /// <summary>None if a background loads the rules.</summary>
    private IEnumerable<string> RulesStep()
    {
        var scenario = First.Origin.Scenario!;
        var earlier = scenario.OwnSteps.TakeWhile(step => step.Line < First.Origin.Step!.Value.Line);
        var loading = earlier.LastOrDefault(step => step.Block is not null || Regex.IsMatch(step.Text, StepPhrases.RulesIn));
        if (loading?.Block?.Length > LongestBlock)
            return [$"# Load the rules here, as line {loading.Line} does."];
        return loading is null ? [] : _writer.RulesStep(loading);
    }

    private IEnumerable<string> Steps()
    {
        // The step for a refusal sees no table's inputs.
        var hasRefusal = First.Refusals.Any();
        var byStep = InputsOf(First).ToLookup(input => hasRefusal || NeedsOwnTable(First.ValueFor(input)!.Value));
        List<string> lines = [.. byStep[true].SelectMany(input => _writer.InputStep(input.Heading, First.ValueFor(input)!.Value))];
        if (ResultsOf(First) is [_, ..] results)
            lines.AddRange(_writer.CasesStep(Table([.. byStep[false], .. results])));
        else
            lines.Add(First.Reason);
        return lines.Concat(First.Refusals.Select(slip => _writer.RefusalStep(slip.Rule, slip.Gives.Refusal!)));
    }

    private IEnumerable<string> Table(List<Column> columns)
    {
        var rows = _examples.Select(example => columns.Select(column => First.Origin.Cells.Write(example.ValueFor(column)!.Value, column.Heading)));
        return GherkinWriter.WithComments(GherkinWriter.Table(columns.Select(column => column.Heading), rows), _examples.Select(example => example.Reason));
    }
}
