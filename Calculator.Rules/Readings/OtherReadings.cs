using System.Text.RegularExpressions;
using Calculator.Rules.Conditions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Readings;

/// <summary>A condition in a cell, with something else that it could mean.</summary>
internal readonly record struct Doubt(Condition Condition, OtherReading Reading)
{
    /// <summary>Whether the cell holds for the values of the reading as it stands, and would not if it were read so.</summary>
    public bool LeavesOut => Reading.LeavesOut || Condition.Sign == Sign.NotEqual;
}

/// <summary>
/// Lists what else the cells of one column could have been meant for. A reading only ever refuses a case, so one too many
/// costs a pair of quotes, and one too few a wrong answer.
/// </summary>
/// <param name="column">Its atoms.</param>
internal sealed partial class OtherReadings(AtomMap column)
{
    private const string SameKeyAdvice = "Write it as the case has it.";
    private const string MixedListAdvice = "Write each part as a test, with \"or\" between them, as in 1 to 5 or 8.";

    // Past this, a cell is only tried as a list, so that the work on it stays in keeping with its length.
    private const int LongestTest = 200;
    private const int MostTestsLeftOut = 10;

    /// <summary>For a column whose cells may be formulas: what a cell would be as one, or null.</summary>
    public Func<string, CellAsFormula?>? AsFormula { get; init; }

    /// <summary>Set in a file where a comma is more likely to part two numbers than to be a decimal mark.</summary>
    public bool CommaMayPart { get; init; }

    /// <summary>Those about a cell as a whole come first, since their advice covers all of it.</summary>
    public IEnumerable<Doubt> In(IEnumerable<Condition> conditions) =>
        from condition in conditions
        where !condition.IsOrder
        orderby !condition.IsWholeText
        from reading in Of(condition)
        select new Doubt(condition, reading);

    private static OtherReading SameKey(string key) => new(SameKeyAdvice) { Key = key, SettledBy = SettledBy.NamingRow };

    private static string AdviceFor(string[] items, bool isLeftOut) => isLeftOut
        ? $"Write {Excerpt.Join(items, item => "<> " + (Wildcards.MeansNull(item) ? "null" : Excerpt.Cut(item)), " and ", most: 6)}."
        : $"Write {Excerpt.Join(items, item => Excerpt.Cut(item), " or ", most: 6)}.";

    /// <summary>For <c>5 kg</c>, or for <c>€5</c> in a list.</summary>
    private static OtherReading? AsAmount(string text)
    {
        var amount = Amount().Match(text);
        if (!amount.Success || Operands.NumeralIn(amount.Groups["digits"].Value) is not { } number)
            return null;
        var key = Keys.Of(amount.Groups["percent"].Success ? number / 100 : number);
        return SameKey(key) with { Advice = "Write the number alone." };
    }

    private IEnumerable<OtherReading> Of(Condition condition)
    {
        if (condition.IsWholeText)
            return OfAlternatives(Keys.Tidied(Operands.TextOf(condition)), condition.Parts);
        if (condition.IsQuoted && !Lists.HasSeveralQuoted(condition.Typed))
            return [];
        var isLeftOut = condition.Sign == Sign.NotEqual;
        return condition.Operand.Kind switch
        {
            ValueKind.Number => OfNumber(condition.Typed, condition.Operand, isLeftOut),
            ValueKind.Text => OfText(condition.Typed, isLeftOut),
            _ => [],
        };
    }

    /// <summary>For a cell with "or", where the words on one side may be meant for both.</summary>
    private IEnumerable<OtherReading> OfAlternatives(string text, string[] alternatives)
    {
        if (text.Length <= LongestTest && alternatives is [_, var word] && !CellSyntax.HasDigit(word) && Ranges.Of(text) is { } range)
            return [range];
        if (Lists.IsNegated(text))
        {
            var leftOut = Lists.LeftOutBy(text);
            return [AsNoneOf(leftOut), .. AsAnyOf(leftOut, isLeftOut: true).Select(each => each with { LeavesOut = true })];
        }

        // What stands in straight quotes is one value.
        var items = Lists.ItemsOf(text);
        return text.Contains('"') || items.ToHashSet().SetEquals(alternatives) ? [] : AsAnyOf(items, isLeftOut: false);
    }

    // A spreadsheet drops zeros, but never adds any.
    private IEnumerable<OtherReading> OfNumber(string typed, Value number, bool isLeftOut)
    {
        if (Keys.Of(number) == typed)
            return [SameKey(typed)];
        var mayBeTwo = TwoNumbers().IsMatch(typed) || (CommaMayPart && TwoShortNumbers().IsMatch(typed));
        return mayBeTwo ? AsAnyOf(Lists.ItemsOf(typed), isLeftOut) : [];
    }

    private List<OtherReading> OfText(string typed, bool isLeftOut)
    {
        var text = Keys.Tidied(typed);
        List<OtherReading> readings = [SameKey(Keys.Of(typed))];
        if (Wildcards.Of(text) is { } wildcard)
            return [.. readings, wildcard];
        if (Lists.IsNegated(text) && Lists.LeftOutBy(text) is [{ Length: > 0 }, ..] leftOut)
            readings.Add(AsNoneOf(leftOut));
        else
            readings.AddRange(AsTestOrList(typed, text, isLeftOut));

        if (!readings.Exists(reading => reading.IsClearRange) && text.Length <= LongestTest && AsFormula?.Invoke(typed) is { } formula)
            readings.Add(formula.AsReading());
        return readings;
    }

    private List<OtherReading> AsTestOrList(string typed, string text, bool isLeftOut)
    {
        var readings = AsTest(text).ToList();
        if (Keys.IsOneWord(text))
            return readings;
        var items = isLeftOut ? Lists.LeftOutBy(typed) : Lists.ItemsOf(typed);

        // The pieces of "between 1 and 5" or "[1..5)" say less than the whole.
        var isRange = readings.Exists(reading => reading.IsClearRange);
        if (items is [var only] && (only == text || isRange))
            return readings;
        return [.. readings, .. AsAnyOf(items, isLeftOut).Where(reading => !(isRange && reading.IsUnclear))];
    }

    /// <summary>What one item may stand for, beside itself.</summary>
    private IEnumerable<OtherReading> AsTest(string text)
    {
        if (Wildcards.MeansNull(text))
            return [SameKey(Keys.Null) with { Advice = "Write null for a value that is empty." }];

        // Most keys of a long card end here.
        var isPlainCode = Keys.IsOneWord(text) && !column.OrdersNumbers && !TestInOneWord().IsMatch(text);
        if (isPlainCode || text.Length > LongestTest)
            return [];
        OtherReading?[] readings = [CodeRanges.Of(text), Ranges.Of(text) ?? Ranges.Unclear(text, column), Patterns.Of(text), AsAmount(text)];
        return readings.OfType<OtherReading>();
    }

    private IEnumerable<OtherReading> AsAnyOf(string[] items, bool isLeftOut)
    {
        var readings = items.SelectMany(item => AsTest(item).Prepend(SameKey(Keys.Of(item)))).ToList();
        var advice = readings.Exists(reading => reading.IsClearRange) ? MixedListAdvice : AdviceFor(items, isLeftOut);
        return
            from reading in readings
            let hasOwnAdvice = reading.Key is null && !reading.IsClearRange
            select reading with { Advice = hasOwnAdvice ? reading.Advice : advice, SettledBy = SettledBy.RivalRow };
    }

    private OtherReading AsNoneOf(string[] items)
    {
        var leftOut = AsAnyOf(items, isLeftOut: true).Where(each => !each.IsUnclear).ToList();
        var keys = leftOut.Select(each => each.Key).OfType<string>().ToHashSet(Keys.Comparer);
        var tests = leftOut.Where(each => each.Key is null).Take(MostTestsLeftOut).ToList();
        var advice = tests.Count == 0 ? AdviceFor(items, isLeftOut: true) : "Write what it leaves in, such as <= 20, or < 10 or > 20.";
        return new OtherReading(advice) { Covers = value => !keys.Contains(Keys.Of(value)) && !tests.Exists(each => each.Covers!(value)) };
    }

    [GeneratedRegex(@"^\p{Sc}?(?<digits>-?[0-9]+(\.[0-9]+)?)( ?(?<percent>%)| ?\p{Sc}| \p{L}+|kg|lbs?|cm|km)?$")]
    private static partial Regex Amount();

    [GeneratedRegex("^([0-9]|over|under|above|below|upto)|x$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TestInOneWord();

    [GeneratedRegex("^([0-9]+/[0-9]+|[1-9][0-9]{2}(,[1-9][0-9]{2})+)$")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex("^[1-9][0-9]?,[1-9][0-9]?$")]
    private static partial Regex TwoShortNumbers();
}
