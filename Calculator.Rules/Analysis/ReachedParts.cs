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

    /// <summary>For a branch, or the tree of a rule.</summary>
    public bool Has(Term term) => _terms.Contains(term);

    public bool Has(CellRow row) => _rows.Contains(row);

    public IEnumerable<Unreached> Missing() => file.Rules.Where(rule => !rule.Formula.IsInput).SelectMany(MissingIn).Distinct();

    private static Unreached Describe(Rule rule, Term choice, Term before, Term branch)
    {
        var context = rule.Table is null ? Context(rule, choice.Extent, before.Outer.With(branch.Outer)) : "";
        return new Unreached($"the branch {Excerpt.Cut(rule.Typed(branch.Outer))}{context}", rule.Name, rule.PlaceOf(branch.Outer));
    }

    /// <summary>The whole choice. Of a long one, only what leads to the branch.</summary>
    private static string Context(Rule rule, Place choice, Place way)
    {
        if (choice.Length <= 2 * LongestContext && rule.Typed(choice) is { Length: <= LongestContext } whole)
            return $" of \"{whole}\"";
        var start = Math.Max(way.Start, way.End - LongestContext);
        return $" of \"… {rule.Typed(way with { Start = start })} …\"";
    }

    private IEnumerable<Unreached> MissingIn(Rule rule)
    {
        if (!_terms.Contains(rule.Tree!))
            return [new Unreached($"the rule {rule.Name}", Within: null, rule.Place)];
        if (rule.Table?.Table.Grid.IsFile == true)
            return [];

        var branches =
            from term in rule.Tree!.Terms()
            from way in Conditional.Of(term)?.Ways ?? []
            where !_terms.Contains(way.Branch)
            orderby way.Branch.Outer.Start
            select Describe(rule, term, way.Before, way.Branch);
        return rule.Table is null ? branches : MissingRows(rule.Table.Table).Concat(branches);
    }

    private IEnumerable<Unreached> MissingRows(Table table) =>
        from row in table.Grid.Rows
        where !_rows.Contains(row)
        select new Unreached($"the row {table.Show(row)}", table.Head.Name, table.Grid.PlaceOf(row));
}
