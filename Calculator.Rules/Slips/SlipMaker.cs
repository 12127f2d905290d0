namespace Calculator.Rules;

/// <summary>Lists the slips of a rule file. The rows of a CSV file are data, and get none.</summary>
internal sealed class SlipMaker(RuleFile file)
{
    public IEnumerable<Slip> All() => file.Rules.SelectMany((rule, position) => rule switch
    {
        { Table: null, Formula.Text: { } formula } => OfFormula(formula, position),
        { Table: { Table: { Grid.IsFile: false } table } own } when own.Result == table.Results[0] =>
            OfTable(table, position),
        _ => [],
    });

    private IEnumerable<Slip> OfFormula(string formula, int position)
    {
        var phrasing = new Phrasing(formula, file.DecimalComma);
        return new FormulaEdits(phrasing, file).All().Select(edit => new Slip(
            file.Rules[position].SpotAt(edit.Place.Start.Value, length: 0),
            edit.Kind,
            [position],
            () => Show(edit),
            () => WithFormula(position, edit.ApplyTo(formula))));

        // A lone number means nothing without its name.
        (string, string) Show(Edit edit)
        {
            var (was, would) = phrasing.Show(edit);
            var name = phrasing.Tokens.Count <= 2 ? $"{ValueWriter.Name(file.Rules[position].Name)} = " : "";
            return (name + was, name + would);
        }
    }

    private List<Rule>? WithFormula(int position, string text)
    {
        List<Rule> rules = [.. file.Rules];
        var rule = rules[position] with { Formula = rules[position].Formula with { Text = text, Tree = null } };
        rules[position] = rule;
        if (!rule.Formula.IsInput || file.Language.ConstantOf(rule) is not { } fallback)
            return rules;
        return file.Requirements.Called(rule.Name).RequirementsOf([]).All(each => each.Allows(fallback)) ? rules : null;
    }

    private IEnumerable<Slip> OfTable(Table table, int firstRule)
    {
        var grid = table.Grid;
        int[] positions = [.. Enumerable.Range(firstRule, table.Results.Length)];
        return
            from row in grid.Rows.Prepend(grid.Headings)
            from column in Enumerable.Range(0, row.Cells.Length)
            let cell = row.Cells[column].Trim()
            from edit in EditsOf(cell, table, row, column)
            let changed =
                row with { Cells = [.. row.Cells[..column], edit.ApplyTo(cell), .. row.Cells[(column + 1)..]] }
            select new Slip(
                grid.SpotOf(row, column),
                edit.Kind,
                positions,
                () => (table.Show(row, column), table.Show(changed, column)),
                () => WithGrid(table.Head, firstRule, grid.With(changed)))
            {
                Cells = grid.Rows.Count * row.Cells.Length,
            };
    }

    private IEnumerable<Edit> EditsOf(string cell, Table table, SheetRow row, int column)
    {
        var layout = table.Layout;
        var isAcross = layout.AcrossColumns.Contains(column);
        var test = layout.Tests.Find(each => each.Index == column);
        if (ReferenceEquals(row, table.Grid.Headings))
        {
            if (isAcross || test is null)
                return isAcross ? CellEdits.OfTest(cell) : [];
            var isFormula = !cell.Contains('\\') && layout.Subjects[test.Subject].Name is null;
            return isFormula ? OfFormulaIn(cell) : CellEdits.OfSigns(cell);
        }

        if (test is not null)
            return CellEdits.OfTest(cell);
        if (!isAcross && !layout.ResultColumns.Contains(column))
            return [];
        return cell.StartsWith('=') ? OfFormulaIn(" " + cell[1..]) : CellEdits.OfResult(cell);
    }

    private IEnumerable<Edit> OfFormulaIn(string cell) =>
        new FormulaEdits(new Phrasing(cell, file.DecimalComma), file).All();

    private List<Rule>? WithGrid(TableHead head, int firstRule, Grid grid)
    {
        List<Rule> rules = [.. file.Rules];
        List<CalculatorException> mistakes = [];
        new TableBuilder(rules, file.DecimalComma, mistakes).Build(new WrittenTable(head, firstRule, _ => grid));
        return mistakes.Count == 0 ? rules : null;
    }
}
