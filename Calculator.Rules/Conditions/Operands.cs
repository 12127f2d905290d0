using Calculator.Rules.Cells;
using Calculator.Rules.Text;

namespace Calculator.Rules.Conditions;

/// <summary>
/// Reads what the conditions in a cell compare with. A cell may match a value of any kind that it could mean.
/// </summary>
internal static class Operands
{
    private const string OnlyNumbersAndDates =
        "Only numbers and dates have an order. Write 10 to 20, or > 10 and <= 20, with no other words. A name belongs in the heading.";

    /// <summary>Gives each condition its operand: a number, a date, null, or else text.</summary>
    public static void Read(Condition[][] alternatives, string cell, CellReader cells, int column)
    {
        foreach (var conditions in alternatives)
        {
            foreach (var condition in conditions)
                condition.Operand = Read(condition, cell, cells, column);
            if (conditions is [{ IsOrder: true } from, { IsOrder: true } to] && from.Operand.Kind != to.Operand.Kind)
                throw CellSyntax.Mistake(cell, "Its ends must both be numbers, or both dates.");
        }
    }

    /// <summary>A key may be anything, but only numbers and dates have an order. There <c>10-</c> may mean "from 10".</summary>
    public static Wanted WantedOf(Condition condition) => condition.IsOrder && !condition.Typed.EndsWith('-') ? Wanted.Number : Wanted.Anything;

    /// <summary>The text that a condition matches as it is typed.</summary>
    public static string TextOf(Condition condition) => condition.IsQuoted ? condition.Typed[1..^1] : condition.Typed;

    public static bool? TruthOf(Condition condition) => YesOrNo.TruthOf(condition.Typed);

    /// <summary>The amount of text such as 00501 or -1.5, as a formula would read it. Null for other text.</summary>
    public static Number? NumeralIn(string text, bool decimalComma = false)
    {
        var digits = text.AsSpan().Trim().TrimStart("+-");
        var point = digits.IndexOf(decimalComma ? ',' : '.');
        var isNumeral = point < 0 ? AreDigits(digits) : AreDigits(digits[..point]) && AreDigits(digits[(point + 1)..]);
        return isNumeral && Number.TryParse(text, ValueWriter.Marks(decimalComma), out var number) ? number : (Number?)null;
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    private static Value Read(Condition condition, string cell, CellReader cells, int column)
    {
        var text = TextOf(condition);
        var value = condition.IsQuoted || text is ['{' or '[', ..] ? (Value)text : cells.Read(text, WantedOf(condition), column);
        if (value.Kind == ValueKind.Text && Timestamp.Of(value) is { } stamp)
        {
            if (stamp.Seconds == 0)
                return stamp.Date;
            throw new CalculatorException(ErrorKind.Syntax, $"A table tests days, not times such as {ValueWriter.InMessage(text)}.");
        }

        if (value.Kind is ValueKind.Number or ValueKind.Date)
            return value;
        if (NumeralIn(text) is { } amount)
            return amount;
        if (condition.IsOrder)
            throw CellSyntax.Mistake(cell, TimeOfDay.Is(text) ? TimeOfDay.Advice : OnlyNumbersAndDates);
        return value.Kind == ValueKind.Nothing ? value : text;
    }
}
