using Calculator.Rules.Conditions;

namespace Calculator.Rules.Tables;

/// <summary>
/// The operation that gives one result of a table. Its arguments are the table's subjects, and then the result's cells
/// that are formulas, of which only the winner's is evaluated.
/// </summary>
internal sealed class TableLookup(Table table, ResultColumn result)
{
    private const int CostOfSubject = 200;
    private const long CostOfCharacter = 5;

    private readonly RowsInDoubt _rowsInDoubt = new(table);

    /// <summary>The rows that have won, from what it has noted.</summary>
    public static int[] RowsIn(Value note) => [.. note.AsList().Select(row => (int)row.AsNumber())];

    public Value Perform(Arguments given)
    {
        Span<int> atoms = stackalloc int[table.Subjects.Length];
        var hasOddValue = false;
        for (var i = 0; i < atoms.Length; i++)
        {
            atoms[i] = AtomOfSubject(given, i);
            hasOddValue |= RowsInDoubt.IsOdd(atoms[i], table.AtomMaps[i]);
        }

        return table.Head.Policy == Policy.All ? OfAllMatches(given, atoms, hasOddValue) : OfWinner(given, atoms, hasOddValue);
    }

    private static void Note(Arguments given, List<int> rows) => given.Note(Value.From(rows.Select(row => (Value)row)));

    // A subject that fails matters only if a row depends on it, as it would in the same formula.
    private int AtomOfSubject(Arguments given, int subject)
    {
        Value value;
        try
        {
            value = given[subject];
        }
        catch (CalculatorException error) when (error.CanBeHidden())
        {
            return AtomMap.Failed;
        }

        given.Spend(CostOfSubject + (value.Kind == ValueKind.Text ? CostOfCharacter * value.AsText().Length : 0));
        return table.AtomMaps[subject].AtomOf(value);
    }

    private Value OfWinner(Arguments given, ReadOnlySpan<int> atoms, bool hasOddValue)
    {
        var steps = 0L;
        var best = table.Index.Best(atoms, ref steps);
        given.Spend(Table.CostOfStep * steps);
        if (best is { } nearest && table.MayGiveWay(table.Rows[nearest]))
            best = table.Winners(table.MatchesAt(atoms, given))[0];
        if (hasOddValue)
            _rowsInDoubt.RequireNone(given, atoms, best is { } row ? table.Rows[row] : null);

        var winner = best ?? throw NoRow(given);
        if (given.IsObserved)
            Note(given, [winner]);
        return OutcomeOf(winner, given);
    }

    private Value OfAllMatches(Arguments given, ReadOnlySpan<int> atoms, bool hasOddValue)
    {
        var matches = table.Winners(table.MatchesAt(atoms, given));
        if (hasOddValue)
            _rowsInDoubt.RequireNone(given, atoms, matches is [var first, ..] ? table.Rows[first] : null);
        if (given.IsObserved)
            Note(given, matches);

        var values = new Value[matches.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = OutcomeOf(matches[i], given);
        return Value.From(values);
    }

    private Value OutcomeOf(int row, Arguments given)
    {
        var outcome = result.Outcomes[row];
        return outcome.Formula is { } formula ? given[table.Subjects.Length + formula] : outcome.Value;
    }

    private CalculatorException NoRow(Arguments given)
    {
        var values = new Value[table.Subjects.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = given[i];
        var gist = $"No row of the table {table.Head.Name}";
        var message = $"{gist} matches {table.Describe(values)}. Add one, or a last row \"otherwise\".";
        return new CalculatorException(ErrorKind.Undefined, message) { Gist = gist };
    }
}
