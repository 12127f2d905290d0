using Calculator.Rules.Conditions;

namespace Calculator.Rules.Proofs;

/// <summary>Turns a comparison into a <see cref="Question"/>, so that <c>2 * x > 10</c> and <c>5 &lt; x</c> are the same one.</summary>
internal static class Questions
{
    /// <summary>For two sides that are numbers or dates, and whose difference is not constant.</summary>
    public static (Polynomial Subject, Condition Condition) OfDifference(Polynomial difference, Sign sign)
    {
        var leading = difference.Leading;
        var subject = (difference - Polynomial.Of(difference.Constant)) * Polynomial.Of(1 / leading);
        return (subject, Against(leading < 0 ? sign.TurnedRound() : sign, -difference.Constant / leading)!);
    }

    /// <summary>As a table's cell would say it. Null if none could.</summary>
    public static Condition? Against(Sign sign, Value operand)
    {
        var typed = operand.ToString();
        if (Timestamp.Of(operand) is { } stamp)
            return stamp.Seconds == 0 ? new Condition(sign, typed) { Operand = stamp.Date } : null;
        if (operand.Kind == ValueKind.Number)
            return new Condition(sign, typed) { Operand = operand };
        if (sign > Sign.NotEqual)
            return null;
        if (operand.Kind is ValueKind.Nothing or ValueKind.Truth)
            return new Condition(sign, typed) { Operand = operand.Kind == ValueKind.Truth ? typed : operand };

        // "yes" may equal true, though it never equals "Yes", and no cell says that.
        if (operand.Kind != ValueKind.Text || YesOrNo.TruthOf(operand) is not null)
            return null;
        return new Condition(sign, $"\"{typed}\"") { Operand = Operands.NumeralIn(typed) is { } amount ? amount : operand };
    }
}
