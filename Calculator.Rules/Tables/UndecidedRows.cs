using Calculator.Rules.Conditions;
using Calculator.Rules.Readings;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>
/// Keeps a lookup from passing over a row that it cannot judge. A row is undecided if one of its tests is refused, as
/// <c>&lt; 10</c> is for null, and none fails. Had the test been answered, that row might have won.
/// </summary>
internal sealed class UndecidedRows(Table table)
{
    private const int CostOfTest = 10;

    /// <summary>Whether some test of the heading may be refused for this atom. Most lookups meet none.</summary>
    public static bool IsOdd(int atom, AtomMap map)
    {
        if (atom is AtomMap.Failed or AtomMap.Foreign || (map.OrdersDates && !map.IsDate(atom)))
            return true;
        return map.OrdersNumbers && !map.IsNumber(atom);
    }

    /// <exception cref="CalculatorException">A row is undecided that could take the winner's place.</exception>
    public void RequireNone(Arguments subjects, ReadOnlySpan<int> atoms, Row? winner)
    {
        if (winner is not null && NamesEachOddValue(winner, atoms))
            return;

        subjects.Spend((long)CostOfTest * table.Rows.Length * atoms.Length);
        foreach (var row in table.Rows)
        {
            if (UndecidedSubject(row, atoms) is not { } subject)
                continue;
            if (winner is null || CouldDisplace(row, winner, subject))
                throw Refusal(subjects[subject], subject, row);
        }
    }

    /// <summary>Such a row, as one for null, was written for this very case.</summary>
    private bool NamesEachOddValue(Row winner, ReadOnlySpan<int> atoms)
    {
        for (var i = 0; i < atoms.Length; i++)
        {
            if (IsOdd(atoms[i], table.AtomMaps[i]) && winner.Tests[i].IsAnything)
                return false;
        }

        return true;
    }

    /// <summary>The first whose test is refused. Null if there is none, or if another test rules the row out.</summary>
    private int? UndecidedSubject(Row row, ReadOnlySpan<int> atoms)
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

    private bool CouldDisplace(Row row, Row winner, int subject)
    {
        var isOutranked = table.Head.Policy == Policy.First
            ? row.Rank > winner.Rank && !table.GivesWay(winner, row)
            : row.Level > winner.Level;
        return !isOutranked && winner.Tests[subject].IsAnything;
    }

    private CalculatorException Refusal(Value value, int subject, Row row)
    {
        var test = row.Tests[subject];
        var fact = $"{Excerpt.Cut(table.Subjects[subject].Heading)} is {ValueWriter.InMessage(value)}";
        var cell = $"{ValueWriter.InMessage(test.Typed)}, on {table.PlaceOf(row).InWords}";
        var cure = value.Kind switch
        {
            ValueKind.Nothing => " Give it a default with ??, or add a row for null.",
            ValueKind.Number or ValueKind.Date when Ranges.Of(Excerpt.Cut(test.Typed)) is { } range && test.Orders is null => $" {range.Advice}",
            _ => "",
        };
        return BadInput($"{fact}, which cannot be compared with {cell}.{cure}");
    }
}
