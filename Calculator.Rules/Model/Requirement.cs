using Calculator.Rules.Conditions;
using Calculator.Rules.Csv;
using Calculator.Rules.Model;
using Calculator.Rules.Text;

namespace Calculator.Rules;

/// <summary>A line such as <c>lines.price is a number &gt; 0</c>. Immutable.</summary>
public sealed class Requirement
{
    private readonly WrittenRequirement _written;
    private readonly AtomMap? _map;
    private readonly Test? _test;
    private readonly bool _decimalComma;

    internal Requirement(WrittenRequirement written, bool hasNullDefault, bool decimalComma)
    {
        _written = written;
        _decimalComma = decimalComma;
        Fields = [.. written.Path[1..]];
        (Kind, Test, var saysOrNull) = written.Split();
        AllowsNull = saysOrNull || (hasNullDefault && Fields.Count == 0);
        if (Test is null)
            return;

        var alternatives = WrittenRequirement.ReadTest(Test, Kind, decimalComma);
        _map = new AtomMap([.. alternatives.SelectMany(conditions => conditions)], mayNotOverlap: false, decimalComma);
        _test = Conditions.Test.Of(alternatives, Test, _map);
        AllowsNull |= _map.Keys.Exists(key => key is { Sign: Sign.Equal, Operand.Kind: ValueKind.Nothing });
        if (alternatives.All(conditions => conditions is [{ Sign: Sign.Equal }]))
            Choices = [.. _map.Keys.Select(key => Kind == InputKind.Text ? Operands.TextOf(key) : Samples.Of(key))];
    }

    /// <summary>
    /// The fields that lead from the input to the value, through any lists. Empty for the input itself.
    /// </summary>
    public IReadOnlyList<string> Fields { get; }

    /// <summary>The kind that it names.</summary>
    public InputKind Kind { get; }

    /// <summary>What follows the kind, such as <c>&gt;= 1</c> or <c>DE or FR</c>. Null if nothing does.</summary>
    public string? Test { get; }

    /// <summary>If the test is a list of values, those. Otherwise empty.</summary>
    public IReadOnlyList<Value> Choices { get; } = [];

    /// <summary>Whether the line says <c>or null</c>, or the input's default is null.</summary>
    public bool AllowsNull { get; }

    internal FilePlace Place => _written.Place;
    internal string Demand => _written.Demand;

    /// <summary>The values that the test names, and some on each side of them.</summary>
    internal IEnumerable<Value> Boundaries =>
        _map is null ? [] : Choices.Concat(Samples.Of(_map, Domain.Any).Values);

    /// <summary>Whether the value passes. For a field, give the value of that field.</summary>
    public bool Allows(Value value) => Admit(value) is not null;

    /// <summary>The line as it is written.</summary>
    public override string ToString() => $"{string.Join('.', _written.Path.Select(ValueWriter.Name))} is {Demand}";

    /// <summary>The value as the rules are to get it, or null if it does not pass.</summary>
    internal Value? Admit(Value given)
    {
        var isRead = given.Kind == ValueKind.Text && Kind is not (InputKind.Any or InputKind.Text);
        var value = isRead ? AsCell(given) : given;
        var passes = value.Kind == ValueKind.Nothing
            ? AllowsNull
            : IsOfKind(value) && (_test is null || _test.Atoms.Contains(_map!.AtomOf(value)));
        return passes ? value : default(Value?);
    }

    // Text that cannot be read is left as it is, and so fails for its kind.
    private Value AsCell(Value text)
    {
        try
        {
            return new FileCells(width: 1) { DecimalComma = _decimalComma }.Read(text.AsText().Trim(), column: 0);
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
