using Calculator.Rules.Csv;
using Calculator.Rules.Model;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Slips;

/// <summary>The slips that can be made in each cell of one table. Their places count in the cell.</summary>
internal sealed class TableEdits
{
    private readonly OperationTable _operations;
    private readonly Rule _firstResult;
    private readonly Table _table;

    // For each cell that is a formula: the rule that it is in, and which of that rule's arguments it is.
    private readonly Dictionary<(int Line, int Column), (Rule Rule, int Argument)> _formulas = [];

    /// <param name="results">The rules that the table gives.</param>
    /// <param name="operations">Those that its formulas can call.</param>
    public TableEdits(List<Rule> results, OperationTable operations)
    {
        _operations = operations;
        _firstResult = results[0];
        _table = _firstResult.Table!.Table;
        foreach (var rule in results)
        {
            foreach (var (position, row) in _table.Rows.Index())
            {
                if (rule.Table!.ArgumentOf(position) is { } argument)
                    _formulas[(row.Source.Line, rule.Table.ColumnOf(position))] = (rule, argument);
            }
        }
    }

    public IEnumerable<Edit> Of(CellRow row, int column)
    {
        var layout = _table.Layout;
        var cell = _table.Grid.TextOf(row, column);
        var isAcross = layout.AcrossColumns.Contains(column);
        if (ReferenceEquals(row, _table.Grid.Headings))
            return isAcross ? CellEdits.OfTest(cell) : layout.Tests.Where(test => test.Index == column).SelectMany(OfHeading);
        if (layout.Tests.Exists(test => test.Index == column))
            return CellEdits.OfTest(cell);
        if (_formulas.TryGetValue((row.Line, column), out var formula))
            return OfArgument(formula.Rule, formula.Argument, startInCell: "=".Length);
        return isAcross || layout.ResultColumns.Contains(column) ? CellEdits.OfResult(cell) : [];
    }

    /// <summary>Those in its subject, and in the sign after that.</summary>
    private IEnumerable<Edit> OfHeading(TestColumn test)
    {
        var rest = _table.Grid.TextOf(_table.Grid.Headings, test.Index)[test.Place.End..];
        var ofSign = CellEdits.OfSigns(rest).Take(test.Threshold is null ? 0 : 1).Select(edit => edit.MovedBy(test.Place.End));
        return OfArgument(_firstResult, test.Subject, test.Place.Start).Concat(ofSign);
    }

    private IEnumerable<Edit> OfArgument(Rule rule, int argument, int startInCell)
    {
        var edits = new FormulaEdits(rule.Formula.Text!, rule.Tree!.Parts[argument], _operations).All();
        return edits.Select(each => each.Edit.MovedBy(startInCell - rule.Table!.StartOf(argument)));
    }
}
