namespace Calculator.Core;

/// <summary>What the signs of arithmetic do with each kind of value, in a formula and as operations.</summary>
internal static class Operators
{
    public static Value Apply(in Value left, Arithmetic sign, in Value right, Caller caller)
    {
        var a = caller.Resolve(left);
        var b = caller.Resolve(right);
        if (a.Kind != ValueKind.Number || b.Kind != ValueKind.Number)
            return ApplyToOthers(a, sign, b);

        var x = a.AsNumber();
        var y = b.AsNumber();
        return sign switch
        {
            Arithmetic.Add => x + y,
            Arithmetic.Subtract => x - y,
            Arithmetic.Multiply => x * y,
            Arithmetic.Divide => x / y,
            _ => Number.Pow(x, y),
        };
    }

    public static Value Negate(in Value value, Caller caller)
    {
        var operand = caller.Resolve(value);
        if (operand.Custom is not { } custom)
            return -operand.AsNumber();
        return custom.Guarded(static custom => custom.Negate())
            ?? throw Fail.InvalidParams($"There is no opposite of {operand.Description}.");
    }

    /// <summary>Signs work on numbers, dates and a host's own kinds.</summary>
    public static bool IsOperand(in Value side) => side.Kind == ValueKind.Number || side.Custom is not null;

    public static CalculatorException Unsupported(Value a, string sign, Value b) =>
        Fail.InvalidParams($"\"{sign}\" does not work between {a.Description} and {b.Description}.");

    private static Value ApplyToOthers(Value a, Arithmetic sign, Value b)
    {
        if (sign == Arithmetic.Add && a.Kind == ValueKind.Text && b.Kind == ValueKind.Text)
            throw AddsTexts(a, b);
        if (!IsOperand(a) || !IsOperand(b))
            throw (IsOperand(a) ? b : a).Unwanted(Value.NumberWanted);
        return a.Custom?.Guarded(Calculate) ?? b.Custom?.Guarded(Calculate) ?? throw Unsupported(a, Written(sign), b);

        Value? Calculate(CustomValue custom) => custom.Calculate(a, sign, b);
    }

    private static CalculatorException AddsTexts(Value a, Value b)
    {
        var error = Unsupported(a, "+", b);
        error.Append("Join texts with concat(a, b).");
        error.Culprit = a;
        return error;
    }

    private static string Written(Arithmetic sign) => sign switch
    {
        Arithmetic.Add => "+",
        Arithmetic.Subtract => "-",
        Arithmetic.Multiply => "*",
        Arithmetic.Divide => "/",
        _ => "^",
    };
}
