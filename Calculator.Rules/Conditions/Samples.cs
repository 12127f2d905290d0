namespace Calculator.Rules.Conditions;

/// <summary>What is known of the values that a subject can have.</summary>
/// <param name="Boundaries">Values to try, beside those that the table suggests.</param>
/// <param name="Allows">Whether it can have a value.</param>
internal sealed record Domain(IReadOnlyList<Value> Boundaries, Func<Value, bool> Allows)
{
    public static Domain Any { get; } = new([], _ => true);

    /// <summary>If its numbers go in steps such as cents, how many decimals those have.</summary>
    public int Decimals { get; init; }

    /// <summary>With some values that it allows only as text, as a postcode that a table puts in order is.</summary>
    public Domain WithNumerals(Func<Value, bool> counts) => this with { Allows = value => Allows(value) || (counts(value) && Allows(value.ToString())) };
}

/// <summary>The atoms of a heading that are worth telling a person of, each with a plain value from it.</summary>
internal static class Samples
{
    /// <summary>In the order of their atoms.</summary>
    public static SortedDictionary<int, Value> Of(AtomMap map, Domain domain)
    {
        SortedDictionary<int, Value> samples = [];
        var candidates = Named(map)
            .Concat(InRanges(map, domain))
            .Concat(domain.Boundaries)
            .Concat(OtherValues(map));
        foreach (var value in candidates)
        {
            var atom = map.AtomOf(value);
            if (!samples.ContainsKey(atom) && domain.Allows(value))
                samples[atom] = value;
        }

        return samples;
    }

    public static Value Of(Condition key) => IsCode(key) ? Operands.TextOf(key) : key.Operand;

    /// <summary>A value from these atoms, and a plain one if there is any.</summary>
    public static Value In(AtomSet atoms, AtomMap map, SortedDictionary<int, Value> samples)
    {
        var plain = samples.Where(sample => atoms.Contains(sample.Key)).Select(sample => sample.Value);
        var rarer = map.Keys.Select(key => (Value)Operands.TextOf(key)).Concat([false, true, Value.Nothing]);
        return plain.Concat(rarer.Where(value => atoms.Contains(map.AtomOf(value)))).DefaultIfEmpty("other").First();
    }

    private static IEnumerable<Value> Named(AtomMap map)
    {
        var named = map.Keys.Select(Of);
        return map.IsTruths ? named.Where(value => value.Kind != ValueKind.Text).Concat([false, true]) : named;
    }

    // 00501 matches a number too, but is meant as text.
    private static bool IsCode(Condition key) =>
        key.Operand.Kind == ValueKind.Number && (key.IsQuoted || key.Typed is ['0', >= '0' and <= '9', ..]);

    private static IEnumerable<Value> InRanges(AtomMap map, Domain domain)
    {
        var step = Number.Pow(10, -domain.Decimals);
        var limits = domain.Boundaries.Where(mark => mark.Kind == ValueKind.Number).Select(mark => mark.AsNumber()).ToList();
        var amounts = map.OrdersNumbers ? map.Numbers.Amounts : [];
        if (limits.Count > 0 && map.HasNumbers)
            amounts = [.. map.Numbers.Amounts.Union(limits).Order()];
        for (var i = 0; i < amounts.Count; i++)
        {
            yield return amounts[i];
            yield return Number.Ceiling(amounts[i]) - 1;
            yield return Number.Floor(amounts[i]) + 1;
            if (i > 0)
                yield return (amounts[i - 1] + amounts[i]) / 2;
            if (domain.Decimals > 0)
                yield return (Number.Floor(amounts[i] / step) + 1) * step;
        }

        for (var atom = map.Days.First; map.OrdersDates && atom <= map.Days.Last; atom++)
        {
            var (first, last) = map.Days.DaysOf(atom);
            if (first <= last)
                yield return DateOnly.FromDayNumber(atom == map.Days.First ? last : first);
        }
    }

    /// <summary>For a column of keys, one that it does not have.</summary>
    private static IEnumerable<Value> OtherValues(AtomMap map)
    {
        if (map.OrdersNumbers || map.OrdersDates || map.IsTruths)
            yield break;
        var (lastDate, _) = map.Days.DaysOf(map.Days.Last);
        if (map.HasNumbers && !map.HasWords && !map.Keys.Exists(IsCode))
            yield return Number.Floor(map.Numbers.Amounts[^1]) + 1;
        else if (map.HasDates && !map.HasWords && lastDate <= DateOnly.MaxValue.DayNumber)
            yield return DateOnly.FromDayNumber(lastDate);
        else
            yield return OtherText(map);
    }

    private static string OtherText(AtomMap map)
    {
        var text = "other";
        while (map.AtomOf(text) > AtomMap.OtherText)
            text += "?";
        return text;
    }
}
