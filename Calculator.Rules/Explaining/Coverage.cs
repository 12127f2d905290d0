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

    /// <summary>A phrase for each rule, and each branch of an if, ifs or switch, that no example has reached.</summary>
    public IReadOnlyList<string> Untried => [.. Enumerable.Range(0, File.Rules.Count).SelectMany(UntriedIn)];

    private RuleFile File => rules.File;

    /// <summary>
    /// As <see cref="RuleSet.Evaluate(string, Value, CancellationToken)"/>. What a failed example reached counts too.
    /// </summary>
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

    private IEnumerable<string> UntriedIn(int position)
    {
        var rule = File.Rules[position];
        if (rule.Formula.IsInput)
            return [];
        if (!_reached.Contains((position, default)))
            return [$"the rule {rule.Name} (line {File.Text.LineOf(rule.NameStart)})"];
        return File.Formulas.BranchesOf(position)
            .Where(branch => !_reached.Contains((position, branch)))
            .OrderBy(branch => branch.Start.Value)
            .Select(branch => Describe(rule, branch));
    }

    private string Describe(Rule rule, Range branch)
    {
        var formula = rule.Formula.Text!;
        var shown = Brief.Cut(Excerpt.OneLine(formula[branch]));
        var line = File.Text.LineOf(rule.FormulaStart + branch.Start.Value);
        return $"in {rule.Name}, the branch {shown} of \"{Context(formula, branch)}\" (line {line})";
    }

    // The branch's test ends just before it, so the text from the start of that line shows what leads there.
    private static string Context(string formula, Range branch)
    {
        var upToTest = formula.AsSpan(..branch.Start).TrimEnd();
        var lineStart = upToTest.LastIndexOfAny('\n', '\r') + 1;
        var start = Math.Max(lineStart, branch.End.Value - LongestContext);
        return Excerpt.OneLine(formula[start..branch.End]);
    }
}
