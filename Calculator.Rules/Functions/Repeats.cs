namespace Calculator.Rules.Functions;

/// <summary>Finds the items of a list that a formula's <c>=</c> takes for an earlier one.</summary>
internal static class Repeats
{
    private const int CostOfItem = 200;

    public static Value Without(Arguments given)
    {
        var items = given[0].AsList();
        return Value.From(ByKeys(items, given) ?? ByComparing(items, given));
    }

    /// <summary>The quick way. Null if some items can be equal without being the same.</summary>
    private static List<Value>? ByKeys(IReadOnlyList<Value> items, Arguments given)
    {
        var comparisons = 0L;
        var seen = new HashSet<Value>(EqualityComparer<Value>.Create(AreSame, key => key.GetHashCode()));
        ValueKind? kind = null;
        List<Value> kept = [];
        foreach (var item in items)
        {
            if (KeyOf(item, given) is not { } key)
                return null;
            if (key.Kind != ValueKind.Nothing && key.Kind != (kind ??= key.Kind))
                return null;
            if (seen.Add(key))
                kept.Add(item);
            given.Spend(CostOfItem * comparisons);
            comparisons = 0;
        }

        return kept;

        bool AreSame(Value a, Value b)
        {
            comparisons++;
            return a == b;
        }
    }

    private static List<Value> ByComparing(IReadOnlyList<Value> items, Arguments given)
    {
        List<Value> kept = [];
        foreach (var item in items)
        {
            var isNew = true;
            for (var i = 0; isNew && i < kept.Count; i++)
                isNew = !given.AreEqual(kept[i], item);
            if (isNew)
                kept.Add(item);
        }

        return kept;
    }

    /// <summary>The value with each date written in one way. Null if it holds an approximation or a time.</summary>
    private static Value? KeyOf(Value value, Arguments given)
    {
        given.Spend(CostOfItem + (value.Kind == ValueKind.Text ? 3L * value.AsText().Length : 0));
        if (!value.IsExact || value.Kind == ValueKind.Custom)
            return default(Value?);
        if (Timestamp.Of(value) is { } stamp)
            return stamp is { Seconds: 0, Offset: null } ? (Value)stamp.Date : default(Value?);
        if (value.Kind == ValueKind.List)
            return KeysOf(value.AsList(), given) is { } items ? Value.From(items) : default(Value?);
        if (value.Kind != ValueKind.Record)
            return value;

        var fields = value.AsRecord();
        var keys = KeysOf(fields.Select(field => field.Value), given);
        var names = fields.Select(field => field.Key);
        return keys is null ? default(Value?) : Value.From(names.Zip(keys, KeyValuePair.Create));
    }

    private static List<Value>? KeysOf(IEnumerable<Value> values, Arguments given)
    {
        List<Value> keys = [];
        foreach (var value in values)
        {
            if (KeyOf(value, given) is not { } key)
                return null;
            keys.Add(key);
        }

        return keys;
    }
}
