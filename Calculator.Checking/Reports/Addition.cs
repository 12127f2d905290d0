namespace Calculator.Checking;

/// <summary>An example to add, written in the shape of the one that it was made from.</summary>
internal sealed class Addition(Suggestion suggestion, Trial origin, RuleSource source)
{
    private readonly RuleSet _rules = source.Rules!;

    public List<UnnoticedSlip> Slips { get; } =
        [.. suggestion.Slips.Select(slip => slip with { Finding = source.Place(slip.Finding) })];

    public Value Inputs => suggestion.Inputs;

    /// <summary>What to do with the lines.</summary>
    public string Advice()
    {
        var checks = string.Join(" and ", Slips.Select(slip => slip.Rule).Distinct());
        var before = _rules.CheckInputs(origin.Claim.Inputs).AsRecord().Select(field => field.Key);
        var leftOut = before.Where(name => ValueOf(Inputs, [name]) is null).ToList();
        var without = leftOut.Count == 0 ? "" : $" It must not be given {string.Join(" or ", leftOut)}.";
        var where = origin.Site.Line == 0 ? "" : $"\nIt is like the example at {origin.Site.File}:{origin.Site.Line}.";
        var caution = $"Check its {checks} yourself before you add it, since it comes from the rules.";
        return $"This one would. {caution}{where}{without}";
    }

    /// <summary>A table alone, where that can be added to the original. Otherwise whole steps.</summary>
    public List<string> Lines()
    {
        var columns = InputColumns();
        var lists = columns.FindAll(path => ValueOf(Inputs, path) is { } value && IsTable(value) && !IsOwn(path));
        columns.RemoveAll(lists.Contains);
        var results = ResultColumns();
        List<string> lines = [];
        foreach (var path in lists)
            lines.AddRange(Given(path));

        if (results.Count > 0)
        {
            var cells = columns.Select(path => (Heading: string.Join('.', path), Value: ValueOf(Inputs, path)!.Value));
            var row = cells.Concat(results).ToList();
            var table = Table(row.Select(cell => cell.Heading), [row.Select(cell => cell.Value)]);
            lines.AddRange(
                lists.Count == 0 && !Refusals.Any() ? table : [$"{Then}the rules give:", .. Indented(table)]);
        }

        if (Refusals.Any())
            lines.InsertRange(0, columns.SelectMany(Given));
        lines.AddRange(
            Refusals.Select(slip => $"{Then}the rule {slip.Rule} is refused with \"{slip.Gives.Refusal!.Gist}\""));
        return lines;
    }

    private string Then => origin.Cells.Keywords.Then;

    private IEnumerable<UnnoticedSlip> Refusals =>
        Slips.Where(slip => slip.Gives.Refusal is not null).DistinctBy(slip => slip.Rule);

    private static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(line => "  " + line);

    private static bool IsTable(Value value) =>
        value.Kind == ValueKind.List && value.AsList() is [{ Kind: ValueKind.Record } first, ..] items
        && items.All(item => item.Kind == ValueKind.Record && KeysOf(item).SequenceEqual(KeysOf(first)));

    private static IEnumerable<string> KeysOf(Value record) => record.AsRecord().Select(field => field.Key);

    /// <summary>Null if it is not there.</summary>
    private static Value? ValueOf(Value whole, string[] path) =>
        Claim.VerdictOf(() => path.Aggregate(whole, (owner, name) => owner[name])) is { Refusal: null } found
            ? found.Value
            : default(Value?);

    /// <summary>The way to each value that differs. A record that is still one differs field by field.</summary>
    private static IEnumerable<string[]> Changes(Value now, Value? before, string[] path)
    {
        if (now.Kind != ValueKind.Record || before?.Kind != ValueKind.Record)
            return before is { } earlier && earlier == now ? [] : [path];
        return now.AsRecord().SelectMany(
            each => Changes(each.Value, ValueOf(before.Value, [each.Key]), [.. path, each.Key]));
    }

    private bool IsOwn(string[] path) => origin.Claim.Columns.Any(column => column.Heading == string.Join('.', path));

    /// <summary>
    /// The table's own, and whatever else has changed. A step of its own has no table, so there all are shown.
    /// </summary>
    private List<string[]> InputColumns()
    {
        if (origin.Claim.Columns.Count == 0)
            return [.. KeysOf(Inputs).Select(name => new[] { name })];
        var own = origin.Claim.Columns.Where(column => column.IsInput).Select(column => column.Path);
        List<string[]> paths = [.. own.Where(path => ValueOf(Inputs, path) is not null)];
        var changes = Changes(Inputs, _rules.CheckInputs(origin.Claim.Inputs), []);
        return [.. paths, .. changes.Where(change => !paths.Exists(path => IsWithin(change, path)))];

        static bool IsWithin(string[] inner, string[] outer) =>
            inner.Take(outer.Length).SequenceEqual(outer, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Those that show the slips, among the table's own if they all have a value.</summary>
    private List<(string Heading, Value Value)> ResultColumns()
    {
        var telling = Slips.Where(slip => slip.Gives.Refusal is null).Select(slip => new[] { slip.Rule }).ToList();
        var own = origin.Claim.Columns.Where(column => !column.IsInput).Select(column => column.Path);
        return
        [
            .. from path in (telling.Count == 0 ? [] : own.Concat(telling)).DistinctBy(path => string.Join('.', path))
               let verdict = Claim.VerdictOf(() => _rules.Evaluate(path[0], Inputs))
               let value = verdict.Refusal is null ? ValueOf(verdict.Value, path[1..]) : null
               where value is not null
               select (string.Join('.', path), value.Value),
        ];
    }

    private IEnumerable<string> Given(string[] path)
    {
        var step = $"{origin.Cells.Keywords.When}the input {string.Join('.', path)} is";
        var value = ValueOf(Inputs, path)!.Value;
        if (!IsTable(value))
            return [$"{step} {origin.Cells.Write(value, path[^1])}"];
        var rows = value.AsList().Select(item => item.AsRecord().Select(field => field.Value));
        return [$"{step}:", .. Indented(Table(KeysOf(value[0]), rows))];
    }

    private List<string> Table(IEnumerable<string> headings, IEnumerable<IEnumerable<Value>> rows)
    {
        var texts = rows.Select(row => row.Zip(headings, origin.Cells.Write)).Prepend(headings);
        var cells = texts.Select(row => row.Select(Escaped).ToList()).ToList();
        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToList();
        return cells.ConvertAll(
            row => $"| {string.Join(" | ", row.Zip(widths, (cell, width) => cell.PadRight(width)))} |");

        static string Escaped(string cell) => cell.Replace(@"\", @"\\").Replace("|", @"\|").Replace("\n", @"\n");
    }
}
