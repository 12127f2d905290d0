using Calculator.Rules.Model;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Loading;

/// <summary>Makes the tables of a rule set from their cells, and checks each as far as loading requires.</summary>
internal sealed class TableBuilder(List<Rule> rules, bool decimalComma, List<CalculatorException> mistakes)
{
    private readonly TableAllowance _allowance = new();

    private ILookup<string, string> Names => field ??= rules
        .Where(rule => rule.Formula.Parameters is null)
        .ToLookup(rule => rule.Name, rule => rule.Name, NameMatching.Comparer);

    /// <summary>Gives the table's rules their formulas, unless it has mistakes. False once a limit is passed.</summary>
    public bool Build(WrittenTable written)
    {
        try
        {
            if (Read(written.Head, written.ReadGrid(_allowance)) is { } table)
                AddRules(table, written.FirstRule);
            return true;
        }
        catch (CalculatorException error)
        {
            mistakes.Add(written.Head.Place.Mistake(error, written.Head.Results[0]));
            return error.Kind != ErrorKind.Limit;
        }
    }

    private Table? Read(TableHead head, Grid grid)
    {
        if (grid.Headings.Problem is { } problem)
        {
            mistakes.Add(grid.PlaceOf(grid.Headings).Mistake(ErrorKind.Syntax, $"This row cannot be read. {problem}"));
            return null;
        }

        if (grid.Headings.Cells.Length > TableAllowance.MostColumns)
            throw Limit($"The table is over the limit of {(Number)TableAllowance.MostColumns:N0} columns.");
        var before = mistakes.Count;
        var layout = new Layout(head, grid, Names, mistakes);
        if (mistakes.Count > before)
            return null;
        if (new TableReader(head, grid, layout, decimalComma, mistakes).Read(_allowance) is not { } table)
            return null;
        table.RankAndIndex(_allowance);
        mistakes.AddRange(new Clashes(table, _allowance).Find());
        return table;
    }

    private void AddRules(Table table, int firstRule)
    {
        foreach (var (i, result) in table.Results.Index())
            rules[firstRule + i] = rules[firstRule + i].With(new TableRule(table, result));
    }
}
