namespace Calculator.Rules.Conditions;

/// <summary>
/// Sorts all the values that one heading may have into atoms: groups that none of its cells can tell apart. A cell is
/// then a set of atoms, so looking a value up, and finding overlaps and gaps, are work on small whole numbers.
/// </summary>
/// <remarks>
/// The atoms are numbered in this order: the six that every heading has, one for each word in the cells, the
/// <see cref="Days"/>, and the <see cref="Numbers"/>. So for the cells <c>EU</c> and <c>&lt; 10</c>, atom 6 is "EU",
/// 7 is all dates, 8 is the numbers below 10, and 9 is 10 itself.
/// </remarks>
internal sealed class AtomMap
{
    /// <summary>The heading has no value at all, as for a missing input.</summary>
    public const int Failed = 0;

    /// <summary>A kind of value that no cell can be compared with.</summary>
    public const int Foreign = 1;

    public const int Null = 2;
    public const int False = 3;
    public const int True = 4;
    public const int OtherText = 5;

    private readonly Dictionary<string, int> _texts = [];
    private readonly bool _decimalComma;
    private readonly bool _hasTruths;

    // For each value in a cell such as "DE or AT", the atom of that whole text.
    private readonly ILookup<string, int> _wholeTexts;

    /// <param name="conditions">All that stand in the heading's cells.</param>
    /// <param name="mayNotOverlap">Whether two rows that both match are a mistake.</param>
    /// <param name="decimalComma">How a numeral is written that comes as text.</param>
    public AtomMap(List<Condition> conditions, bool mayNotOverlap, bool decimalComma)
    {
        _decimalComma = decimalComma;
        Keys = conditions.FindAll(condition => !condition.IsOrder && !condition.IsWholeText);

        var words = conditions.FindAll(condition => condition.Operand.Kind == ValueKind.Text);
        foreach (var word in words)
            _texts.TryAdd(Operands.TextOf(word), OtherText + 1 + _texts.Count);
        _wholeTexts = WholeTextsIn(mayNotOverlap ? words : []);
        HasWords = words.Count > 0;
        _hasTruths = words.Exists(word => Operands.TruthOf(word) is not null);
        IsTruths = _hasTruths && words.TrueForAll(word => word.IsWholeText || Operands.TruthOf(word) is not null);

        var dates = conditions.FindAll(condition => condition.Operand.Kind == ValueKind.Date);
        Days = new DayLine(dates, firstAtom: OtherText + 1 + _texts.Count);
        HasDates = dates.Count > 0;
        OrdersDates = dates.Exists(date => date.IsOrder);

        var numbers = conditions.FindAll(condition => condition.Operand.Kind == ValueKind.Number);
        Numbers = new NumberLine(numbers, firstAtom: Days.Last + 1, _texts);
        OrdersNumbers = numbers.Exists(number => number.IsOrder);
    }

    /// <summary>The conditions that name one value.</summary>
    public List<Condition> Keys { get; }

    public NumberLine Numbers { get; }
    public DayLine Days { get; }
    public int Last => Numbers.Last;
    public bool HasWords { get; }
    public bool HasDates { get; }
    public bool HasNumbers => Numbers.Amounts.Count > 0;

    /// <summary>Whether all its words are such as yes and no.</summary>
    public bool IsTruths { get; }

    public bool OrdersNumbers { get; }
    public bool OrdersDates { get; }

    public bool IsNumber(int atom) => atom >= Numbers.First;

    public bool IsDate(int atom) => Days.Has(atom);

    public int AtomOf(Value value) => value.Kind switch
    {
        ValueKind.Number when HasNumbers => Numbers.AtomOf(value.AsNumber(), isText: false),
        ValueKind.Text => AtomOfText(value),
        ValueKind.Date when HasDates => Days.AtomOf(value.AsDate()),
        ValueKind.Truth when _hasTruths => value.AsTruth() ? True : False,
        ValueKind.Nothing => Null,
        _ => Foreign,
    };

    /// <summary>The atoms that a condition holds for.</summary>
    public AtomSet Where(Condition condition) => (condition.Sign, condition.Operand.Kind) switch
    {
        (Sign.Equal, _) => EqualTo(condition),
        (Sign.NotEqual, ValueKind.Nothing) => AtomSet.Of(Foreign, Last).Except(EqualTo(condition)),
        (Sign.NotEqual, _) => AtomSet.Of(Null, Last).Except(EqualTo(condition)).Except(WholeTextsWith(condition)),
        (_, ValueKind.Number) => Numbers.Where(condition.Sign, condition.Operand.AsNumber()),
        _ => Days.Where(condition),
    };

    private ILookup<string, int> WholeTextsIn(List<Condition> words) => words
        .SelectMany(word => word.Parts, (word, part) => (Part: part, Atom: _texts[Operands.TextOf(word)]))
        .ToLookup(each => each.Part, each => each.Atom);

    private int AtomOfText(Value value)
    {
        var text = value.AsText();
        if (_texts.TryGetValue(text, out var atom))
            return atom;
        if (_hasTruths && value.IsTest)
            return value.AsTruth() ? True : False;
        if (HasDates && Timestamp.Of(value) is { } stamp)
            return Days.AtomOf(stamp.Date);
        if (HasNumbers && Operands.NumeralIn(text, _decimalComma) is { } amount)
            return Numbers.AtomOf(amount, isText: true);

        // Among dates alone, other text is most likely a date that is written in another way.
        return HasDates && !HasWords && !HasNumbers ? Foreign : OtherText;
    }

    /// <summary>A cell such as 12 or yes matches that very text, and also the number or the truth value.</summary>
    private AtomSet EqualTo(Condition condition)
    {
        var operand = condition.Operand;
        if (operand.Kind is ValueKind.Nothing or ValueKind.Date)
            return AtomSet.Of(AtomOf(operand), AtomOf(operand));

        var asText = _texts[Operands.TextOf(condition)];
        var asValue = asText;
        if (operand.Kind == ValueKind.Number && !condition.IsQuoted)
            asValue = AtomOf(operand);
        else if (Operands.TruthOf(condition) is { } truth)
            asValue = truth ? True : False;

        var areOneRun = asText - asValue <= 1;
        return areOneRun ? AtomSet.Of(asValue, asText) : AtomSet.Union([(asValue, asValue), (asText, asText)]);
    }

    // Or "<> DE and <> AT" would overlap "DE or AT", in that very text.
    private AtomSet WholeTextsWith(Condition part) =>
        AtomSet.Union(_wholeTexts[Operands.TextOf(part)].Select(atom => (atom, atom)));
}
