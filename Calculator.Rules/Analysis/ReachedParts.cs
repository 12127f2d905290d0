using Calculator.Rules.Csv;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>The rules, branches and rows that examples have reached.</summary>
internal sealed class ReachedParts(RuleFile file)
{
    private const int LongestContext = 100;

    // A whole rule is noted by its tree.
    private readonly HashSet<Term> _terms = [];
    private readonly HashSet<CellRow> _rows = new(ReferenceEqualityComparer.Instance);

    // An evaluation may start again at a higher precision and go another way, so only its last attempt counts.
    private readonly HashSet<Term> _termsOfAttempt = [];
    private readonly HashSet<CellRow> _rowsOfAttempt = new(ReferenceEqualityComparer.Instance);

    public void Record(FormulaEvent report)
    {
        var rule = file.Rules[report.Formula];
        switch (report.Kind)
        {
            case FormulaEventKind.Start:
                _termsOfAttempt.Clear();
                _rowsOfAttempt.Clear();
                break;
            case FormulaEventKind.Begin:
                _termsOfAttempt.Add(rule.Tree!);
                break;
            case FormulaEventKind.Branch:
                _termsOfAttempt.Add(report.Term!);
                break;
            case FormulaEventKind.Note when rule.IsOwnLookup(report):
                _rowsOfAttempt.UnionWith(TableLookup.RowsIn(report.Value).Select(row => rule.Table!.Table.Rows[row].Source));
                break;
        }
    }

    /// <summary>For when an evaluation has ended, well or not.</summary>
    public void KeepAttempt()
    {
        _terms.UnionWith(_termsOfAttempt);
        _rows.UnionWith(_rowsOfAttempt);
    }

    public IEnumerable<Unreached> Missing() => file.Rules.Where(rule => !rule.Formula.IsInput).SelectMany(MissingIn).Distinct();

    private static Unreached Describe(Rule rule, Place before, Place branch)
    {
        var context = rule.Table is null ? $" of \"{Context(rule, before, branch)}\"" : "";
        return new Unreached($"the branch {Excerpt.Cut(rule.Typed(branch))}{context}", rule.Name, rule.PlaceOf(branch));
    }

    // The text from the start of the line on which the part before it ends shows what leads to a branch.
    private static string Context(Rule rule, Place before, Place branch)
    {
        var lineStart = rule.Formula.Text.AsSpan(..before.End).LastIndexOfAny('\n', '\r') + 1;
        var start = Math.Max(lineStart, branch.End - LongestContext);
        return (start > lineStart ? "…" : "") + rule.Typed(branch with { Start = start });
    }

    private IEnumerable<Unreached> MissingIn(Rule rule)
    {
        if (!_terms.Contains(rule.Tree!))
            return [new Unreached($"the rule {rule.Name}", Within: null, rule.Place)];
        if (rule.Table?.Table.Grid.IsFile == true)
            return [];

        var branches =
            from choice in Conditional.AllIn(rule.Tree!)
            from way in choice.Ways
            where !_terms.Contains(way.Branch)
            orderby way.Branch.Outer.Start
            select Describe(rule, way.Before.Outer, way.Branch.Outer);
        return rule.Table is null ? branches : MissingRows(rule.Table.Table).Concat(branches);
    }

    private IEnumerable<Unreached> MissingRows(Table table) =>
        from row in table.Grid.Rows
        where !_rows.Contains(row)
        select new Unreached($"the row {table.Show(row)}", table.Head.Name, table.Grid.PlaceOf(row));
}
