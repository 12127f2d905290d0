using Calculator.Rules.Conditions;
using Calculator.Rules.Readings;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>What the rest of a rule file says about a table's cells.</summary>
/// <param name="AsFormula">What a cell would be as a formula, or null.</param>
/// <param name="Declared">For each subject, the texts that a line with "is" names as its values.</param>
/// <param name="Circular">The names that lead back to the table, and so cannot be meant. They are known once all tables have their doubts.</param>
internal sealed record Surroundings(Func<string, CellAsFormula?> AsFormula, HashSet<string>[] Declared, HashSet<string> Circular);

/// <summary>The cells of a table that could be meant in another way. Most lookups touch none, and end here.</summary>
internal sealed class DoubtfulCells
{
    private readonly Table _table;

    // For each subject. Null if it has no such cell.
    private readonly DoubtIndex?[] _indexes;

    public DoubtfulCells(Table table, Surroundings surroundings)
    {
        _table = table;
        Surroundings = surroundings;
        _indexes = [.. table.Subjects.Select((_, subject) => IndexOf(subject))];
    }

    public Surroundings Surroundings { get; }

    /// <summary>What a lookup may work out, in trying its cells as formulas.</summary>
    public IEnumerable<string> NamesTried => _indexes.SelectMany(index => index?.Formulas ?? []).SelectMany(formula => formula.Names).Distinct();

    /// <param name="lookup">The call.</param>
    /// <param name="values">Of the subjects.</param>
    /// <param name="atoms">The same as atoms.</param>
    /// <param name="winners">The rows that give the answer as the cells stand.</param>
    /// <param name="result">Which result is asked for.</param>
    /// <exception cref="CalculatorException">Another reading of some cell would change the answer.</exception>
    public void RequireOneAnswer(
        Arguments lookup, ReadOnlySpan<Value> values, ReadOnlySpan<int> atoms, ReadOnlySpan<int> winners, ResultColumn result)
    {
        List<Doubt>?[]? open = null;
        for (var subject = 0; subject < _indexes.Length; subject++)
        {
            if (atoms[subject] == AtomMap.Failed || OpenDoubts(lookup, subject, values[subject], winners) is not [_, ..] doubts)
                continue;
            open ??= new List<Doubt>?[_indexes.Length];
            open[subject] = doubts;
        }

        if (open is not null)
            new OtherAnswers(_table, result, [.. values], [.. atoms], open).RequireNone(lookup);
    }

    private DoubtIndex? IndexOf(int subject)
    {
        var ownName = _table.Subjects[subject].Name is { } name ? ValueWriter.Name(name) : null;
        var readings = new OtherReadings(_table.AtomMaps[subject])
        {
            AsFormula = text => Surroundings.AsFormula(text) is { } formula && formula.Text != ownName ? formula : null,
            CommaMayPart = _table.Grid.HasCommasBetweenCells,
        };
        var declared = Surroundings.Declared.ElementAtOrDefault(subject) ?? [];
        var conditions = _table.Rows.SelectMany(row => row.Tests[subject].Conditions).Distinct();
        var doubts = readings.In(conditions.Where(condition => !IsDeclared(condition))).ToList();
        return doubts.Count == 0 ? null : new DoubtIndex(doubts);

        bool IsDeclared(Condition condition) =>
            condition.IsWholeText ? declared.IsSupersetOf(condition.Parts) : declared.Contains(Operands.TextOf(condition));
    }

    /// <summary>Those that touch the value, and that the winners do not settle just by how they test it.</summary>
    private List<Doubt>? OpenDoubts(Arguments lookup, int subject, Value value, ReadOnlySpan<int> winners)
    {
        if (_indexes[subject] is not { } index || (index.TouchesOnlyText && value.Kind != ValueKind.Text))
            return null;
        var isNamed = false;
        var isTested = false;
        foreach (var winner in winners)
        {
            var test = _table.Rows[winner].Tests[subject];
            isNamed |= test.NamesValues;
            isTested |= !test.IsAnything;
        }

        if ((isNamed && index.IsSettledByNaming) || index.Touching(value, lookup) is not { } touching)
            return null;
        List<Doubt> open = [];
        foreach (var doubt in touching)
        {
            var isSettled = doubt.Reading.SettledBy switch
            {
                SettledBy.NamingRow => isNamed,
                SettledBy.TestingRow => isTested,
                _ => false,
            };
            if (!isSettled && (doubt.Reading.Formula is not { } formula || StandsFor(formula, doubt, value, lookup)))
                open.Add(doubt);
        }

        return open;
    }

    private bool StandsFor(CellAsFormula formula, Doubt doubt, Value value, Arguments lookup)
    {
        if (Surroundings.Circular.Overlaps(formula.Names))
            return false;
        try
        {
            var meant = lookup.Evaluate(formula.Text);
            if (meant.Kind == ValueKind.Truth && !formula.IsName)
                return meant.AsTruth();
            return Comparisons.IsAmong(value, Value.From([meant]), lookup.Caller);
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // A key such as "net + tax free" fails as a formula, and that settles it.
            return formula.Compares || (doubt.LeavesOut && error.LacksInput) || error.EndsCase;
        }
    }
}
