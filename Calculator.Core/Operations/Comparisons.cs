namespace Calculator.Core;

/// <summary>What <c>=</c>, <c>&lt;</c> and <c>in</c> do with each kind of value.</summary>
internal static class Comparisons
{
    public static int Compare(in Value left, in Value right, Caller caller)
    {
        if (OrderAsDates(left, right) is { } order)
            return order;
        var (a, b) = Comparable(left, right, caller);
        if (a.Custom is null && b.Custom is null)
            return a.AsNumber().CompareTo(b.AsNumber());
        return CustomOrder(a, b)
            ?? throw Fail.InvalidParams($"There is no order between {a.Description} and {b.Description}.");
    }

    /// <summary>Null differs from all else. Other kinds are compared only if one can stand for the other.</summary>
    public static bool AreEqual(in Value left, in Value right, Caller caller)
    {
        var areOneKind = left.Kind == right.Kind && left.Kind != ValueKind.Custom;
        if (areOneKind || left.Kind == ValueKind.Nothing || right.Kind == ValueKind.Nothing)
            return AreAlike(left, right);
        var (a, b) = Comparable(left, right, caller);
        if (a.Custom is null && b.Custom is null)
            return a.Equals(b);
        return CustomEquality(a, b) ?? throw Operators.Unsupported(a, "==", b);
    }

    /// <summary>A list among the candidates stands for its items, so <c>x in (list)</c> means what it says.</summary>
    public static bool IsAmong(in Value value, in Value candidates, Caller caller)
    {
        foreach (ref readonly var candidate in candidates.Items)
        {
            Calculation.Current.Spend(Cost.Item);
            var standsForItems = candidate.Kind == ValueKind.List && value.Kind != ValueKind.List;
            if (standsForItems ? IsAmong(value, candidate, caller) : AreEqual(value, candidate, caller))
                return true;
        }

        return false;
    }

    /// <summary>The same kind and content, except that a date may be written in several ways, also in a list.</summary>
    private static bool AreAlike(Value left, Value right)
    {
        if (left.Kind == right.Kind && left.Collection is { } items)
            return items.HoldsTheSame(right.Collection!, AreAlike);
        return left == right || OrderAsDates(left, right) == 0;
    }

    /// <summary>Null unless both are dates or timestamps.</summary>
    private static int? OrderAsDates(in Value left, in Value right)
    {
        if (Timestamp.Of(left) is not { } a || Timestamp.Of(right) is not { } b)
            return null;
        Calculation.Current.Spend(2 * Cost.Call);
        if (a.CompareTo(b) is { } order)
            return order;
        var why = a.Offset.HasValue == b.Offset.HasValue
            ? "A midnight may stand for its whole day or for one moment, and across these zones that matters."
            : "One has a time zone and the other has none. Give both a time zone, or neither.";
        var both = $"{Quote.Text(left.AsText())} with {Quote.Text(right.AsText())}";
        throw new CalculatorException(
            ErrorKind.Ambiguous, $"Comparing {both} can be read in two ways. {why} To compare days, write date(…).");
    }

    private static (Value Left, Value Right) Comparable(in Value left, in Value right, Caller caller)
    {
        var wanted = IsDate(left) || IsDate(right) ? Day.Wanted : Value.NumberWanted;
        var a = caller.Resolve(left, wanted);
        var b = caller.Resolve(right, wanted);
        Operators.RequireOperand(a, wanted);
        Operators.RequireOperand(b, wanted);
        return (a, b);
    }

    private static bool IsDate(in Value value) => Timestamp.Of(value) is not null;

    // Each side in turn is asked about the other.
    private static int? CustomOrder(Value a, Value b) =>
        a.Custom?.Guarded(custom => custom.CompareTo(b)) ?? -b.Custom?.Guarded(custom => custom.CompareTo(a));

    private static bool? CustomEquality(Value a, Value b) =>
        a.Custom?.Guarded(custom => custom.IsEqualTo(b)) ?? b.Custom?.Guarded(custom => custom.IsEqualTo(a));
}
