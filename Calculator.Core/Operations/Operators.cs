namespace Calculator.Core;

/// <summary>What the signs do with each kind of value, in a formula and in the operations that go by their names.</summary>
internal static class Operators
{
    public static Value Apply(in Value left, Arithmetic sign, in Value right, Caller caller)
    {
        Value a = caller.Resolve(left), b = caller.Resolve(right);
        if (a.Kind != ValueKind.Number || b.Kind != ValueKind.Number)
            return ApplyToOthers(a, sign, b);

        Number x = a.AsNumber(), y = b.AsNumber();
        return sign switch
        {
            Arithmetic.Add => x + y,
            Arithmetic.Subtract => x - y,
            Arithmetic.Multiply => x * y,
            Arithmetic.Divide => x / y,
            _ => Number.Pow(x, y),
        };
    }

    public static Value Negate(in Value value, Caller caller) => caller.Resolve(value) is { Custom: not null } operand
        ? Ask(operand, default, static (custom, _) => custom.Negate()) ?? throw Fail.InvalidParams($"There is no opposite of {operand.Description}.")
        : -caller.ToNumber(value);

    public static int Compare(in Value left, in Value right, Caller caller)
    {
        var (a, b) = Comparable(left, right, caller);
        return a.Custom is null && b.Custom is null
            ? a.AsNumber().CompareTo(b.AsNumber())
            : Order(a, b) ?? throw Fail.InvalidParams($"There is no order between {a.Description} and {b.Description}.");
    }

    /// <summary>Null differs from all else. Other kinds that differ are compared only if one can stand for the other.</summary>
    public static bool AreEqual(in Value left, in Value right, Caller caller)
    {
        if ((left.Kind == right.Kind && left.Kind != ValueKind.Custom) || left.Kind == ValueKind.Nothing || right.Kind == ValueKind.Nothing)
            return left.Equals(right);
        var (a, b) = Comparable(left, right, caller);
        return a.Custom is null && b.Custom is null ? a.Equals(b) : Ask(a, b, static (custom, other) => custom.IsEqualTo(other)) ?? throw Unsupported(a, "==", b);
    }

    /// <summary>A list among the candidates stands for its items, so that <c>x in (list)</c> means what it says.</summary>
    public static bool IsAmong(in Value value, in Value candidates, Caller caller)
    {
        foreach (ref readonly var candidate in candidates.Items)
        {
            Calculation.Current.Spend(Cost.Item);
            if (candidate.Kind == ValueKind.List && value.Kind != ValueKind.List ? IsAmong(value, candidate, caller) : AreEqual(value, candidate, caller))
                return true;
        }

        return false;
    }

    private static Value ApplyToOthers(Value a, Arithmetic sign, Value b) =>
        Ask(Operand(a), Operand(b), (custom, _) => custom.Calculate(a, sign, b)) ?? throw Unsupported(a, "+-*/^"[(int)sign].ToString(), b);

    private static (Value, Value) Comparable(in Value left, in Value right, Caller caller)
    {
        var wanted = IsDate(left) || IsDate(right) ? Day.Wanted : "A number";
        Value a = caller.Resolve(left, wanted), b = caller.Resolve(right, wanted);
        return (Operand(a, wanted), Operand(b, wanted));

        static bool IsDate(in Value value) => value.Kind == ValueKind.Date || (value.Kind == ValueKind.Text && Day.Read(value.AsText()) is not null);
    }

    private static int? Order(Value a, Value b) => Ask(a, b, (custom, other) => custom == a.Custom ? custom.CompareTo(other) : -custom.CompareTo(other));

    private static Value Operand(in Value side, string wanted = "A number") => side.Kind == ValueKind.Number || side.Custom is not null ? side : throw side.Unwanted(wanted);

    // Each side in turn is asked about the other.
    private static T? Ask<T>(Value a, Value b, Func<CustomValue, Value, T?> question)
        where T : struct => a.Custom?.Guarded(left => question(left, b)) ?? b.Custom?.Guarded(right => question(right, a));

    private static CalculatorException Unsupported(Value a, string sign, Value b) =>
        Fail.InvalidParams($"\"{sign}\" does not work between {a.Description} and {b.Description}.");
}
