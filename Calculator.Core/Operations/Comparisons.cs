namespace Calculator.Core;

/// <summary>What <c>=</c>, <c>&lt;</c> and <c>in</c> do with each kind of value.</summary>
internal static class Comparisons
{
    public static int Compare(in Value left, in Value right, Caller caller)
    {
        if (OrderAsDates(left, right) is { } order)
            return order;
        var a = caller.Resolve(left);
        var b = caller.Resolve(right);
        if (!Operators.IsOperand(a) || !Operators.IsOperand(b))
            throw Lacking(a, b) ?? NoOrder(a, b);
        if (a.Custom is null && b.Custom is null)
            return a.AsNumber().CompareTo(b.AsNumber());
        return CustomOrder(a, b) ?? throw NoOrder(a, b);
    }

    /// <summary>Null differs from all else. Other kinds are compared only if one can stand for the other.</summary>
    public static bool AreEqual(in Value left, in Value right, Caller caller) =>
        Equality(left, right, caller) ?? throw NotComparable(left, right, caller);

    /// <summary>
    /// A list among the candidates stands for its items, so <c>x in (list)</c> means what it says. The order of the
    /// candidates never matters: one that cannot be compared is refused only if none can.
    /// </summary>
    public static bool IsAmong(in Value value, in Value candidates, Caller caller)
    {
        var search = new Search(value, caller);
        if (search.Finds(candidates.Items))
            return true;
        search.RequireSoundMiss();
        return false;
    }

    /// <summary>As for <c>in</c>, a case that cannot be compared is refused only if none of the others can.</summary>
    public static bool MatchesCase(in Value subject, in Value candidate, in Value allCases, Caller caller)
    {
        if (Equality(subject, candidate, caller) is { } areEqual)
            return areEqual;
        foreach (ref readonly var other in allCases.Items)
        {
            Calculation.Current.Spend(Cost.Item);
            if (Equality(subject, other, caller) is not null)
                return false;
        }

        throw NotComparable(subject, candidate, caller);
    }

    /// <summary>Null if the two cannot be compared.</summary>
    private static bool? Equality(in Value left, in Value right, Caller caller)
    {
        var areOneKind = left.Kind == right.Kind && left.Kind != ValueKind.Custom;
        if (areOneKind || left.Kind == ValueKind.Nothing || right.Kind == ValueKind.Nothing)
            return AreAlike(left, right);
        if (YesOrNo.Equality(left, right) is { } isSameAnswer)
            return isSameAnswer;
        var a = caller.Resolve(left);
        var b = caller.Resolve(right);
        if (!Operators.IsOperand(a) || !Operators.IsOperand(b))
            return null;
        if (a.Kind == ValueKind.Custom || b.Kind == ValueKind.Custom)
            return CustomEquality(a, b);
        return a.Kind == b.Kind ? a == b : null;
    }

    /// <summary>The same kind and content, except that a date may be written in several ways, also in a list.</summary>
    private static bool AreAlike(Value left, Value right)
    {
        if (left.Kind == right.Kind && left.Collection is { } items)
            return items.HoldsTheSame(right.Collection!, AreAlike);
        return YesOrNo.Equality(left, right) ?? (left == right || OrderAsDates(left, right) == 0);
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

    // Each side in turn is asked about the other.
    private static int? CustomOrder(Value a, Value b) =>
        a.Custom?.Guarded(custom => custom.CompareTo(b)) ?? -b.Custom?.Guarded(custom => custom.CompareTo(a));

    private static bool? CustomEquality(Value a, Value b) =>
        a.Custom?.Guarded(custom => custom.IsEqualTo(b)) ?? b.Custom?.Guarded(custom => custom.IsEqualTo(a));

    /// <summary>
    /// If one side is a date or a number, the error that the other is not. A null is named in any case.
    /// </summary>
    private static CalculatorException? Lacking(in Value a, in Value b)
    {
        if (a.Kind == ValueKind.Date || b.Kind == ValueKind.Date)
            return (a.Kind == ValueKind.Date ? b : a).Unwanted(Day.Wanted);
        if (a.Kind == ValueKind.Number || b.Kind == ValueKind.Number)
            return (a.Kind == ValueKind.Number ? b : a).Unwanted(Value.NumberWanted);
        if (a.Kind == ValueKind.Nothing || b.Kind == ValueKind.Nothing)
            return (a.Kind == ValueKind.Nothing ? a : b).Unwanted("A value that has an order");
        return null;
    }

    private static CalculatorException NoOrder(in Value a, in Value b)
    {
        var error = Fail.InvalidParams($"There is no order between {a.Description} and {b.Description}.");
        error.Culprit = a.Custom is null ? a : null;
        return error;
    }

    private static CalculatorException NotComparable(in Value left, in Value right, Caller caller)
    {
        var hasCustom = left.Kind == ValueKind.Custom || right.Kind == ValueKind.Custom;
        var hasOperand = Operators.IsOperand(left) || Operators.IsOperand(right);
        if (hasOperand && !hasCustom && Lacking(caller.Resolve(left), caller.Resolve(right)) is { } lacking)
            return lacking;
        var error = Operators.Unsupported(left, "==", right);
        error.Culprit = hasCustom ? null : (object)left;
        return error;
    }

    /// <summary>Looks for a value among candidates, and keeps what stood in the way.</summary>
    private struct Search(Value value, Caller caller)
    {
        private bool _hasCompared;
        private Value? _firstMisfit;
        private CalculatorException? _firstDoubt;

        public bool Finds(ReadOnlySpan<Value> candidates)
        {
            foreach (ref readonly var candidate in candidates)
            {
                Calculation.Current.Spend(Cost.Item);
                var standsForItems = candidate.Kind == ValueKind.List && value.Kind != ValueKind.List;
                if (standsForItems ? Finds(candidate.Items) : Matches(candidate))
                    return true;
            }

            return false;
        }

        public readonly void RequireSoundMiss()
        {
            if (_firstDoubt is not null)
                throw _firstDoubt;
            if (!_hasCompared && _firstMisfit is { } misfit)
                throw NotComparable(value, misfit, caller);
        }

        private bool Matches(in Value candidate)
        {
            try
            {
                var areEqual = Equality(value, candidate, caller);
                if (areEqual is null)
                    _firstMisfit ??= candidate;
                _hasCompared |= areEqual is not null && candidate.Kind != ValueKind.Nothing;
                return areEqual == true;
            }
            catch (CalculatorException error) when (error.Kind == ErrorKind.Ambiguous)
            {
                Calculation.Current.Owe(Cost.Unwinding);
                _firstDoubt ??= error;
                return false;
            }
        }
    }
}
