using Calculator.Rules.Cells;
using Calculator.Rules.Conditions;
using Calculator.Rules.Model;
using Calculator.Rules.Readings;
using Calculator.Rules.Text;

namespace Calculator.Rules;

/// <summary>A line such as <c>lines.price is a number &gt; 0</c>. Immutable.</summary>
public sealed class Requirement
{
    private const int MostDoubts = 100;

    private readonly WrittenRequirement _written;
    private readonly Demand _demand;
    private readonly AtomMap? _map;
    private readonly Test? _test;
    private readonly bool _decimalComma;

    // The words in it that may be meant as lists or patterns, such as "DE, AT".
    private readonly List<Doubt> _doubts = [];

    internal Requirement(WrittenRequirement written, Demand demand, bool hasNullDefault, bool decimalComma)
    {
        _written = written;
        _demand = demand;
        _decimalComma = decimalComma;
        Fields = [.. written.Path[1..]];
        IsYesOrNo = demand.IsYesOrNo;
        AllowsNull = demand.SaysOrNull || (hasNullDefault && Fields.Count == 0);
        if (demand.Alternatives is [[]])
            return;

        var alternatives = demand.Alternatives;
        _map = new AtomMap([.. alternatives.SelectMany(conditions => conditions)], mayNotOverlap: false, decimalComma);
        _test = Conditions.Test.Of(alternatives, Test!, _map);
        var doubts = new OtherReadings(_map).In(demand.WholeText.Concat(_map.Keys));
        _doubts = [.. doubts.Where(doubt => doubt.Reading.SettledBy == SettledBy.RivalRow).Take(MostDoubts)];
        AllowsNull |= _map.Keys.Exists(key => key is { Sign: Sign.Equal, Operand.Kind: ValueKind.Nothing });
        if (alternatives.All(conditions => conditions is [{ Sign: Sign.Equal }]))
            Choices = [.. _map.Keys.Select(key => Kind == InputKind.Text ? Operands.TextOf(key) : Samples.Of(key))];
    }

    /// <summary>
    /// The fields that lead from the input to the value, through any lists. Empty for the input itself.
    /// </summary>
    public IReadOnlyList<string> Fields { get; }

    /// <summary>The kind that it names. <c>yes or no</c> counts as a test here; the <see cref="Input"/> has it as a kind.</summary>
    public InputKind Kind => _demand.Kind;

    /// <summary>The 2 in <c>with 2 decimals</c>. Null if the line says nothing of them.</summary>
    public int? Decimals => _demand.Decimals;

    /// <summary>What follows the kind, such as <c>&gt;= 1</c> or <c>DE or FR</c>. Null if nothing does.</summary>
    public string? Test => _demand.Test;

    /// <summary>If the test is a list of values, those. Otherwise empty.</summary>
    public IReadOnlyList<Value> Choices { get; } = [];

    /// <summary>Whether the line says <c>or null</c>, or the input's default is null.</summary>
    public bool AllowsNull { get; }

    internal FilePlace Place => _written.Place;
    internal string Words => _written.Words;
    internal List<Bound> Bounds => _demand.Bounds;
    internal bool IsYesOrNo { get; }
    internal AtomMap? Tested => _map;

    /// <summary>Whether a value that passes is handed on with a mark, for how it is shown or tested.</summary>
    internal bool Marks => IsYesOrNo || Decimals is not null;

    /// <summary>The values that the test names, and some on each side of them.</summary>
    internal IEnumerable<Value> Boundaries =>
        _map is null ? [] : Choices.Concat(Samples.Of(_map, Domain.Any).Values);

    /// <summary>Whether the value passes. For a field, give its value. A comparison with another input is left out.</summary>
    public bool Allows(Value value) => Admit(value) is not null;

    /// <summary>The line as it is written.</summary>
    public override string ToString() => $"{string.Join('.', _written.Path.Select(ValueWriter.Name))} is {Words}";

    /// <summary>The value as the rules are to get it, or null if it does not pass.</summary>
    internal Value? Admit(Value given)
    {
        var isRead = given.Kind == ValueKind.Text && Kind is not (InputKind.Any or InputKind.Text);
        var value = isRead ? AsCell(given) : given;
        if (value.Kind == ValueKind.Nothing)
            return AllowsNull ? value : default(Value?);
        if (IsYesOrNo)
            return AsAnswer(value);
        if (!IsOfKind(value) || _test?.Atoms.Contains(_map!.AtomOf(value)) == false || IsLeftOutInDoubt(value))
            return default(Value?);
        return Decimals is { } count ? WithDecimals(value.AsNumber(), count) : value;
    }

    /// <summary>What to write, if the line may have been meant to say otherwise of a value that it refuses.</summary>
    internal string? AdviceFor(Value refused) => _doubts.Find(doubt => doubt.Reading.StandsFor(refused)).Reading?.Advice;

    private bool IsLeftOutInDoubt(Value value)
    {
        foreach (var doubt in _doubts)
        {
            if (doubt.LeavesOut && doubt.Reading.StandsFor(value))
                return true;
        }

        return false;
    }

    // What is handed on is exact, even if the value was an approximation of it.
    private static Value? WithDecimals(Number x, int count)
    {
        var rounded = Number.Round(x, count);
        return rounded == x ? rounded.WithDecimals(count) : default(Value?);
    }

    /// <summary>Text is spelled as the line has it. Where that says true or false, any other word becomes a truth value.</summary>
    private Value? AsAnswer(Value given)
    {
        if (YesOrNo.TruthOf(given) is not { } truth)
            return default(Value?);
        var word = _map!.Keys.Find(key => Operands.TruthOf(key) == truth)!.Typed;
        var staysText = given.Kind == ValueKind.Text && (given.AsText() == word || !bool.TryParse(word, out _));
        return YesOrNo.From(staysText ? word : truth);
    }

    // Text that cannot be read is left as it is, and so fails for its kind.
    private Value AsCell(Value text)
    {
        try
        {
            return CellReader.Lone(_decimalComma).Read(text.AsText(), Kind == InputKind.Date ? Wanted.Date : Wanted.Number);
        }
        catch (CalculatorException)
        {
            return text;
        }
    }

    private bool IsOfKind(Value value) => Kind switch
    {
        InputKind.Number => value.Kind == ValueKind.Number,
        InputKind.WholeNumber => value.Kind == ValueKind.Number && value.AsNumber().IsInteger,
        InputKind.Date => Timestamp.Of(value) is not null,
        InputKind.Text => value.Kind == ValueKind.Text,
        _ => true,
    };
}
