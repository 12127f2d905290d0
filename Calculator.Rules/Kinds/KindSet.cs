using Calculator.Rules.Conditions;

namespace Calculator.Rules.Kinds;

/// <summary>The kinds that a value may have, or that would do for some use. Null is none of them.</summary>
[Flags]
internal enum KindSet
{
    None = 0,
    Number = 1,
    Date = 2,
    Text = 4,
    YesOrNo = 8,
    List = 16,
    Record = 32,

    /// <summary>What can be added, and put in order.</summary>
    Ordered = Number | Date,

    /// <summary>Text that nobody has seen yet, and which may be a numeral or a date.</summary>
    AnyText = Text | Number | Date,

    Any = AnyText | YesOrNo | List | Record,
}

internal static class KindSets
{
    private static readonly (KindSet Kind, string Words, InputKind ForHost)[] Single =
    [
        (KindSet.Number, "a number", InputKind.Number), (KindSet.Date, "a date", InputKind.Date),
        (KindSet.Text, "text", InputKind.Text), (KindSet.YesOrNo, "yes or no", InputKind.YesOrNo),
        (KindSet.List, "a list", InputKind.List), (KindSet.Record, "a record", InputKind.Record),
    ];

    /// <summary>Its own kind, and for text also what a formula would take it for.</summary>
    public static KindSet Of(Value value) => value.Kind switch
    {
        ValueKind.Nothing => KindSet.None,
        ValueKind.Number => KindSet.Number,
        ValueKind.Date => KindSet.Date,
        ValueKind.Truth => KindSet.YesOrNo,
        ValueKind.List => KindSet.List,
        ValueKind.Record => KindSet.Record,
        ValueKind.Text when Timestamp.Of(value) is not null => KindSet.Text | KindSet.Date,
        ValueKind.Text => IsNumeral(value.AsText()) ? KindSet.Text | KindSet.Number : KindSet.Text,
        _ => KindSet.Any,
    };

    /// <summary>What a value that meets this line can be.</summary>
    public static KindSet Of(Requirement line) => line.Kind switch
    {
        InputKind.Number or InputKind.WholeNumber => KindSet.Number,
        InputKind.Date => KindSet.Date,
        _ when line.Choices.Count > 0 => line.Choices.Aggregate(KindSet.None, (kinds, choice) => kinds | ComparableWith(choice)),
        InputKind.Text => KindSet.AnyText,
        _ => KindSet.Any,
    };

    /// <summary>The other way round from <see cref="ForHost"/>.</summary>
    public static KindSet Of(InputKind kind) => kind switch
    {
        InputKind.Any => KindSet.Any,
        InputKind.WholeNumber => KindSet.Number,
        _ => Array.Find(Single, each => each.ForHost == kind).Kind,
    };

    /// <summary>What a value is likely to be that is compared with this one.</summary>
    public static KindSet ComparableWith(Value value) =>
        YesOrNo.TruthOf(value) is null ? Of(value) : Of(value) | KindSet.YesOrNo;

    /// <summary>What the cells of a column, or the test of an "is" line, are about. None if they differ.</summary>
    public static KindSet TestedBy(AtomMap map)
    {
        var ordered = (map.OrdersNumbers ? KindSet.Number : KindSet.None) | (map.OrdersDates ? KindSet.Date : KindSet.None);
        var tested = map.Keys.Aggregate(ordered, (kinds, key) => kinds | TestedBy(key));
        if (tested == KindSet.None)
            return KindSet.Any;
        return tested.ForHost() == InputKind.Any ? KindSet.None : tested;
    }

    public static bool HasCodes(AtomMap map) => map.Keys.Exists(key => CellSyntax.HasDigit(key.Typed));

    public static bool Meets(this KindSet one, KindSet other) => (one & other) != KindSet.None;

    /// <summary>Unknown unless it is just one kind.</summary>
    public static InputKind ForHost(this KindSet kinds) => Array.Find(Single, each => each.Kind == kinds).ForHost;

    /// <summary>The first of its kinds.</summary>
    public static string InWords(this KindSet kinds) => Array.Find(Single, each => kinds.Meets(each.Kind)).Words;

    private static KindSet TestedBy(Condition key) => key.Operand.Kind switch
    {
        ValueKind.Number when key.IsQuoted => KindSet.Text,
        ValueKind.Text when Operands.TruthOf(key) is not null && !IsNorway(key) => KindSet.YesOrNo,
        ValueKind.Text when !key.IsQuoted && MayBeRange(key.Typed) => KindSet.AnyText,
        ValueKind.Text => KindSet.Text,
        _ => Of(key.Operand),
    };

    private static bool IsNorway(Condition key) => key.Typed == "NO";

    private static bool MayBeRange(string word) => CellSyntax.HasDigit(word) && !word.All(char.IsLetterOrDigit);

    private static bool IsNumeral(string text)
    {
        if (text is [] || char.IsLetter(text[0]))
            return false;
        return Operands.NumeralIn(text) is not null || Parses(decimalComma: false) || Parses(decimalComma: true);

        bool Parses(bool decimalComma) => Try.Get(() => Number.Parse(text, decimalComma), out _, out _);
    }
}
