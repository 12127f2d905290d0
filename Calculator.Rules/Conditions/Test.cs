using Calculator.Rules.Text;

namespace Calculator.Rules.Conditions;

/// <summary>What a row asks of one heading's value.</summary>
/// <param name="atoms">The values that it holds for.</param>
/// <param name="typed">The cell.</param>
internal sealed class Test(AtomSet atoms, string typed)
{
    public AtomSet Atoms => atoms;

    public string Typed => typed;

    /// <summary>All that stand in it, in any of its alternatives.</summary>
    public Condition[] Conditions { get; private init; } = [];

    /// <summary>The kind that it puts in order, if it does.</summary>
    public ValueKind? Orders { get; private init; }

    /// <summary>Whether it holds only for values that it names, as <c>DE or AT</c> does.</summary>
    public bool NamesValues { get; private init; }

    public bool IsAnything => Atoms.Contains(AtomMap.Failed);

    /// <exception cref="CalculatorException">No value can pass it.</exception>
    public static Test Of(Condition[][] alternatives, string typed, AtomMap map)
    {
        var sets = Array.ConvertAll(alternatives, conditions => WhereAll(conditions, map));
        if (Array.Exists(sets, set => set.IsEmpty))
            throw new CalculatorException(ErrorKind.Syntax, $"No value can pass {ValueWriter.InMessage(typed)}. Check its ends.{IfItGoesRound(alternatives)}");
        var all = alternatives is [var only] ? only : [.. alternatives.SelectMany(conditions => conditions)];
        return new Test(sets is [var one] ? one : AtomSet.Union(sets.SelectMany(set => set.Runs)), typed)
        {
            Conditions = all,
            Orders = Array.Find(all, condition => condition.IsOrder)?.Operand.Kind,
            NamesValues = Array.TrueForAll(alternatives, conditions => conditions is [{ Sign: Sign.Equal }]),
        };
    }

    /// <summary>For two columns with one subject, such as <c>weight &gt;</c> and <c>weight &lt;=</c>.</summary>
    public Test And(Test other) => new(Atoms.Intersect(other.Atoms), IsAnything ? other.Typed : Typed)
    {
        Conditions = [.. Conditions, .. other.Conditions],
        Orders = Orders ?? other.Orders,
        NamesValues = NamesValues || other.NamesValues,
    };

    /// <summary>Whether it neither holds nor fails for a value, as the same formula would be refused.</summary>
    public bool Refuses(int atom, AtomMap map)
    {
        if (Atoms.Contains(atom))
            return false;
        var isOnlyNull = Atoms is { IsEmpty: false, First: AtomMap.Null, Last: AtomMap.Null };
        return atom == AtomMap.Failed
            || (atom == AtomMap.Foreign && !isOnlyNull)
            || (Orders == ValueKind.Number && !map.IsNumber(atom))
            || (Orders == ValueKind.Date && !map.IsDate(atom));
    }

    private static AtomSet WhereAll(Condition[] conditions, AtomMap map) => conditions switch
    {
        [] => AtomSet.Of(AtomMap.Failed, map.Last),
        [var only] => map.Where(only),
        [var one, var other] => map.Where(one).Intersect(map.Where(other)),
        _ => AtomSet.Intersection(conditions.Select(map.Where)),
    };

    // As the hours of a night do, or the months of a winter.
    private static string IfItGoesRound(Condition[][] alternatives) => alternatives is [[{ Sign: Sign.AtLeast } from, { Sign: Sign.AtMost } to]]
        ? $" If it goes round, write >= {from.Typed} or <= {to.Typed}."
        : "";
}
