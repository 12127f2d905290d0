namespace Calculator.Rules;

/// <summary>
/// Why a rule has its value: a tree for a host to draw, or as text for a person to check. A rule that several others
/// use is the same instance under each. Immutable once it is handed out.
/// </summary>
public sealed class Working
{
    // A long chain of rules would otherwise walk off the right edge.
    private const int DeepestIndent = 20;
    private const int MostRulesInHtml = 300;

    internal Working(string name, Rule rule, Line line)
    {
        Name = name;
        Rule = rule;
        Line = line;
    }

    /// <summary>The rule's name. For a call it has the arguments too, as in <c>discount(10)</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// The formula as it is written, on one line. A long one is cut around the branches that were taken. For a table it
    /// is the headings that are tested, as in <c>table(country, qty)</c>.
    /// </summary>
    public string Formula { get; internal set; } = "";

    /// <summary>
    /// The formula with the values put in. A <c>…</c> stands for a branch that was not taken, and for the rest of a
    /// long list or number. With none, and if it is no table, it gives the value if it is typed back in.
    /// </summary>
    public string WithValues { get; internal set; } = "";

    /// <summary>What the rule gave.</summary>
    public Value Value { get; internal set; }

    /// <summary>
    /// The rules that it used, in the order that it needed them. Those in branches not taken are left out.
    /// </summary>
    public IReadOnlyList<Working> Uses => UsedRules.AsReadOnly();

    /// <summary>Its calls to rules with parameters. Only the first three calls to each such rule are kept.</summary>
    public IReadOnlyList<Working> Calls => KeptCalls.AsReadOnly();

    /// <summary>
    /// A sentence for each failure that an <c>iferror</c> hid on the way. Only the first three are kept.
    /// </summary>
    public IReadOnlyList<string> Hidden => HiddenFailures.AsReadOnly();

    /// <summary>
    /// For a table, the row that won, with its file and line. For <c>table all</c>, the first ten that match.
    /// </summary>
    public IReadOnlyList<string> Rows => RowsShown.AsReadOnly();

    internal Rule Rule { get; }

    internal Line Line { get; }

    /// <summary>The value as a percentage, if it was written as one.</summary>
    internal string? Written { get; set; }

    internal int[] WinningRows { get; set; } = [];

    internal List<string> RowsShown { get; } = [];

    /// <summary>If the cell that won is a formula, that with its values.</summary>
    internal string? CellWithValues { get; set; }

    internal List<string> HiddenFailures { get; } = [];

    internal List<Working> UsedRules { get; } = [];

    internal List<Working> KeptCalls { get; } = [];

    internal string ValueText { get; set; } = "";

    /// <summary>One text for several workings, in which no rule is shown twice.</summary>
    public static string Describe(IEnumerable<Working> workings)
    {
        // The calls come last, so that they do not break up the rules.
        var rules = Walk(Roots([.. workings]), rule => rule.UsedRules);
        var calls = Walk(rules.SelectMany(row => row.Working.KeptCalls), call => call.KeptCalls, depth: 1);
        return string.Join('\n', rules.Concat(calls).Select(LineFor)).TrimEnd();
    }

    /// <summary>A line for each rule, with those that it used indented below it.</summary>
    public override string ToString() => Describe([this]);

    /// <summary>
    /// A fragment of HTML with its own styles and no script. It leads with the name and the value, and opens to the
    /// formula and the rules behind it. Only the nearest 300 rules open. For a whole page, see <see cref="RulePage"/>.
    /// </summary>
    public string ToHtml()
    {
        var html = new Markup().Raw($"<style>{Markup.StyleOf("working.css")}</style>");
        var prefix = $"working-{string.Concat(Name.Where(char.IsAsciiLetterOrDigit))}";
        new WorkingView(html, prefix, MostRulesInHtml).Draw([this], isOpen: true);
        return html.ToString();
    }

    /// <summary>A rule that another one uses is shown under that one.</summary>
    internal static List<Working> Roots(IReadOnlyList<Working> asked) =>
        [.. asked.Except(Walk(asked, rule => rule.UsedRules).SelectMany(row => row.Working.UsedRules))];

    private static string LineFor(Row row)
    {
        var working = row.Working;
        string?[] sides = [working.Formula, working.WithValues, working.CellWithValues, working.ValueText];
        var indent = new string(' ', 2 * Math.Min(row.Depth, DeepestIndent));
        var sum = string.Join(" = ", sides.OfType<string>().Distinct());
        var file = working.Rule is { Text.IsMain: false, Table: null } ? $"  # {working.Rule.Spot}" : "";
        var notes = working.Rows.Concat(working.Hidden).Select(sentence => $"\n{indent}  ({sentence})");
        return $"{indent}{working.Name} = {sum}{file}{string.Concat(notes)}";
    }

    /// <summary>Each working once, with its children after it.</summary>
    private static List<Row> Walk(IEnumerable<Working> roots, Func<Working, List<Working>> children, int depth = 0)
    {
        List<Row> rows = [];
        HashSet<Working> seen = [];
        var left = new Stack<Row>(roots.Reverse().Select(root => new Row(root, depth)));
        while (left.TryPop(out var row))
        {
            if (!seen.Add(row.Working))
                continue;
            rows.Add(row);
            foreach (var child in Enumerable.Reverse(children(row.Working)))
                left.Push(new Row(child, row.Depth + 1));
        }

        return rows;
    }

    private readonly record struct Row(Working Working, int Depth);
}
