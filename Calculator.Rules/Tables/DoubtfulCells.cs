using Calculator.Rules.Conditions;
using Calculator.Rules.Readings;

namespace Calculator.Rules.Tables;

/// <summary>What the rest of a rule file says about a table's cells.</summary>
/// <param name="FindName">The input, rule or parameter that a word stands for, or null.</param>
/// <param name="Declared">For each subject, the texts that a line with "is" names as its values.</param>
/// <param name="Circular">The names that a lookup must not work out, since they may come back to it.</param>
internal sealed record Surroundings(Func<string, string?> FindName, HashSet<string>[] Declared, HashSet<string> Circular);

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

    public bool MayHoldFormulas => Array.Exists(_indexes, index => index?.Formulas is [_, ..]);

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
        var ownName = _table.Subjects[subject].Name;
        var readings = new OtherReadings(_table.AtomMaps[subject], Surroundings.FindName);
        var declared = Surroundings.Declared.ElementAtOrDefault(subject) ?? [];
        var conditions = _table.Rows.SelectMany(row => row.Tests[subject].Conditions).Where(condition => !condition.IsOrder).Distinct();
        List<Doubt> doubts =
        [
            .. from condition in conditions
               where !declared.Contains(Operands.TextOf(condition))
               from reading in readings.Of(condition)
               where reading.Formula is not { IsName: true, Names: [var name] } || name != ownName
               select new Doubt(condition, reading),
        ];
        return doubts.Count == 0 ? null : new DoubtIndex(doubts);
    }

    /// <summary>Those that touch the value, and that the winners do not settle just by how they test it.</summary>
    private List<Doubt>? OpenDoubts(Arguments lookup, int subject, Value value, ReadOnlySpan<int> winners)
    {
        if (_indexes[subject] is not { } index || !(index.HasWords || value.Kind == ValueKind.Text))
            return null;
        var (isNamed, isTested) = (false, false);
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
            var isSettled = doubt.Reading.SettledBy switch { SettledBy.NamingRow => isNamed, SettledBy.TestingRow => isTested, _ => false };
            if (!isSettled && (doubt.Reading.Formula is not { } formula || StandsFor(formula, value, lookup)))
                open.Add(doubt);
        }

        return open;
    }

    private bool StandsFor(CellAsFormula formula, Value value, Arguments lookup)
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
            return formula.Compares;
        }
    }
}
