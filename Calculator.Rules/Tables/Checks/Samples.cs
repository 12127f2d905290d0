namespace Calculator.Rules;

/// <summary>What is known of the values that a subject can have.</summary>
/// <param name="Boundaries">Values to try, beside those that the table suggests.</param>
/// <param name="Allows">Whether it can have a value.</param>
internal sealed record Domain(IReadOnlyList<Value> Boundaries, Func<Value, bool> Allows)
{
    public static Domain Any { get; } = new([], _ => true);
}

/// <summary>The atoms of a scale that are worth telling a person of, each with a plain value from it.</summary>
internal static class Samples
{
    /// <summary>In the order of their atoms.</summary>
    public static SortedDictionary<int, Value> Of(Scale scale, Domain domain)
    {
        SortedDictionary<int, Value> samples = [];
        var candidates = Named(scale)
            .Concat(InRanges(scale, domain.Boundaries))
            .Concat(domain.Boundaries)
            .Concat(OtherValues(scale));
        foreach (var value in candidates)
        {
            var atom = scale.AtomOf(value);
            if (!samples.ContainsKey(atom) && domain.Allows(value))
                samples[atom] = value;
        }

        return samples;
    }

    public static Value Of(Condition key) => IsCode(key) ? Operands.TextOf(key) : key.Operand;

    /// <summary>A value from these atoms, and a plain one if there is any.</summary>
    public static Value In(AtomSet atoms, Scale scale, SortedDictionary<int, Value> samples)
    {
        var plain = samples.Where(sample => atoms.Contains(sample.Key)).Select(sample => sample.Value);
        var rarer = scale.Keys.Select(key => (Value)Operands.TextOf(key)).Concat([false, true, Value.Nothing]);
        return plain.Concat(rarer.Where(value => atoms.Contains(scale.AtomOf(value)))).DefaultIfEmpty("other").First();
    }

    private static IEnumerable<Value> Named(Scale scale)
    {
        var named = scale.Keys.Select(Of);
        return scale.IsTruths ? named.Where(value => value.Kind != ValueKind.Text).Concat([false, true]) : named;
    }

    // 00501 matches a number too, but is meant as text.
    private static bool IsCode(Condition key) =>
        key.Operand.Kind == ValueKind.Number && (key.IsQuoted || key.Typed is ['0', >= '0' and <= '9', ..]);

    private static IEnumerable<Value> InRanges(Scale scale, IReadOnlyList<Value> boundaries)
    {
        var limits = boundaries.Where(mark => mark.Kind == ValueKind.Number).Select(mark => mark.AsNumber()).ToList();
        var amounts = scale.OrdersNumbers ? scale.Numbers.Amounts : [];
        if (limits.Count > 0 && scale.HasNumbers)
            amounts = [.. scale.Numbers.Amounts.Union(limits).Order()];
        for (var i = 0; i < amounts.Count; i++)
        {
            yield return amounts[i];
            yield return Number.Ceiling(amounts[i]) - 1;
            yield return Number.Floor(amounts[i]) + 1;
            if (i > 0)
                yield return (amounts[i - 1] + amounts[i]) / 2;
        }

        for (var atom = scale.FirstDay; scale.OrdersDates && atom <= scale.LastDay; atom++)
        {
            var (first, last) = scale.DaysOf(atom);
            if (first <= last)
                yield return DateOnly.FromDayNumber(atom == scale.FirstDay ? last : first);
        }
    }

    /// <summary>For a column of keys, one that it does not have.</summary>
    private static IEnumerable<Value> OtherValues(Scale scale)
    {
        if (scale.OrdersNumbers || scale.OrdersDates || scale.IsTruths)
            yield break;
        var (lastDate, _) = scale.DaysOf(scale.LastDay);
        if (scale.HasNumbers && !scale.HasWords && !scale.Keys.Exists(IsCode))
            yield return Number.Floor(scale.Numbers.Amounts[^1]) + 1;
        else if (scale.HasDates && !scale.HasWords && lastDate <= DateOnly.MaxValue.DayNumber)
            yield return DateOnly.FromDayNumber(lastDate);
        else
            yield return OtherText(scale);
    }

    private static string OtherText(Scale scale)
    {
        var text = "other";
        while (scale.AtomOf(text) > Scale.OtherText)
            text += "?";
        return text;
    }
}
