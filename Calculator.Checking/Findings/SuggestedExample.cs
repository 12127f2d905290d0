using Calculator.Checking.Claims;
using Calculator.Checking.Sources;

namespace Calculator.Checking.Findings;

/// <summary>An example to add, written in the shape of the one that it was made from.</summary>
internal sealed class SuggestedExample(Suggestion suggestion, Trial origin, RuleSource source)
{
    private readonly RuleSet _rules = source.Rules!;
    private readonly GherkinWriter _writer = new(origin.Cells);

    public RuleSource Source => source;

    public IReadOnlyList<UnnoticedSlip> Slips => suggestion.Slips;

    public Value Inputs => suggestion.Inputs;

    private Value OriginalInputs => _rules.CheckInputs(origin.Claim.Inputs);

    private IReadOnlyList<Column> OriginalColumns => origin.Claim.Columns;

    /// <summary>What to do with the lines, in one or two lines of its own.</summary>
    public IEnumerable<string> Advice()
    {
        var checks = string.Join(" and ", Slips.Select(slip => slip.Rule).Distinct());
        var caution = $"This one would. Check its {checks} yourself before you add it, since it comes from the rules.";
        var leftOut = GherkinWriter.KeysOf(OriginalInputs).Where(name => ValueAt(Inputs, [name]) is null).ToList();
        var without = leftOut.Count == 0 ? "" : $" It must not be given {string.Join(" or ", leftOut)}.";
        return origin.Step is { } step ? [caution, $"It is like the example at {step}.{without}"] : [caution + without];
    }

    /// <summary>A table alone, where that can be added to the original. Otherwise whole steps.</summary>
    public List<string> Lines()
    {
        var inputs = InputPaths().ConvertAll(path => new Cell(path, ValueAt(Inputs, path)!.Value));
        var lists = inputs.FindAll(input => GherkinWriter.IsTable(input.Value) && !HasOriginalColumn(input));
        var others = inputs.FindAll(input => !lists.Contains(input));
        var refusals = Slips.Where(slip => slip.Gives.Refusal is not null).DistinctBy(slip => slip.Rule).ToList();

        // A refusal is checked by a step of its own, which sees no table's inputs.
        var givenBySteps = refusals.Count > 0 ? others.Concat(lists) : lists;
        List<string> lines = [.. givenBySteps.SelectMany(input => _writer.InputStep(input.Heading, input.Value))];
        if (Results() is { Count: > 0 } results)
        {
            List<Cell> row = [.. others, .. results];
            var table = _writer.Table(row.Select(cell => cell.Heading), [row.Select(cell => cell.Value)]);
            var standsAlone = lists.Count == 0 && refusals.Count == 0;
            lines.AddRange(standsAlone ? table : _writer.CasesStep(table));
        }

        lines.AddRange(refusals.Select(slip => _writer.RefusalStep(slip.Rule, slip.Gives.Refusal!)));
        return lines;
    }

    /// <summary>Null if it is not there.</summary>
    private static Value? ValueAt(Value whole, string[] path) =>
        Try.Get(() => path.Aggregate(whole, (owner, name) => owner[name]), out var value, out _) ? value : default(Value?);

    /// <summary>The way to each value that differs. A record that is still one differs field by field.</summary>
    private static IEnumerable<string[]> Changes(Value now, Value? before, string[] path)
    {
        if (now.Kind != ValueKind.Record || before?.Kind != ValueKind.Record)
            return before is { } earlier && earlier == now ? [] : [path];
        return now.AsRecord().SelectMany(field => Changes(field.Value, ValueAt(before.Value, [field.Key]), [.. path, field.Key]));
    }

    private static bool IsWithin(string[] inner, string[] outer) =>
        inner.Take(outer.Length).SequenceEqual(outer, StringComparer.OrdinalIgnoreCase);

    private bool HasOriginalColumn(Cell input) => OriginalColumns.Any(column => column.Heading == input.Heading);

    /// <summary>The table's own, and whatever else has changed. A step of its own has no table, so there all are shown.</summary>
    private List<string[]> InputPaths()
    {
        if (OriginalColumns.Count == 0)
            return [.. GherkinWriter.KeysOf(Inputs).Select(name => new[] { name })];

        var own = OriginalColumns.Where(column => column.IsInput).Select(column => column.Path);
        var stillGiven = own.Where(path => ValueAt(Inputs, path) is not null).ToList();
        var changes = Changes(Inputs, OriginalInputs, []).Where(change => !stillGiven.Exists(path => IsWithin(change, path)));
        return [.. stillGiven, .. changes];
    }

    /// <summary>Those that show the slips, after the table's own. One that has no value is left out.</summary>
    private List<Cell> Results()
    {
        var telling = Slips.Where(slip => slip.Gives.Refusal is null).Select(slip => new[] { slip.Rule }).ToList();
        if (telling.Count == 0)
            return [];
        var own = OriginalColumns.Where(column => !column.IsInput).Select(column => column.Path);
        return [.. own.Concat(telling).Select(ResultAt).OfType<Cell>().DistinctBy(result => result.Heading)];
    }

    private Cell? ResultAt(string[] path)
    {
        var isAnswered = Try.Get(() => _rules.Evaluate(path[0], Inputs), out var whole, out _);
        return isAnswered && ValueAt(whole, path[1..]) is { } value ? new Cell(path, value) : null;
    }

    private sealed record Cell(string[] Path, Value Value)
    {
        public string Heading => string.Join('.', Path);
    }
}
