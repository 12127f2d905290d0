using System.Text;

namespace Calculator.Rules;

/// <summary>
/// Why a rule has its value: a tree for a host to draw, or as text for a person to check. A rule that several others use
/// is the same instance under each. Immutable once it is handed out.
/// </summary>
public sealed class Working
{
    // A long chain of rules would otherwise walk off the right edge.
    private const int DeepestIndent = 20;

    internal Working(string name, string formula) => (Name, Formula, WithValues) = (name, formula, formula);

    /// <summary>The rule's name. For a call it has the arguments too, as in <c>discount(10)</c>.</summary>
    public string Name { get; }

    /// <summary>The formula as it is written, on one line.</summary>
    public string Formula { get; }

    /// <summary>The formula with the values put in. A branch that was not taken is <c>…</c>, and a long list is cut short.</summary>
    public string WithValues { get; internal set; }

    /// <summary>What the rule gave.</summary>
    public Value Value { get; internal set; }

    /// <summary>The rules that it used, in the order that it needed them. Those in branches not taken are left out.</summary>
    public IReadOnlyList<Working> Uses => UsedRules.AsReadOnly();

    /// <summary>Its calls to rules with parameters. Only the first three calls to each such rule are kept.</summary>
    public IReadOnlyList<Working> Calls => KeptCalls.AsReadOnly();

    internal List<Working> UsedRules { get; } = [];

    internal List<Working> KeptCalls { get; } = [];

    internal string ValueText { get; set; } = "";

    /// <summary>One text for several workings, in which no rule is shown twice.</summary>
    public static string Describe(IEnumerable<Working> workings)
    {
        List<Working> rules = [.. workings];
        var text = new StringBuilder();

        // A rule that another one uses is shown under that one. The calls come last, so that they do not break up the rules.
        var shown = Write(text, rules.Except(Walk(rules, rule => rule.UsedRules).SelectMany(row => row.Working.UsedRules)), rule => rule.UsedRules, indent: 0);
        Write(text, shown.SelectMany(rule => rule.KeptCalls), call => call.KeptCalls, indent: 1);
        return text.ToString().TrimEnd();
    }

    /// <summary>A line for each rule, with those that it used indented below it.</summary>
    public override string ToString() => Describe([this]);

    private static List<Working> Write(StringBuilder text, IEnumerable<Working> roots, Func<Working, List<Working>> children, int indent)
    {
        var rows = Walk(roots, children);
        foreach (var (working, depth) in rows)
        {
            string[] sides = [working.Formula, working.WithValues, working.ValueText];
            text.Append(' ', 2 * Math.Min(indent + depth, DeepestIndent)).AppendJoin(" = ", sides.Distinct().Prepend(working.Name)).Append('\n');
        }

        return rows.ConvertAll(row => row.Working);
    }

    private static List<(Working Working, int Depth)> Walk(IEnumerable<Working> roots, Func<Working, List<Working>> children)
    {
        List<(Working, int)> rows = [];
        HashSet<Working> seen = [];
        for (var left = new Stack<(Working Working, int Depth)>(roots.Reverse().Select(root => (root, 0))); left.TryPop(out var row);)
        {
            if (!seen.Add(row.Working))
                continue;
            rows.Add(row);
            foreach (var child in Enumerable.Reverse(children(row.Working)))
                left.Push((child, row.Depth + 1));
        }

        return rows;
    }
}
