using Calculator.Rules.Blame;
using Calculator.Rules.Cells;
using Calculator.Rules.Csv;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Cases;

/// <summary>Which columns of a spreadsheet give which inputs of a rule set, or which of their fields.</summary>
internal sealed class Columns
{
    private readonly RecordShape _inputs = new();

    /// <exception cref="CalculatorException">Two columns are for the same value.</exception>
    public Columns(IReadOnlyList<string> headings, RuleSet rules, IReadOnlyList<string> supplied)
    {
        var names = headings.Select(heading => RuleSyntax.Bare(heading.Trim())).ToList();
        foreach (var (column, heading) in names.Index())
        {
            if (PathOf(heading, rules) is not [var name, .. var fields] || supplied.Contains(name))
                continue;
            var isBorrowed = fields.Length == 0 && !IsExactly(heading, name);
            if (isBorrowed && names.Exists(other => IsExactly(other, name)))
                continue;
            var input = rules.File.Requirements.Called(name);
            var isOptional = fields.Length == 0 && input.DefaultFormula is not null;
            Add(_inputs, [name, .. fields], new Leaf(column, heading, input.WantedOf(fields), isOptional));
        }
    }

    public List<Leaf> Leaves { get; } = [];

    /// <summary>The input that a heading names, and then any fields. Empty if it names none.</summary>
    public static string[] PathOf(string heading, RuleSet rules)
    {
        if (NameMatching.Find(heading, rules.Inputs) is { } whole)
            return [whole];
        var parts = Array.ConvertAll(heading.Split('.'), part => RuleSyntax.Bare(part.Trim()));
        var hasFields = parts.Length is > 1 and < 20 && !parts.Contains("");
        return hasFields && NameMatching.Find(parts[0], rules.Inputs) is { } input ? [input, .. parts[1..]] : [];
    }

    public bool Gives(string input) => _inputs.Branches.Exists(branch => branch.Name == input);

    /// <exception cref="CalculatorException">A cell cannot be read. The message names its line and column.</exception>
    public Value Read(CellRow row, CellReader cells)
    {
        try
        {
            return Read(_inputs, row, cells);
        }
        catch (CalculatorException error)
        {
            // Later rows may settle the file's habits, so this cannot wait until it is asked for.
            var unreadable = Leaves.Select(leaf => (leaf.Heading, Verdict.Of(() => Read(leaf, row, cells)).Refusal)).Where(each => each.Refusal is not null);
            error.Blame = new([.. unreadable.Take(InputProblems.Most).Select(each => new InputProblem(each.Heading, each.Refusal!.Message))]);
            throw;
        }
    }

    private static bool IsExactly(string heading, string name) =>
        heading.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static Value Read(RecordShape shape, CellRow row, CellReader cells)
    {
        var values = new Value[shape.Branches.Count];
        List<int>? leftOut = null;
        for (var i = 0; i < values.Length; i++)
        {
            var (_, leaf, inner) = shape.Branches[i];
            if (leaf is null)
                values[i] = Read(inner, row, cells);
            else if (leaf.IsOptional && string.IsNullOrWhiteSpace(row[leaf.Column]))
                (leftOut ??= []).Add(i);
            else
                values[i] = Read(leaf, row, cells);
        }

        return leftOut is null ? Collection.Of(values, shape.Names) : Without(leftOut, shape, values);
    }

    private static Value Without(List<int> leftOut, RecordShape shape, Value[] values) =>
        Value.From(shape.Branches.Select((branch, i) => KeyValuePair.Create(branch.Name, values[i])).Where((_, i) => leftOut.BinarySearch(i) < 0));

    private static Value Read(Leaf leaf, CellRow row, CellReader cells)
    {
        var takesNumbers = leaf.Wanted is Wanted.Number or Wanted.Anything;
        if (takesNumbers && row.HasShortNumeral(leaf.Column, out var numeral) && cells.Habits.HasSettled(numeral, leaf.Column))
            return new Value(numeral.Value);
        try
        {
            return cells.Read(row[leaf.Column], leaf.Wanted, leaf.Column);
        }
        catch (CalculatorException error)
        {
            var message = $"Line {row.Line}, column {ValueWriter.InMessage(leaf.Heading)}: {error.Explanation}";
            throw new CalculatorException(error.Kind, message) { Line = row.Line };
        }
    }

    private void Add(RecordShape shape, string[] path, Leaf leaf)
    {
        var isLast = path.Length == 1;
        var branch = shape.Branches.Find(each => IsExactly(each.Name, path[0]));
        if (branch is not null && (isLast || branch.Leaf is not null))
            throw BadInput($"Two columns are for {ValueWriter.InMessage(path[0])}. Rename or remove {ValueWriter.InMessage(leaf.Heading)}.");
        if (branch is null)
        {
            branch = new Branch(path[0], isLast ? leaf : null, new RecordShape());
            shape.Branches.Add(branch);
        }

        if (isLast)
            Leaves.Add(leaf);
        else
            Add(branch.Fields, path[1..], leaf);
    }

    /// <summary>A column that is read. If it is optional, an empty cell leaves its input to the default.</summary>
    internal sealed record Leaf(int Column, string Heading, Wanted Wanted, bool IsOptional);

    /// <summary>An input or a field: a column of its own, or else a record.</summary>
    private sealed record Branch(string Name, Leaf? Leaf, RecordShape Fields);

    /// <summary>The fields of one record. All rows share their names.</summary>
    private sealed class RecordShape
    {
        public List<Branch> Branches { get; } = [];

        public FieldNames Names => field ??= new FieldNames([.. Branches.Select(branch => branch.Name)]);
    }
}
