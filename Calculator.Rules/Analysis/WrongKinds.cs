using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>Finds the values that can only fail where they are used. Behind a guard, only a mistyped number counts.</summary>
internal sealed class WrongKinds(Requirements requirements, FileKinds kinds)
{
    // A card may be long, and be used in many places.
    private readonly HashSet<(Rule Result, KindSet Wanted, bool IsSure)> _searched = [];
    private readonly Dictionary<Table, AtomSet[]> _reachable = [];
    private readonly Domains _domains = new();

    public IEnumerable<Warning> In(RuleKinds rule) => rule.Uses.SelectMany(use => In(use, rule)).Concat(InOwnCells(rule));

    /// <summary>Where text is wanted, a number, a date or a truth value stands for the way that it prints.</summary>
    private static bool Fits(KindSet actual, Use use) =>
        actual == KindSet.None
        || actual.Meets(use.Wanted)
        || (use is { Wanted: KindSet.Text, IsEquality: false } && actual.Meets(KindSet.Ordered | KindSet.YesOrNo));

    private static Warning Misfit(Use use, KindSet actual, Rule rule)
    {
        var kind = KindIn(actual);
        var what = use.Term == rule.Tree && rule.Table is not null ? rule.Name : Excerpt.Cut(rule.Typed(use.Term.Extent));
        var fault = $"{what} is {kind.InWords()}, but {use.Wanted.InWords()} is needed here.";
        var isTime = use.Term is ConstantTerm written && TimeOfDay.Is(written.Value);
        return new Warning(rule.PlaceOf(use.Term.Extent), $"{fault} {(isTime ? TimeOfDay.Advice : CureFor(kind, use.Wanted))}");
    }

    private static Warning Misfit(Value value, FilePlace place, Use use, Rule user)
    {
        var kind = KindIn(KindSets.Of(value));
        var usedAt = user.PlaceOf(use.Term.Extent);
        var where = usedAt.File == place.File ? $"line {usedAt.Line}" : usedAt.InFull;
        var cure = MistypedNumber.Advice(value) ?? $"Write {Example(use.Wanted)}, or test for this case before it is used.";
        return new Warning(place, $"{ValueWriter.InMessage(value)} is {kind.InWords()}, but {where} needs {use.Wanted.InWords()}. {cure}");
    }

    // Text is also all that it may stand for.
    private static KindSet KindIn(KindSet actual) => (actual & (KindSet.Text | KindSet.YesOrNo)) switch
    {
        KindSet.None => actual,
        KindSet.Text => KindSet.Text,
        _ => KindSet.YesOrNo,
    };

    private static string Example(KindSet wanted) => wanted.Meets(KindSet.YesOrNo) ? "true or false" : wanted.InWords();

    private static string CureFor(KindSet actual, KindSet wanted) => (actual & ~KindSet.List, wanted.Meets(KindSet.Number)) switch
    {
        (KindSet.Date, true) => "To get a number of days, subtract another date.",
        (KindSet.YesOrNo, true) => "To count it, write if(test, 1, 0).",
        (KindSet.None, true) => "To add it up, write sum(…).",
        _ when wanted == KindSet.YesOrNo => "Compare it with something, as in qty > 0.",
        _ => $"Write {Example(wanted)} in its place.",
    };

    private List<Warning> In(Use use, RuleKinds user)
    {
        var origins = user.Followed(use.Origins);
        var isSure = use.Guard == Guard.None && !user.IsGuarded;
        var inValues = use.IsEquality ? [] : origins.All.SelectMany(origin => InValues(origin, use, user.Rule, isSure)).ToList();

        // A host's own kind of value may have fields, whatever arithmetic has given it.
        var mayBeCustom = use.Wanted.Meets(KindSet.Record) && origins.All.OfType<WorkedOut>().Any();
        var canOnlyFail = isSure && !Fits(origins.Kinds, use) && !mayBeCustom;
        return canOnlyFail && inValues.Count == 0 ? [Misfit(use, origins.Kinds, user.Rule)] : inValues;
    }

    private IEnumerable<Warning> InValues(Origin origin, Use use, Rule user, bool isSure)
    {
        if (origin is Literal written && IsMistyped(written.Value))
            return [Misfit(written.Value, written.Place, use, user)];
        if (origin is not ResultCells result)
            return [];

        // Each call to a table may be for other rows.
        var isCalledOften = result.Rule.Formula.Parameters is not null && kinds.Of(result.Rule).Mentions.Count > 1;
        var isEveryCellUsed = isSure && !result.IsGuarded && !isCalledOften;
        if (!_searched.Add((result.Rule, use.Wanted, isEveryCellUsed)))
            return [];
        var misfits = result.Cells.Where(cell => IsMistyped(cell.Value) || IsSureToFail(cell.Value, cell.Row));
        return misfits.Take(Warnings.MostPerColumn).Select(cell => Misfit(cell.Value, result.PlaceOf(cell.Row), use, user));

        bool IsSureToFail(Value value, int row) => isEveryCellUsed && IsMisfit(value) && CanWin(result.Rule.Table!.Table, row);

        bool IsMisfit(Value value) => !(value.Kind == ValueKind.Text && use.Wanted.Meets(KindSet.Text)) && !Fits(KindSets.Of(value), use);

        bool IsMistyped(Value value) => use.Wanted.Meets(KindSet.Number) && MistypedNumber.Is(value) && IsMisfit(value);
    }

    /// <summary>A card may have rows for values that never come to it.</summary>
    private bool CanWin(Table table, int row)
    {
        if (!_reachable.TryGetValue(table, out var reachable))
            _reachable[table] = reachable = [.. table.AtomMaps.Zip(kinds.SubjectsOf(table).Select(_domains.Of), Domains.Reachable)];
        return table.Rows[row].Tests.Zip(reachable).All(side => side.First.Atoms.Meets(side.Second));
    }

    /// <summary>What is wrong with a table's results, whether or not anything uses them.</summary>
    private IEnumerable<Warning> InOwnCells(RuleKinds rule)
    {
        if (rule.Formula.All.OfType<ResultCells>().FirstOrDefault(cells => cells.Rule == rule.Rule) is not { } result)
            return [];
        var lines = requirements.Of(rule.Rule.Name).Where(line => line.Fields.Count == 0).ToList();
        var hasNumbers = result.Cells.Any(cell => cell.Value.Kind == ValueKind.Number);
        return result.Cells.Select(cell => (cell.Row, Fault: FaultIn(cell.Value)))
            .Where(cell => cell.Fault is not null)
            .Take(Warnings.MostPerColumn)
            .Select(cell => new Warning(result.PlaceOf(cell.Row), cell.Fault!));

        string? FaultIn(Value value)
        {
            if (hasNumbers && MistypedNumber.IsAmount(value))
                return $"{ValueWriter.InMessage(value)} is text, but other results are numbers. {MistypedNumber.Advice(value)}";
            return value.Kind != ValueKind.Nothing && lines.Find(line => !line.Allows(value)) is { } broken
                ? $"{ValueWriter.InMessage(value)} breaks {broken.Place.InFull}: {broken}. Change one of the two."
                : null;
        }
    }
}
