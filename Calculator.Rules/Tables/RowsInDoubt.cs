using Calculator.Rules.Conditions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>
/// Keeps a lookup from passing over a row that it cannot judge. A row is in doubt if one of its tests is refused, as
/// <c>&lt; 10</c> is for null, and none fails. Had the test been answered, that row might have won.
/// </summary>
internal sealed class RowsInDoubt(Table table)
{
    private const int CostOfTest = 10;

    /// <summary>Whether some test of the heading may be refused for this atom. Most lookups meet none.</summary>
    public static bool IsOdd(int atom, AtomMap map)
    {
        if (atom is AtomMap.Failed or AtomMap.Foreign || (map.OrdersDates && !map.IsDate(atom)))
            return true;
        return map.IsNumber(atom) ? map.HasStrayRange : map.OrdersNumbers;
    }

    /// <exception cref="CalculatorException">A row is in doubt that could take the winner's place.</exception>
    public void RequireNone(Arguments subjects, ReadOnlySpan<int> atoms, Row? winner)
    {
        if (winner is not null && NamesEachOddValue(winner, atoms))
            return;

        subjects.Spend((long)CostOfTest * table.Rows.Length * atoms.Length);
        foreach (var row in table.Rows)
        {
            if (SubjectInDoubt(row, atoms) is not { } subject)
                continue;
            if (winner is null || CouldDisplace(row, winner, subject, atoms[subject]))
                throw Refusal(subjects[subject], subject, row, atoms[subject]);
        }
    }

    /// <summary>Such a row, as one for null, was written for this very case.</summary>
    private bool NamesEachOddValue(Row winner, ReadOnlySpan<int> atoms)
    {
        for (var i = 0; i < atoms.Length; i++)
        {
            var map = table.AtomMaps[i];
            var meetsStrayRange = map.HasStrayRange && map.IsNumber(atoms[i]);
            if (IsOdd(atoms[i], map) && (winner.Tests[i].IsAnything || meetsStrayRange))
                return false;
        }

        return true;
    }

    /// <summary>The first whose test is refused. Null if there is none, or if another test rules the row out.</summary>
    private int? SubjectInDoubt(Row row, ReadOnlySpan<int> atoms)
    {
        int? refused = null;
        for (var i = 0; i < atoms.Length; i++)
        {
            if (row.Tests[i].Refuses(atoms[i], table.AtomMaps[i]))
                refused ??= i;
            else if (!row.Tests[i].Atoms.Contains(atoms[i]))
                return null;
        }

        return refused;
    }

    private bool CouldDisplace(Row row, Row winner, int subject, int atom)
    {
        var isOutranked = table.Head.Policy == Policy.First
            ? row.Rank > winner.Rank && !table.GivesWay(winner, row)
            : row.Level > winner.Level;
        var isStrayRange = row.Tests[subject].IsStrayRangeFor(atom, table.AtomMaps[subject]);
        var isAnsweredByWinner = !winner.Tests[subject].IsAnything && !isStrayRange;
        return !isOutranked && !isAnsweredByWinner;
    }

    private CalculatorException Refusal(Value value, int subject, Row row, int atom)
    {
        var test = row.Tests[subject];
        var fact = $"{Excerpt.Cut(table.Subjects[subject].Heading)} is {ValueWriter.InMessage(value)}";
        var cell = $"{ValueWriter.InMessage(test.Typed)}, on {table.PlaceOf(row).InWords}";
        if (test.IsStrayRangeFor(atom, table.AtomMaps[subject]))
            return BadInput($"{fact}, but {cell}, is text. Write {test.StrayRange}.");

        var cure = value.Kind == ValueKind.Nothing ? " Give it a default with ??, or add a row for null." : "";
        return BadInput($"{fact}, which cannot be compared with {cell}.{cure}");
    }
}
