using System.Text.RegularExpressions;
using Calculator.Rules.Conditions;
using Calculator.Rules.Csv;
using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>A line that says what an input must be, as it was found.</summary>
/// <param name="Path">The input, and then any fields.</param>
/// <param name="Demand">What follows the word "is".</param>
/// <param name="Place">Where it stands.</param>
internal sealed partial record WrittenRequirement(string[] Path, string Demand, FilePlace Place)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string OrNull = " or null";
    private const string Kinds = "After \"is\" comes a number, a whole number, a date or text, a test, or both.";

    /// <exception cref="CalculatorException">It is no test, or none for this kind.</exception>
    public static Condition[][] ReadTest(string test, InputKind kind, bool decimalComma)
    {
        if (MisspeltKind().IsMatch(test))
            throw CellSyntax.Mistake(test, Kinds);
        var alternatives = CellSyntax.Read(test);
        var cells = new FileCells(width: 1) { DecimalComma = decimalComma };
        Operands.Read(alternatives, test, text => cells.Read(text, column: 0));
        foreach (var condition in alternatives.SelectMany(each => each).Where(each => !each.IsWholeText))
        {
            if (kind != InputKind.Text && AtomMap.StrayRangeIn(condition) is { } spelling)
                throw CellSyntax.Mistake(test, $"Write {spelling}.");
            if (!Fits(condition, kind))
                throw new CalculatorException(ErrorKind.Syntax, $"{ValueWriter.InMessage(test)} is no test for that kind. {Kinds}");
        }

        return alternatives;
    }

    public (InputKind Kind, string? Test, bool OrNull) Split()
    {
        var orNull = Demand.EndsWith(OrNull, StringComparison.OrdinalIgnoreCase);
        var demand = orNull ? Demand[..^OrNull.Length] : Demand;
        var named = NamedKind().Match(demand);
        var kind = named.Success ? KindCalled(named) : InputKind.Any;
        var test = demand[named.Length..].Trim();
        return (kind, test.Length == 0 ? null : test, orNull);
    }

    private static InputKind KindCalled(Match named) =>
        Enum.GetValues<InputKind>().First(kind => named.Groups[kind.ToString()].Success);

    private static bool Fits(Condition condition, InputKind kind) => (kind, condition.Operand.Kind) switch
    {
        (_, ValueKind.Nothing) => true,
        (InputKind.Number or InputKind.WholeNumber, var operand) => operand == ValueKind.Number,
        (InputKind.Date, var operand) => operand == ValueKind.Date,
        _ => true,
    };

    [GeneratedRegex(@"^(a +((?<Number>number)|(?<WholeNumber>whole +number)|(?<Date>date))|(?<Text>text))\b", AnyCase)]
    private static partial Regex NamedKind();

    // These would pass for a text that the input must equal.
    [GeneratedRegex(@"^((an? +(?!or )|not )|(whole|number|integer|date|string|boolean|required|positive)\b)", AnyCase)]
    private static partial Regex MisspeltKind();
}
