using Calculator.Rules.Csv;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Cases;

/// <summary>Knows which inputs a spreadsheet of cases must have a column for.</summary>
internal sealed class WantedColumns
{
    private readonly RuleSet _rules;
    private readonly List<Input> _used;

    public WantedColumns(RuleSet rules, CsvOptions options)
    {
        _rules = rules;
        var reached = rules.File.Reach(rules.PositionsOf(options.Rules ?? rules.Names));
        var names = reached.Select(position => rules.File.Rules[position].Name).Except(options.Supplied).ToHashSet();
        _used = [.. rules.InputDetails.Where(input => names.Contains(input.Name))];
    }

    private IEnumerable<Input> Required => _used.Where(input => input.DefaultFormula is null);

    /// <summary>For a <see cref="CsvFile"/>: how much a row looks like the headings.</summary>
    public int Judge(string[] cells)
    {
        var named = cells.SelectMany(cell => Columns.PathOf(RuleSyntax.Bare(cell), _rules).Take(1)).ToHashSet();
        if (named.Count > 0 && Required.All(input => named.Contains(input.Name)))
            return CsvFile.Complete;
        return (2 * named.Count) + (cells.Count(cell => cell.Length > 0) > 1 ? 1 : 0);
    }

    /// <summary>Gives the warnings.</summary>
    /// <exception cref="CalculatorException">An input that is needed has no column.</exception>
    public List<string> Check(Columns columns, IReadOnlyList<string> headings)
    {
        var unused = headings.Where((_, i) => !columns.Leaves.Exists(leaf => leaf.Column == i)).Take(1_000).ToList();
        var all = $"The headings are: {Excerpt.Join(headings, ", ", most: 12)}.";
        var required = Required.Where(input => !columns.Gives(input.Name)).Take(10).ToList();
        if (required.Count > 0)
            throw BadInput($"{string.Join(' ', required.Select(Complaint))} Rename a column, or add one. {all}");
        if (columns.Leaves.Count == 0 && _used.Count > 0)
            throw BadInput($"No column is for an input. {Complaint(_used[0])} {all}");

        var doubtful = _used.Where(input => !columns.Gives(input.Name) && Nearest(input) is not null);
        return [.. doubtful.Select(input => $"{Complaint(input)} It takes its default.")];

        string Complaint(Input input)
        {
            var hint = Nearest(input) is { } heading ? $" The nearest heading is {ValueWriter.InMessage(heading)}." : "";
            return $"There is no column for the input {ValueWriter.InMessage(input.Name)}.{hint}";
        }

        string? Nearest(Input input) =>
            unused.Find(heading => Spelling.Suggest(input.Name, [heading.Trim()]) is not null)
            ?? unused.Find(heading => NameMatching.Comparer.Equals(heading.Split('(', '[')[0], input.Name));
    }
}
