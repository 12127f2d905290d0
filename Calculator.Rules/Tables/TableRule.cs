using System.Text;

namespace Calculator.Rules;

/// <summary>
/// One result of a table as a rule. To the calculator it is a formula that calls a <see cref="TableLookup"/> with the
/// headings and cells, so those are bound, checked and reported like any other.
/// </summary>
internal sealed class TableRule
{
    private readonly List<(Range Text, Spot Spot)> _arguments = [];

    /// <param name="table">The table.</param>
    /// <param name="result">Which of its results.</param>
    /// <param name="number">Tells its operation from those of other rules.</param>
    /// <param name="decimalComma">Whether formulas separate their arguments with a semicolon.</param>
    public TableRule(Table table, ResultColumn result, int number, bool decimalComma)
    {
        Table = table;
        Result = result;
        var count = table.Subjects.Length + result.Formulas.Count;
        var lookup = new TableLookup(table, result);
        Operation = new($"__table_{number}__", Arity.Exactly(count), "", "", lookup.Perform) { OnDemand = true };

        var call = new StringBuilder(Operation.Name).Append('(');
        var parts = table.Subjects.Select(subject => (Text: subject.Formula, subject.Spot))
            .Concat(result.Formulas.Select(cell => (cell.Text, cell.Spot)));
        foreach (var (text, spot) in parts)
        {
            if (_arguments.Count > 0)
                call.Append(decimalComma ? "; " : ", ");

            // The line break ends a comment.
            call.Append('(');
            _arguments.Add((call.Length..(call.Length + text.Length), spot));
            call.Append(text).Append("\n)");
        }

        Formula = call.Append(')').ToString();
    }

    public Table Table { get; }
    public ResultColumn Result { get; }
    public Operation Operation { get; }
    public string Formula { get; }

    /// <summary>Where in <see cref="Formula"/> the headings stand.</summary>
    public IEnumerable<Range> Subjects => _arguments.Take(Table.Subjects.Length).Select(argument => argument.Text);

    /// <summary>A heading or cell whose brackets do not match would reach into its neighbours.</summary>
    public IEnumerable<CalculatorException> UnmatchedBrackets() => _arguments
        .Where(argument => !HasMatchingBrackets(Formula[argument.Text]))
        .Select(argument => argument.Spot.Mistake(ErrorKind.Syntax, "The brackets here do not match.", Result.Name));

    /// <summary>Where in <see cref="Formula"/> a row's cell stands, if it is a formula.</summary>
    public Range? CellOf(int row) =>
        Result.Outcomes[row].Formula is { } formula ? _arguments[Table.Subjects.Length + formula].Text : null;

    /// <summary>Whether a stretch of <see cref="Formula"/> is a heading or a cell with its brackets.</summary>
    public bool IsArgument(Range place) => _arguments.Exists(each => each.Text.Start.Value == place.Start.Value + 1);

    /// <summary>Where a stretch of <see cref="Formula"/> was typed.</summary>
    public Spot SpotAt(int index, int length)
    {
        var argument = _arguments.FindLastIndex(each => each.Text.Start.Value <= index + 1);
        if (argument < 0)
            return Table.Head.Spot;
        var (text, spot) = _arguments[argument];
        if (argument < Table.Subjects.Length && Table.Subjects[argument].Name is not null)
            return spot;
        var offset = Math.Clamp(index - text.Start.Value, 0, spot.Length);
        return spot with { Column = spot.Column + offset, Length = Math.Min(length, spot.Length - offset) };
    }

    private static bool HasMatchingBrackets(string formula)
    {
        var depth = 0;
        foreach (var token in FormulaScanner.Scan(formula))
        {
            depth += token.Kind switch { FormulaTokenKind.Open => 1, FormulaTokenKind.Close => -1, _ => 0 };
            if (depth < 0)
                return false;
        }

        return depth == 0;
    }
}
