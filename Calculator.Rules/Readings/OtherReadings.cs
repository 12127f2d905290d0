using System.Text.RegularExpressions;
using Calculator.Rules.Conditions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Readings;

/// <summary>
/// Lists what else the cells of one column could have been meant for. A reading only ever refuses a case, so one too many
/// costs a pair of quotes, and one too few a wrong answer.
/// </summary>
/// <param name="column">Its atoms.</param>
/// <param name="findName">The input, rule or parameter that a word stands for, or null.</param>
internal sealed partial class OtherReadings(AtomMap column, Func<string, string?> findName)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string SameKeyAdvice = "Write it as the case has it, if they are the same.";
    private const string FormulaAdvice = "A name or a formula belongs in a heading, such as country = home, with yes or no below it.";

    // Past this, a cell is only tried as a list, so that the work on it stays in keeping with its length.
    private const int LongestTest = 200;

    private static readonly OtherReading Anything = new("Write - for anything.") { Covers = _ => true };
    private static readonly OtherReading AllOthers = Anything with
    {
        Advice = "Write otherwise in the last row, or - for anything.",
        SettledBy = SettledBy.TestingRow,
    };

    public IEnumerable<OtherReading> Of(Condition condition)
    {
        var text = Operands.TextOf(condition);
        if (condition.IsWholeText)
            return condition.Parts is [_, var word] && !word.Any(char.IsAsciiDigit) && Ranges.Of(Keys.Tidied(text)) is { } range ? [range] : [];
        if (condition.IsQuoted && !QuotedList().IsMatch(condition.Typed))
            return [];

        // A spreadsheet drops zeros, but never adds any.
        if (condition.Operand.Kind == ValueKind.Number)
            return Keys.Of(condition.Operand) == text ? [SameKey(text)] : [];
        return condition.Operand.Kind == ValueKind.Text ? OfText(condition.Typed, condition.Sign == Sign.NotEqual) : [];
    }

    private static OtherReading SameKey(string key) => new(SameKeyAdvice) { Key = key, SettledBy = SettledBy.NamingRow };

    private static string[] PartsOf(string text)
    {
        var inner = Brackets().Match(text) is { Success: true } brackets ? brackets.Groups["inner"].Value : text;
        var parts = Codes().IsMatch(inner) ? inner.Split(' ') : Separator().Split(inner);
        return [.. parts.Select(Keys.Tidied).Where(part => part.Length > 0)];
    }

    private static string AdviceFor(string[] parts, bool isLeftOut) => isLeftOut
        ? $"Write {Excerpt.Join(parts, part => "<> " + Excerpt.Cut(part), " and ", most: 6)}."
        : $"Write {Excerpt.Join(parts, part => Excerpt.Cut(part), " or ", most: 6)}.";

    private List<OtherReading> OfText(string typed, bool isLeftOut)
    {
        var text = Keys.Tidied(typed);
        List<OtherReading> readings = [SameKey(Keys.Of(typed)), .. AsTest(text)];
        var isRange = readings.Exists(reading => reading is { Start: null, IsUnclear: false });
        if (!isRange && text.Length <= LongestTest && CellAsFormula.Of(typed, findName) is { } formula)
            readings.Add(new OtherReading(FormulaAdvice) { Formula = formula, SettledBy = formula.IsName ? SettledBy.NamingRow : SettledBy.RivalRow });
        if (Keys.IsOneWord(text) || AnyWord().IsMatch(text))
            return readings;

        if (Negation().Match(text) is { Success: true } negation)
            readings.Add(AsNoneOf(PartsOf(text[negation.Length..])));
        else if (PartsOf(typed) is var parts && (parts is not [var only] || only != text))
            readings.AddRange(AsAnyOf(parts, isLeftOut).Where(reading => !(isRange && reading.IsUnclear)));
        return readings;
    }

    /// <summary>What one item may stand for, beside itself.</summary>
    private IEnumerable<OtherReading> AsTest(string text)
    {
        if (AnyWord().IsMatch(text))
            return [Anything];
        if (OthersWord().IsMatch(text))
            return [AllOthers];
        if (NullWord().IsMatch(text))
            return [SameKey(Keys.Null) with { Advice = "Write null for a value that is empty." }];
        if (text.Length > LongestTest || text.All(char.IsLetter))
            return [];
        OtherReading?[] readings = [Ranges.Of(text) ?? Ranges.Unclear(text, column), Patterns.Of(text), AsAmount(text)];
        return readings.OfType<OtherReading>();
    }

    /// <summary>For <c>5 kg</c>, or for <c>€5</c> in a list.</summary>
    private static OtherReading? AsAmount(string text)
    {
        var amount = Amount().Match(text);
        if (!amount.Success || Operands.NumeralIn(amount.Groups["digits"].Value) is not { } number)
            return null;
        var key = Keys.Of(amount.Groups["percent"].Success ? number / 100 : number);
        return SameKey(key) with { Advice = "Write the number alone." };
    }

    private IEnumerable<OtherReading> AsAnyOf(string[] parts, bool isLeftOut)
    {
        var advice = AdviceFor(parts, isLeftOut);
        return
            from part in parts
            from reading in AsTest(part).Where(each => each != Anything && each != AllOthers).Prepend(SameKey(Keys.Of(part)))
            select reading with { Advice = reading.Key is null ? reading.Advice : advice, SettledBy = SettledBy.RivalRow };
    }

    private OtherReading AsNoneOf(string[] written)
    {
        var parts = Array.ConvertAll(written, part => Negation().Replace(part, ""));
        var leftOut = AsAnyOf(parts, isLeftOut: true).Where(each => !each.IsUnclear).ToList();
        var keys = leftOut.Select(each => each.Key).OfType<string>().ToHashSet(Keys.Comparer);
        var wider = leftOut.FindAll(each => each.Key is null);
        return new OtherReading(AdviceFor(parts, isLeftOut: true))
        {
            Covers = value => !keys.Contains(Keys.Of(value)) && !wider.Exists(each => each.Covers!(value)),
        };
    }

    [GeneratedRegex(@"^[\[(]?(\*+|%|\?+|_+|-+|\.\*|\.\.\.|n/a|n\.a\.?|not applicable|(any|all|every|each)( (?!but|except|other)\p{L}+)?|anything|anywhere|anyone|everything|everywhere|everyone|both|either|always|whatever|don'?t care|irrelevant|alle|egal|tous|todos)[\])]?$", AnyCase)]
    private static partial Regex AnyWord();

    [GeneratedRegex(@"^[\[(]?(default|fallback|((any|every)(thing|where|one) |all )?else(where)?|((all|any) )?others?( \p{L}+)?|otherwise\W|(the )?rest( of( the)? \p{L}+)?|sonst(ige)?)[\])]?$", AnyCase)]
    private static partial Regex OthersWord();

    [GeneratedRegex(@"^[\[(]?(is )?(null|blank|empty|none|missing)[\])]?$", AnyCase)]
    private static partial Regex NullWord();

    [GeneratedRegex(@"^((is )?not( in| one of| equal to)?|((any|all|every)\p{L}*( \p{L}+)? )?(but|except( for)?|other than|excluding|excl)|neither|outside|nicht|außer|sauf)\b[ :.]*|^(!|<>)=? *", AnyCase)]
    private static partial Regex Negation();

    [GeneratedRegex(@"^((in|one of|any of|either) *)?([\[({](?<inner>.*)[\])}]|(?<= )(?<inner>.*))$", AnyCase | RegexOptions.Singleline)]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[,;/|&\r\n\t、，]|(?<=\w) ?\+ ?(?=\w)|\b(and|n?or|und|oder)\b", AnyCase)]
    private static partial Regex Separator();

    [GeneratedRegex("^([A-Z]{2}( [A-Z]{2})+|[A-Z]{3}( [A-Z]{3})+|[A-Z0-9]( [A-Z0-9])+)$")]
    private static partial Regex Codes();

    [GeneratedRegex("""["'] *[,;/] *["']""")]
    private static partial Regex QuotedList();

    [GeneratedRegex(@"^\p{Sc}?(?<digits>-?[0-9]+(\.[0-9]+)?)( ?(?<percent>%)| ?\p{Sc}| \p{L}+|kg|lbs?|cm|km)?$")]
    private static partial Regex Amount();
}
