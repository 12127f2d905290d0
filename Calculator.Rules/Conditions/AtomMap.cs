namespace Calculator.Rules.Conditions;

/// <summary>
/// Sorts all the values that one heading may have into atoms: groups that none of its cells can tell apart. A cell is
/// then a set of atoms, so looking a value up, and finding overlaps and gaps, are work on small whole numbers.
/// </summary>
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

    // The days on which a new atom starts. The first atom is all days before those.
    private readonly int[] _dayCuts;

    // For each value in a cell such as "DE or AT", the atom of that whole text.
    private readonly ILookup<string, int> _wholeTexts;

    public AtomMap(List<Condition> conditions, bool mayNotOverlap, bool decimalComma)
    {
        _decimalComma = decimalComma;
        Keys = conditions.FindAll(condition => !condition.IsOrder && !condition.IsWholeText);
        var words = conditions.FindAll(condition => condition.Operand.Kind == ValueKind.Text);
        foreach (var word in words)
            _texts.TryAdd(Operands.TextOf(word), OtherText + 1 + _texts.Count);
        _wholeTexts = words.Where(_ => mayNotOverlap)
            .Select(word => (word.Parts, Atom: _texts[Operands.TextOf(word)]))
            .SelectMany(word => word.Parts, (word, part) => (Part: part, word.Atom))
            .ToLookup(each => each.Part, each => each.Atom);
        HasWords = words.Count > 0;
        _hasTruths = words.Exists(word => Operands.TruthOf(word) is not null);
        IsTruths = _hasTruths && words.TrueForAll(word => word.IsWholeText || Operands.TruthOf(word) is not null);
        HasStrayRange = words.Exists(word => StrayRangeIn(word) is not null);

        var dates = conditions.FindAll(condition => condition.Operand.Kind == ValueKind.Date);
        FirstDay = OtherText + 1 + _texts.Count;
        _dayCuts = [.. dates.SelectMany(CutsFor).Distinct().Order()];
        OrdersDates = dates.Exists(date => date.IsOrder);

        var numbers = conditions.FindAll(condition => condition.Operand.Kind == ValueKind.Number);
        Numbers = new NumberLine(numbers, LastDay + 1, _texts);
        OrdersNumbers = numbers.Exists(number => number.IsOrder);
    }

    /// <summary>The conditions that name one value.</summary>
    public List<Condition> Keys { get; }

    public NumberLine Numbers { get; }
    public int FirstDay { get; }
    public int LastDay => FirstDay + _dayCuts.Length;
    public int Last => Numbers.Last;
    public bool HasWords { get; }
    public bool HasDates => _dayCuts.Length > 0;
    public bool HasNumbers => Numbers.Amounts.Count > 0;

    /// <summary>Whether all its words are such as yes and no.</summary>
    public bool IsTruths { get; }

    public bool OrdersNumbers { get; }
    public bool OrdersDates { get; }

    /// <summary>Whether a cell has text such as 10-49, which no number must pass by.</summary>
    public bool HasStrayRange { get; }

    public static string? StrayRangeIn(Condition word) =>
        word is { Operand.Kind: ValueKind.Text, IsQuoted: false } ? CellSyntax.SpellingOfRange(word.Typed) : null;

    public bool IsNumber(int atom) => atom >= Numbers.First;

    public bool IsDate(int atom) => atom >= FirstDay && atom <= LastDay;

    /// <summary>The first and the last day of an atom.</summary>
    public (int First, int Last) DaysOf(int atom)
    {
        var index = atom - FirstDay;
        var first = index == 0 ? DateOnly.MinValue.DayNumber : _dayCuts[index - 1];
        return (first, index == _dayCuts.Length ? DateOnly.MaxValue.DayNumber : _dayCuts[index] - 1);
    }

    public int AtomOf(Value value) => value.Kind switch
    {
        ValueKind.Number when HasNumbers || HasStrayRange => Numbers.AtomOf(value.AsNumber(), isText: false),
        ValueKind.Text => AtomOfText(value),
        ValueKind.Date when HasDates => AtomOfDay(value.AsDate().DayNumber),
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
        _ => DaysWhere(condition),
    };

    private static IEnumerable<int> CutsFor(Condition date)
    {
        var day = date.Operand.AsDate().DayNumber;
        return date.Sign switch
        {
            Sign.Less or Sign.AtLeast => [day],
            Sign.AtMost or Sign.Greater => [day + 1],
            _ => [day, day + 1],
        };
    }

    private int AtomOfDay(int day)
    {
        var found = _dayCuts.AsSpan().BinarySearch(day);
        return FirstDay + (found >= 0 ? found + 1 : ~found);
    }

    private int AtomOfText(Value value)
    {
        var text = value.AsText();
        if (_texts.TryGetValue(text, out var atom))
            return atom;
        if (HasDates && Timestamp.Of(value) is { } stamp)
            return AtomOfDay(stamp.Date.DayNumber);
        if ((HasNumbers || HasStrayRange) && Operands.NumeralIn(text, _decimalComma) is { } amount)
            return Numbers.AtomOf(amount, isText: true);

        // Among dates alone, other text is most likely a date that is written in another way.
        return HasDates && !HasWords && !HasNumbers ? Foreign : OtherText;
    }

    private AtomSet EqualTo(Condition condition)
    {
        var operand = condition.Operand;
        if (operand.Kind is ValueKind.Nothing or ValueKind.Date)
            return AtomSet.Of(AtomOf(operand), AtomOf(operand));

        var text = _texts[Operands.TextOf(condition)];
        var other = text;
        if (operand.Kind == ValueKind.Number && !condition.IsQuoted)
            other = AtomOf(operand);
        else if (Operands.TruthOf(condition) is { } truth)
            other = truth ? True : False;
        return text - other <= 1 ? AtomSet.Of(other, text) : AtomSet.Union([(other, other), (text, text)]);
    }

    // Or "<> DE and <> AT" would overlap "DE or AT", in that very text.
    private AtomSet WholeTextsWith(Condition part) =>
        AtomSet.Union(_wholeTexts[Operands.TextOf(part)].Select(atom => (atom, atom)));

    private AtomSet DaysWhere(Condition condition)
    {
        var cut = AtomOfDay(CutsFor(condition).Single());
        return condition.Sign is Sign.Less or Sign.AtMost ? AtomSet.Of(FirstDay, cut - 1) : AtomSet.Of(cut, LastDay);
    }
}
