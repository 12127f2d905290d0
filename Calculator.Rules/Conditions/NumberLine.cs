namespace Calculator.Rules.Conditions;

/// <summary>
/// The atoms of an <see cref="AtomMap"/> for numbers. Each amount in the cells has, in this order: the numbers below it,
/// the number itself, each way that a cell spells it as text, and any other text with that amount.
/// </summary>
internal sealed class NumberLine
{
    private static readonly Number LargestRough = 1e15m;

    private readonly Number[] _amounts;

    // The same in hardware numbers, which are quicker to search. Rounding never changes an order, but may hide one.
    private readonly double[] _rough;

    // For each amount, the atom of the numbers below it. One more stands for those above the last.
    private readonly int[] _below;

    /// <param name="conditions">Those whose operand is a number.</param>
    /// <param name="firstAtom">Where its atoms start.</param>
    /// <param name="texts">Gets the atom of each spelling.</param>
    public NumberLine(List<Condition> conditions, int firstAtom, Dictionary<string, int> texts)
    {
        var sorted = conditions.ToArray();
        var keys = Array.ConvertAll(sorted, condition => condition.Operand.AsNumber());
        Array.Sort(keys, sorted);
        List<Number> amounts = [];
        List<int> below = [];
        var next = firstAtom - 1;
        foreach (var (amount, condition) in keys.Zip(sorted))
        {
            if (amounts.Count == 0 || amount != amounts[^1])
            {
                amounts.Add(amount);
                below.Add(next + 1);
                next += 3;
            }

            if (!condition.IsOrder && texts.TryAdd(Operands.TextOf(condition), next))
                next++;
        }

        _amounts = [.. amounts];
        _rough = Array.ConvertAll(_amounts, Rough);
        _below = [.. below, next + 1];
    }

    public int First => _below[0];
    public int Last => _below[^1];
    public IReadOnlyList<Number> Amounts => _amounts;

    public int Below(int index) => _below[index];

    public int At(int index) => _below[index] + 1;

    public int AtomOf(Number x, bool isText)
    {
        var index = IndexOf(x);
        if (index < 0)
            return _below[~index];
        return isText ? _below[index + 1] - 1 : At(index);
    }

    /// <summary>The atoms that an order holds for.</summary>
    public AtomSet Where(Sign sign, Number amount)
    {
        var index = IndexOf(amount);
        return sign switch
        {
            Sign.Less => AtomSet.Of(First, Below(index)),
            Sign.AtMost => AtomSet.Of(First, Below(index + 1) - 1),
            Sign.Greater => AtomSet.Of(Below(index + 1), Last),
            _ => AtomSet.Of(At(index), Last),
        };
    }

    /// <summary>The amount that an atom is at, or just below. Past the last amount, their count.</summary>
    public int AmountFor(int atom)
    {
        var found = _below.AsSpan().BinarySearch(atom);
        return found >= 0 ? found : ~found - 1;
    }

    private static double Rough(Number x) =>
        (double)(Number.Abs(x) < LargestRough ? x : x.Sign * LargestRough);

    /// <summary>As a binary search gives it.</summary>
    private int IndexOf(Number x)
    {
        if (!x.IsExact)
            return _amounts.AsSpan().BinarySearch(x);
        var near = _rough.AsSpan().BinarySearch(Rough(x));
        return near < 0 || _amounts[near] == x ? near : _amounts.AsSpan().BinarySearch(x);
    }
}
