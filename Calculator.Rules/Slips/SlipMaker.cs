using Calculator.Rules.Loading;
using Calculator.Rules.Model;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Slips;

/// <summary>Lists the slips of a rule file. The rows of a CSV file are data, and get none.</summary>
internal sealed class SlipMaker(RuleFile file)
{
    public IEnumerable<Slip> All() => file.Rules.SelectMany((rule, position) => rule switch
    {
        { Table: null, Tree: { } tree } => OfFormula(tree, position),
        { Table: { Table: { Grid.IsFile: false } table } own } when own.Result == table.Results[0] => OfTable(table, position),
        _ => [],
    });

    private IEnumerable<Slip> OfFormula(Term tree, int position)
    {
        var rule = file.Rules[position];
        var text = rule.Formula.Text!;
        var edits = new FormulaEdits(text, tree, file.Formulas.Operations);
        var context = new EditContext(rule, edits.Ancestry);
        return edits.All().Select(each => new Slip(
            rule.PlaceOf(each.Edit.Place),
            each.Edit.Kind,
            [position],
            () => context.Show(each.Term, each.Edit),
            () => WithFormula(position, each.Edit.ApplyTo(text)))
        {
            Term = each.Term,
        });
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
        var edits = new TableEdits(file.Rules.GetRange(firstRule, positions.Length), file.Formulas.Operations);
        return
            from row in grid.Rows.Prepend(grid.Headings)
            from column in Enumerable.Range(0, row.Cells.Length)
            from edit in edits.Of(row, column)
            let changed = row.With(column, edit.ApplyTo(grid.TextOf(row, column)))
            select new Slip(
                grid.PlaceOf(row, column),
                edit.Kind,
                positions,
                () => (table.Show(row, column), table.Show(changed, column)),
                () => WithGrid(table, firstRule, grid.With(changed)))
            {
                Cells = grid.Rows.Count * row.Cells.Length,
                Row = row,
            };
    }

    private List<Rule>? WithGrid(Table table, int firstRule, Grid grid)
    {
        List<Rule> rules = [.. file.Rules];
        List<CalculatorException> mistakes = [];
        new TableBuilder(rules, file.DecimalComma, mistakes).Build(new WrittenTable(table.Head, firstRule, _ => grid));
        if (mistakes.Count > 0)
            return null;
        var changed = rules[firstRule].Table!.Table;
        changed.Doubts = new DoubtfulCells(changed, table.Doubts.Surroundings);
        return rules;
    }
}
