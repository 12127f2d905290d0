using Calculator.Rules.Conditions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>
/// The operation that gives one result of a table. Its arguments are the table's subjects, and then the result's cells
/// that are formulas, of which only the winner's is evaluated.
/// </summary>
internal sealed class TableLookup(Table table, ResultColumn result)
{
    private const int CostOfStep = 10;
    private const int CostOfSubject = 200;

    private int SubjectCount => table.Subjects.Length;

    /// <summary>The rows that have won, from what it has noted.</summary>
    public static int[] RowsIn(Value note) => [.. note.AsList().Select(row => (int)row.AsNumber())];

    public Value Perform(Arguments given)
    {
        Span<int> atoms = stackalloc int[SubjectCount];
        var mayBeRefused = false;
        for (var i = 0; i < atoms.Length; i++)
        {
            atoms[i] = AtomOfSubject(given, i);
            mayBeRefused |= MayBeRefused(atoms[i], table.AtomMaps[i]);
        }

        if (table.Head.Policy == Policy.All)
            return AllMatches(given, atoms, mayBeRefused);

        var steps = 0L;
        var winner = table.Index.Best(atoms, ref steps);
        given.Spend(CostOfStep * steps);
        if (mayBeRefused)
            RequireNoRowInDoubt(given, atoms, winner < 0 ? null : table.Rows[winner]);
        if (winner < 0)
            throw NoRow(given, atoms);
        if (given.IsObserved)
            NoteRows(given, [winner]);
        return OutcomeOf(winner, given);
    }

    private static bool MayBeRefused(int atom, AtomMap map) =>
        atom <= AtomMap.Foreign
        || (map.IsNumber(atom) ? map.HasStrayRange : map.OrdersNumbers)
        || (map.OrdersDates && !map.IsDate(atom));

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

        given.Spend(CostOfSubject + (value.Kind == ValueKind.Text ? 5L * value.AsText().Length : 0));
        return table.AtomMaps[subject].AtomOf(value);
    }

    private Value OutcomeOf(int row, Arguments given)
    {
        var outcome = result.Outcomes[row];
        return outcome.Formula is { } formula ? given[SubjectCount + formula] : outcome.Value;
    }

    private Value AllMatches(Arguments given, ReadOnlySpan<int> atoms, bool mayBeRefused)
    {
        var point = atoms.ToArray();
        var steps = 0L;
        var near = table.Index.Near([.. point.SelectMany(atom => new[] { atom, atom })], more => steps += more);
        var matches = near.Distinct().Where(row => table.Rows[row].Matches(point)).Order().ToList();
        given.Spend((CostOfStep * steps) + (CostOfSubject * matches.Count));

        var level = matches.Count == 0 ? 0 : matches.Min(row => table.Rows[row].Level);
        matches.RemoveAll(row => table.Rows[row].Level > level);
        if (mayBeRefused)
            RequireNoRowInDoubt(given, atoms, matches is [var first, ..] ? table.Rows[first] : null);
        if (given.IsObserved)
            NoteRows(given, matches);
        var values = new Value[matches.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = OutcomeOf(matches[i], given);
        return Value.From(values);
    }

    /// <summary>
    /// A row is in doubt if one test is refused, and no other fails. It must not be passed over for another.
    /// </summary>
    private void RequireNoRowInDoubt(Arguments given, ReadOnlySpan<int> atoms, Row? winner)
    {
        if (winner is not null && IsMeantFor(winner, atoms))
            return;
        given.Spend((long)CostOfStep * table.Rows.Length * atoms.Length);
        foreach (var row in table.Rows)
        {
            var subject = RefusedSubject(row, atoms);
            if (subject >= 0 && (winner is null || CouldDisplace(row, winner, subject, atoms[subject])))
                throw Refusal(given[subject], subject, row, atoms[subject]);
        }
    }

    /// <summary>Whether the row names each odd value, as a row for null does.</summary>
    private bool IsMeantFor(Row winner, ReadOnlySpan<int> atoms)
    {
        for (var i = 0; i < atoms.Length; i++)
        {
            var map = table.AtomMaps[i];
            var meetsStrayRange = map.HasStrayRange && map.IsNumber(atoms[i]);
            if (MayBeRefused(atoms[i], map) && (winner.Tests[i].IsAnything || meetsStrayRange))
                return false;
        }

        return true;
    }

    private int RefusedSubject(Row row, ReadOnlySpan<int> atoms)
    {
        var refused = -1;
        for (var i = atoms.Length - 1; i >= 0; i--)
        {
            if (row.Tests[i].Refuses(atoms[i], table.AtomMaps[i]))
                refused = i;
            else if (!row.Tests[i].Atoms.Contains(atoms[i]))
                return -1;
        }

        return refused;
    }

    private bool CouldDisplace(Row row, Row winner, int subject, int atom)
    {
        var isOutranked = table.Head.Policy == Policy.First ? row.Rank > winner.Rank : row.Level > winner.Level;
        var isStrayRange = row.Tests[subject].IsStrayRangeFor(atom, table.AtomMaps[subject]);
        var isAnswered = !winner.Tests[subject].IsAnything && !isStrayRange;
        return !isOutranked && !isAnswered;
    }

    private CalculatorException Refusal(Value value, int subject, Row row, int atom)
    {
        var test = row.Tests[subject];
        var heading = Excerpt.Cut(table.Subjects[subject].Heading);
        var cell = $"{ValueWriter.InMessage(test.Typed)}, on {table.PlaceOf(row).InWords}";
        if (test.IsStrayRangeFor(atom, table.AtomMaps[subject]))
            return Invalid($"{heading} is {ValueWriter.InMessage(value)}, but {cell}, is text. Write {test.StrayRange}.");
        var cure = value.Kind == ValueKind.Nothing ? " Give it a default with ??, or add a row for null." : "";
        return Invalid($"{heading} is {ValueWriter.InMessage(value)}, which cannot be compared with {cell}.{cure}");
    }

    private CalculatorException NoRow(Arguments given, ReadOnlySpan<int> atoms)
    {
        var values = new Value[atoms.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = given[i];
        var gist = $"No row of the table {table.Head.Name}";
        var message = $"{gist} matches {table.Describe(values)}. Add one, or a last row \"otherwise\".";
        return new CalculatorException(ErrorKind.Undefined, message) { Gist = gist };
    }

    private static void NoteRows(Arguments given, List<int> rows) =>
        given.Note(Value.From(rows.Select(row => (Value)row)));
}
