using System.Runtime.CompilerServices;
using Calculator.Rules.Conditions;

namespace Calculator.Rules.Tables;

/// <summary>
/// The operation that gives one result of a table. Its arguments are the table's subjects, and then the result's cells
/// that are formulas, of which only the winner's is evaluated.
/// </summary>
internal sealed class TableLookup(Table table, ResultColumn result)
{
    private const int FewSubjects = 4;
    private const int CostOfSubject = 200;
    private const long CostOfCharacter = 5;

    private readonly UndecidedRows _undecidedRows = new(table);

    /// <summary>The rows that have won, from what it has noted.</summary>
    public static int[] RowsIn(Value note) => [.. note.AsList().Select(row => (int)row.AsNumber())];

    public Value Perform(Arguments given)
    {
        var count = table.Subjects.Length;
        var room = default(InlineArray4<Value>);
        var values = count <= FewSubjects ? ((Span<Value>)room)[..count] : new Value[count];
        Span<int> atoms = stackalloc int[count];
        var hasOddValue = false;
        for (var i = 0; i < count; i++)
        {
            atoms[i] = AtomOfSubject(given, i, out values[i]);
            hasOddValue |= UndecidedRows.IsOdd(atoms[i], table.AtomMaps[i]);
        }

        var isList = table.Head.Policy == Policy.All;
        scoped ReadOnlySpan<int> winners = [];
        if (isList)
            winners = table.Winners(table.MatchesAt(atoms, given)).ToArray();
        else if (WinnerAt(atoms, given) is { } only)
            winners = stackalloc int[] { only };

        table.Doubts.RequireOneAnswer(given, values, atoms, winners, result);
        if (hasOddValue)
            _undecidedRows.RequireNone(given, atoms, winners is [var first, ..] ? table.Rows[first] : null);
        if (winners.IsEmpty && !isList)
            throw NoRow(given);
        if (given.IsObserved)
            given.Note(Value.From(winners.ToArray().Select(row => (Value)row)));
        return isList ? OutcomesOf(winners, given) : OutcomeOf(winners[0], given);
    }

    // A subject that fails matters only if a row depends on it, as it would in the same formula.
    private int AtomOfSubject(Arguments given, int subject, out Value value)
    {
        try
        {
            value = given[subject];
        }
        catch (CalculatorException error) when (error.CanBeHidden())
        {
            value = Value.Nothing;
            return AtomMap.Failed;
        }

        given.Spend(CostOfSubject + (value.Kind == ValueKind.Text ? CostOfCharacter * value.AsText().Length : 0));
        return table.AtomMaps[subject].AtomOf(value);
    }

    private int? WinnerAt(ReadOnlySpan<int> atoms, Arguments given)
    {
        var steps = 0L;
        var nearest = table.Index.Best(atoms, ref steps);
        given.Spend(Table.CostOfStep * steps);
        var mayGiveWay = table.Head.Policy == Policy.First && nearest is { } row && table.OpenKeys.IsNamedElsewhere(table.Rows[row], atoms);
        return mayGiveWay ? table.Winners(table.MatchesAt(atoms, given))[0] : nearest;
    }

    private Value OutcomesOf(ReadOnlySpan<int> rows, Arguments given)
    {
        var values = new Value[rows.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = OutcomeOf(rows[i], given);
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
