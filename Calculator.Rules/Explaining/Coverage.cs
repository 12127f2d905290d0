namespace Calculator.Rules;

/// <summary>
/// Evaluates a rule set on examples, and keeps track of what none of them has reached. It belongs to one thread at a
/// time.
/// </summary>
/// <param name="rules">The rule set.</param>
public sealed class Coverage(RuleSet rules)
{
    private const int LongestContext = 100;

    // Branches by where they stand in their rule. A whole rule is noted with the default range.
    private readonly HashSet<(int Rule, Range Text)> _reached = [];

    private readonly HashSet<SheetRow> _reachedRows = new(ReferenceEqualityComparer.Instance);
    private readonly BlindSpots _blindSpots = new(rules.File);

    /// <summary>
    /// A phrase for each rule, each branch of an if, ifs or switch, and each row of a table that no example has
    /// reached. The rows of a CSV file are data, and do not count.
    /// </summary>
    public IReadOnlyList<string> Untried =>
        [.. Unreached.Select(each => each.Phrase)];

    /// <summary>
    /// All of <see cref="Untried"/> with its places. Also each band of a <c>lookup</c> that no example has reached,
    /// each field left of <c>??</c> that none has supplied, and each <c>iferror</c> that hid a missing input or field.
    /// </summary>
    public IReadOnlyList<Finding> Findings =>
    [
        .. Unreached.Select(each => each.Finding)
            .Concat(_blindSpots.Findings())
            .OrderBy(finding => (finding.File, finding.Line)),
    ];

    private RuleFile File => rules.File;

    private IEnumerable<Unreached> Unreached => Enumerable.Range(0, File.Rules.Count).SelectMany(UntriedIn).Distinct();

    /// <summary>
    /// As <see cref="RuleSet.Evaluate(string, Value, CancellationToken)"/>. What a failed example reached counts too.
    /// </summary>
    public Value Evaluate(string rule, Value inputs)
    {
        HashSet<(int, Range)> attempt = [];
        List<SheetRow> rowsOfAttempt = [];
        try
        {
            _blindSpots.NoteSupplied(inputs);
            var value = rules.Run(rules.PositionsOf([rule]), inputs, Record, CancellationToken.None)[0];
            _blindSpots.NoteSuccess();
            return value;
        }
        finally
        {
            _reached.UnionWith(attempt);
            _reachedRows.UnionWith(rowsOfAttempt);
        }

        void Record(FormulaEvent report)
        {
            _blindSpots.Record(report);
            if (report.Kind == FormulaEventKind.Start)
            {
                attempt.Clear();
                rowsOfAttempt.Clear();
            }
            else if (report.Kind is FormulaEventKind.Begin or FormulaEventKind.Branch)
            {
                attempt.Add((report.Formula, report.Text));
            }
            else if (report.Kind == FormulaEventKind.Note && File.Rules[report.Formula].IsOwnLookup(report))
            {
                var rows = TableLookup.RowsIn(report.Value);
                rowsOfAttempt.AddRange(rows.Select(row => File.Rules[report.Formula].Table!.Table.Rows[row].Source));
            }
        }
    }

    private IEnumerable<Unreached> UntriedIn(int position)
    {
        var rule = File.Rules[position];
        if (rule.Formula.IsInput)
            return [];
        if (!_reached.Contains((position, default)))
            return [new Unreached($"the rule {rule.Name}", Within: null, rule.Spot)];
        if (rule.Table?.Table.Grid.IsFile == true)
            return [];
        var branches = File.Formulas.BranchesOf(position)
            .Where(branch => !_reached.Contains((position, branch)))
            .OrderBy(branch => branch.Start.Value)
            .Select(branch => Describe(rule, branch));
        return rule.Table is null ? branches : UntriedRows(rule.Table.Table).Concat(branches);
    }

    private IEnumerable<Unreached> UntriedRows(Table table) => table.Grid.Rows
        .Where(row => !_reachedRows.Contains(row))
        .Select(row => new Unreached($"the row {table.Show(row)}", table.Head.Name, table.Grid.SpotOf(row)));

    private static Unreached Describe(Rule rule, Range branch)
    {
        var formula = rule.Formula.Text!;
        var shown = Excerpt.Cut(Excerpt.OneLine(formula[branch]));
        var context = rule.Table is null ? $" of \"{Context(formula, branch)}\"" : "";
        return new Unreached($"the branch {shown}{context}", rule.Name, rule.SpotAt(branch.Start.Value, length: 0));
    }

    // The branch's test ends just before it, so the text from the start of that line shows what leads there.
    private static string Context(string formula, Range branch)
    {
        var upToTest = formula.AsSpan(..branch.Start).TrimEnd();
        var lineStart = upToTest.LastIndexOfAny('\n', '\r') + 1;
        var start = Math.Max(lineStart, branch.End.Value - LongestContext);
        return (start > lineStart ? "…" : "") + Excerpt.OneLine(formula[start..branch.End]);
    }
}
