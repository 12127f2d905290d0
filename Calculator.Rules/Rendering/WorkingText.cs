using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>A working as text: a line for each rule, with those that it used indented below it.</summary>
internal static class WorkingText
{
    // A long chain of rules would otherwise walk off the right edge.
    private const int DeepestIndent = 20;

    public static string Of(IReadOnlyList<Trace> asked)
    {
        // The calls come last, so that they do not break up the rules.
        var rules = Walk(Roots(asked), rule => rule.Uses);
        var calls = Walk(rules.SelectMany(line => line.Trace.CallsInText), call => call.CallsInText, depth: 1);
        return string.Join('\n', rules.Concat(calls).Select(line => LineFor(line.Trace, line.Depth))).TrimEnd();
    }

    /// <summary>A rule that another one uses is shown under that one.</summary>
    public static List<Trace> Roots(IReadOnlyList<Trace> asked) =>
        [.. asked.Except(Walk(asked, rule => rule.Uses).SelectMany(line => line.Trace.Uses))];

    public static string FormulaOf(Trace trace) => Written(trace, FilledFormula.AsTyped);

    public static string WithValues(Trace trace) => Written(trace, FilledFormula.Of);

    public static IEnumerable<string> RowsOf(Trace trace)
    {
        if (trace.Rule.Table?.Table is not { } table)
            return [];
        var rows = trace.WinningRows.Select(row => $"{table.PlaceOf(table.Rows[row])}: {table.Show(table.Rows[row])}");
        var more = trace.MatchCount - trace.WinningRows.Length;
        return more > 0 ? rows.Append($"and {more} more rows") : rows;
    }

    /// <summary>A table is written as a call with its subjects, as in <c>table(country, qty)</c>.</summary>
    private static string Written(Trace trace, Func<Trace, Term, string> write)
    {
        if (trace.Rule.Table is null)
            return write(trace, trace.Tree);
        var subjects = trace.Rule.Subjects.Select(subject => write(trace, subject));
        return Excerpt.OneLine($"table({string.Join(ValueWriter.Separator(trace.DecimalComma), subjects)})");
    }

    private static string LineFor(Trace trace, int depth)
    {
        var isTable = trace.Rule.Table is not null;
        var cell = isTable && trace.ResultFormula is { } formula ? FilledFormula.Of(trace, formula) : null;
        string?[] sides = [FormulaOf(trace), WithValues(trace), cell, trace.ValueText];
        var indent = new string(' ', 2 * Math.Min(depth, DeepestIndent));
        var sum = string.Join(" = ", sides.OfType<string>().Distinct());
        var file = trace.Rule.Text.IsMain || isTable ? "" : $"  # {trace.Rule.Place}";
        var notes = RowsOf(trace).Concat(trace.Hidden).Select(sentence => $"\n{indent}  ({sentence})");
        return $"{indent}{trace.Name} = {sum}{file}{string.Concat(notes)}";
    }

    /// <summary>Each trace once, with its children after it.</summary>
    private static List<(Trace Trace, int Depth)> Walk(IEnumerable<Trace> roots, Func<Trace, List<Trace>> children, int depth = 0)
    {
        List<(Trace, int)> lines = [];
        HashSet<Trace> seen = [];
        var left = new Stack<(Trace Trace, int Depth)>(roots.Reverse().Select(root => (root, depth)));
        while (left.TryPop(out var line))
        {
            if (!seen.Add(line.Trace))
                continue;
            lines.Add(line);
            foreach (var child in Enumerable.Reverse(children(line.Trace)))
                left.Push((child, line.Depth + 1));
        }

        return lines;
    }
}
