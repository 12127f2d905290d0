using System.Text.RegularExpressions;
using Calculator.Rules.Cells;
using Calculator.Rules.Conditions;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>The words after "is", taken apart.</summary>
internal sealed partial class Demand
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string OrNull = " or null";
    private const string Kinds = "After \"is\" comes a number, a whole number, a date, text, or yes or no. "
        + "A test such as >= 1 or <> DE may follow, and so may \"with 2 decimals\" and \"or null\".";

    /// <param name="written">The words.</param>
    /// <param name="find">The input or rule that a name in a comparison with this sign stands for, or null.</param>
    /// <param name="decimalComma">How its numbers are written.</param>
    /// <exception cref="CalculatorException">They have no test, or none for their kind.</exception>
    public Demand(string written, Func<string, Sign, string?> find, bool decimalComma)
    {
        SaysOrNull = written.EndsWith(OrNull, StringComparison.OrdinalIgnoreCase);
        var words = SaysOrNull ? written[..^OrNull.Length] : written;
        var named = NamedKind().Match(words);
        Kind = Enum.GetValues<InputKind>().FirstOrDefault(kind => named.Groups[kind.ToString()].Success);
        var test = words[named.Length..];
        if (Kind != InputKind.Text && WithDecimals().Match(test) is { Success: true } decimals)
        {
            Decimals = CountOf(decimals.Groups["count"].Value);
            Kind = Kind == InputKind.Any ? InputKind.Number : Kind;
            test = test.Remove(decimals.Index, decimals.Length);
        }

        if (string.IsNullOrWhiteSpace(test))
            return;
        Test = test.Trim();
        if (MisspeltKind().IsMatch(Test))
            throw CellSyntax.Mistake(Test, Kinds);
        Alternatives = CellSyntax.Read(Test);
        if (Alternatives is [.. var values, [{ IsWholeText: true }] wholeText])
            (Alternatives, WholeText) = (values, wholeText);
        if (Alternatives is [var only])
            Alternatives = [WithoutBounds(only, find)];
        ReadOperands(Test, decimalComma);
    }

    public InputKind Kind { get; }

    public int? Decimals { get; }

    public bool SaysOrNull { get; }

    /// <summary>What is left beside those three.</summary>
    public string? Test { get; }

    /// <summary>The parts of the test that compare with written values.</summary>
    public Condition[][] Alternatives { get; } = [[]];

    /// <summary>For a test such as <c>DE or FR</c>, that very text, which a table's cell would match too and a line does not.</summary>
    public Condition[] WholeText { get; } = [];

    /// <summary>The parts that compare with another input or rule.</summary>
    public List<Bound> Bounds { get; } = [];

    /// <summary>Whether it is <c>yes or no</c> or <c>true or false</c>.</summary>
    public bool IsYesOrNo => Kind == InputKind.Any
        && Alternatives is [[{ Sign: Sign.Equal } one], [{ Sign: Sign.Equal } other]]
        && (Operands.TruthOf(one) ^ Operands.TruthOf(other)) == true;

    private int CountOf(string digits)
    {
        if (Kind == InputKind.Date)
            throw Fail.Syntax("Only a number has decimals.");
        var isFew = int.TryParse(digits, out var count) && count <= Notation.MostDecimals;
        return isFew ? count : throw Fail.Syntax($"A number can be held to {Notation.MostDecimals} decimals at most.");
    }

    private Condition[] WithoutBounds(Condition[] conditions, Func<string, Sign, string?> find)
    {
        List<Condition> rest = [];
        foreach (var condition in conditions)
        {
            var hasSign = condition.Typed != Test;
            var path = hasSign ? RuleSyntax.PathIn(condition.Typed) : [];
            var name = path is [] ? null : find(path[0], condition.Sign);
            if (name is not null)
                Bounds.Add(new Bound(condition.Sign, [name, .. path[1..]]));

            // In "status is <> closed" the word may be meant as text too, whatever inputs there are.
            if (name is null || (condition.Sign == Sign.NotEqual && Kind is InputKind.Any or InputKind.Text))
                rest.Add(condition);
        }

        return [.. rest];
    }

    private void ReadOperands(string test, bool decimalComma)
    {
        var conditions = Alternatives.SelectMany(each => each).ToList();
        if (conditions.Find(each => each.IsOrder && RuleSyntax.PathIn(each.Typed) is [_, ..]) is { } named)
            throw CellSyntax.Mistake(test, $"{ValueWriter.InMessage(named.Typed)} must be an input or a rule, in a test with no \"or\".");

        Operands.Read(Alternatives, test, CellReader.Lone(decimalComma), column: 0);
        foreach (var condition in conditions)
        {
            var isStrayWord = Kind != InputKind.Text && condition is { Operand.Kind: ValueKind.Text, IsQuoted: false };
            if (isStrayWord && CellSyntax.SpellingOfRange(condition.Typed) is { } spelling)
                throw CellSyntax.Mistake(test, $"Write {spelling}.");
            if (!Fits(condition))
                throw Fail.Syntax($"{ValueWriter.InMessage(test)} is no test for that kind. {Kinds}");
        }
    }

    private bool Fits(Condition condition) => (Kind, condition.Operand.Kind) switch
    {
        (_, ValueKind.Nothing) => true,
        (InputKind.Number or InputKind.WholeNumber, var operand) => operand == ValueKind.Number,
        (InputKind.Date, var operand) => operand == ValueKind.Date,
        _ => true,
    };

    [GeneratedRegex(@"^(a +((?<Number>number)|(?<WholeNumber>whole +number)|(?<Date>date))|(?<Text>text))\b", AnyCase)]
    private static partial Regex NamedKind();

    [GeneratedRegex(@"(^|,? )with (?<count>[0-9]+) decimal(s| places?)?\b(,| and\b)?", AnyCase)]
    private static partial Regex WithDecimals();

    // These would pass for a text that the input must equal.
    [GeneratedRegex(@"^((an? +(?!or )|not )|(whole|number|integer|date|string|boolean|required|positive)\b)", AnyCase)]
    private static partial Regex MisspeltKind();
}
