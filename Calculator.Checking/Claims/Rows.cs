namespace Calculator.Checking.Claims;

/// <summary>Checks the rows of a table of cases, and reports the wrong ones together.</summary>
/// <param name="headings">As they were typed.</param>
/// <param name="columns">What each column is for.</param>
/// <param name="problemOf">Tries a claim. It gives null if that holds.</param>
internal sealed class Rows(IReadOnlyList<string> headings, List<Column> columns, Func<Claim, Problem?> problemOf)
{
    private const int MostListed = 50;
    private const int MostWithWorking = 10;

    private readonly List<string> _wrong = [];
    private int _count;
    private int _wrongCount;

    /// <param name="label">Such as "Row 3".</param>
    /// <param name="cells">As they were typed.</param>
    /// <param name="inputs">Reads the row's inputs.</param>
    /// <param name="expected">Reads what a column says.</param>
    public void Check(string label, IReadOnlyList<string> cells, Func<Value> inputs, Func<Column, Expected> expected)
    {
        _count++;
        if (ProblemsIn(inputs, expected, Column.NotesIn(headings, cells)) is not [var first, .. var others])
            return;

        // Only the first wrong rule shows its working, since the others mostly follow from it.
        _wrongCount++;
        var opening = _wrongCount > MostWithWorking ? first.Sentence : first.InFull;
        var sentences = others.Select(problem => problem.Sentence).Prepend(opening);
        if (_wrongCount <= MostListed)
            _wrong.Add(Heading(label, cells) + string.Join("\n  ", sentences));
    }

    public void RequireAllRight()
    {
        if (_count == 0)
            throw new StepFailedException("This table has no cases. Add a row below its headings.");
        if (_wrongCount == 0)
            return;
        var rows = _count == 1 ? "row" : "rows";
        var are = _wrongCount == 1 ? "is" : "are";
        throw new StepFailedException($"{_wrongCount} of {_count} {rows} {are} wrong.\n{string.Join('\n', _wrong)}");
    }

    private string Heading(string label, IReadOnlyList<string> cells)
    {
        var given = columns.Where(column => column.IsInput && column.Index < cells.Count)
            .Select(column => $"{column.Heading} {(cells[column.Index].Length == 0 ? "null" : cells[column.Index])}")
            .ToList();
        return given.Count == 0 ? $"{label}: " : $"{label} ({string.Join(", ", given)}): ";
    }

    private Problem[] ProblemsIn(Func<Value> readInputs, Func<Column, Expected> expected, List<string> notes)
    {
        try
        {
            var inputs = readInputs();
            var claims = columns.Where(column => !column.IsInput)
                .Select(column => Claim.Gives(column, expected(column), inputs) with { Columns = columns, Notes = notes });
            return [.. claims.Select(problemOf).OfType<Problem>()];
        }
        catch (Exception unreadable) when (unreadable is StepFailedException or CalculatorException)
        {
            return [new Problem(unreadable.Message)];
        }
    }
}
