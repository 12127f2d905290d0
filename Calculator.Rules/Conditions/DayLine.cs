namespace Calculator.Rules.Conditions;

/// <summary>The atoms of an <see cref="AtomMap"/> for dates. Each is a run of days, and together they are all days.</summary>
internal sealed class DayLine(List<Condition> conditions, int firstAtom)
{
    // The days on which a new atom starts. The first atom is all days before those.
    private readonly int[] _starts = [.. conditions.SelectMany(StartsFor).Distinct().Order()];

    public int First => firstAtom;

    public int Last => firstAtom + _starts.Length;

    public bool Has(int atom) => atom >= First && atom <= Last;

    /// <summary>The numbers of the first and the last day of an atom.</summary>
    public (int First, int Last) DaysOf(int atom)
    {
        var first = atom == First ? DateOnly.MinValue.DayNumber : _starts[atom - First - 1];
        var last = atom == Last ? DateOnly.MaxValue.DayNumber : _starts[atom - First] - 1;
        return (first, last);
    }

    public int AtomOf(DateOnly day) => AtomOf(day.DayNumber);

    /// <summary>The atoms that an order holds for.</summary>
    public AtomSet Where(Condition order)
    {
        var firstAfter = AtomOf(StartsFor(order).Single());
        return order.Sign is Sign.Less or Sign.AtMost ? AtomSet.Of(First, firstAfter - 1) : AtomSet.Of(firstAfter, Last);
    }

    /// <summary>The days on which a condition starts to hold, or stops.</summary>
    private static IEnumerable<int> StartsFor(Condition condition)
    {
        var day = condition.Operand.AsDate().DayNumber;
        return condition.Sign switch
        {
            Sign.Less or Sign.AtLeast => [day],
            Sign.AtMost or Sign.Greater => [day + 1],
            _ => [day, day + 1],
        };
    }

    private int AtomOf(int day)
    {
        var found = _starts.AsSpan().BinarySearch(day);
        return First + (found >= 0 ? found + 1 : ~found);
    }
}
