namespace Calculator.Rules;

/// <summary>Evaluates a rule set on examples, and keeps track of what none of them has reached. It belongs to one thread at a time.</summary>
/// <param name="rules">The rule set.</param>
public sealed class Coverage(RuleSet rules)
{
    // A whole rule has no text.
    private readonly HashSet<(int Rule, Range Text)> _reached = [];

    /// <summary>A phrase for each rule, and each branch of an if, ifs or switch, that no example has reached.</summary>
    public IReadOnlyList<string> Untried => [.. rules.File.Rules.Index().Where(rule => !rule.Item.Formula.IsInput).SelectMany(rule => UntriedIn(rule.Index, rule.Item))];

    /// <summary>As <see cref="RuleSet.Evaluate(string, Value, CancellationToken)"/>. What a failed example reached counts too.</summary>
    public Value Evaluate(string rule, Value inputs)
    {
        HashSet<(int, Range)> attempt = [];
        try
        {
            return rules.Run(rules.PositionsOf([rule]), inputs, Record, CancellationToken.None)[0];
        }
        finally
        {
            _reached.UnionWith(attempt);
        }

        void Record(FormulaEvent report)
        {
            if (report.Kind == FormulaEventKind.Start)
                attempt.Clear();
            else if (report.Kind is FormulaEventKind.Begin or FormulaEventKind.Branch)
                attempt.Add((report.Formula, report.Text));
        }
    }

    private IEnumerable<string> UntriedIn(int position, Rule rule)
    {
        if (!_reached.Contains((position, default)))
            return [$"the rule {rule.Name} (line {LineOf(rule.NameStart)})"];
        return from branch in rules.File.Formulas.BranchesOf(position)
               where !_reached.Contains((position, branch))
               orderby branch.Start.Value
               select $"in {rule.Name}, the branch {Brief.Cut(Filling.OneLine(rule.Formula.Text![branch]))} of {Context(rule, branch)} (line {LineOf(rule.FormulaStart + branch.Start.Value)})";
    }

    // The line up to the branch shows the test that leads there.
    private static string Context(Rule rule, Range branch)
    {
        var before = rule.Formula.Text![..branch.End];
        var start = before.LastIndexOfAny(['\n', '\r'], Math.Max(before[..branch.Start].TrimEnd().Length - 1, 0)) + 1;
        var line = Filling.OneLine(before[Math.Max(start, before.Length - 100)..]);
        return $"\"{line}\"";
    }

    private int LineOf(int index) => rules.File.Text.Locate(index).Line;
}
