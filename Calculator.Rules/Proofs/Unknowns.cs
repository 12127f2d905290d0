namespace Calculator.Rules.Proofs;

/// <summary>
/// Names the things that a proof does not look into: inputs, calls, and values that are no numbers. The same thing, made of the
/// same parts, always gets the same name.
/// </summary>
internal sealed class Unknowns
{
    private readonly Dictionary<string, List<(Polynomial[] Parts, char Name)>> _known = [];
    private readonly Dictionary<char, Value> _values = [];
    private char _latest;

    public char Name(string what, params Polynomial[] parts)
    {
        _known.TryAdd(what, []);
        var alike = _known[what];
        var place = alike.FindIndex(each => each.Parts.Length == parts.Length && each.Parts.Zip(parts).All(pair => pair.First.IsSameAs(pair.Second)));
        if (place >= 0)
            return alike[place].Name;
        alike.Add((parts, checked(++_latest)));
        return _latest;
    }

    public Polynomial Of(Value value)
    {
        if (value.Kind == ValueKind.Number)
            return Polynomial.Of(value.AsNumber());
        var name = Name($"{value.Kind} {value}");
        _values[name] = value;
        return Polynomial.Of(name);
    }

    /// <summary>Null unless it stands for one value.</summary>
    public Value? ValueOf(Polynomial polynomial)
    {
        if (polynomial.IsConstant)
            return polynomial.Constant;
        return polynomial.Unknown is { } name && _values.TryGetValue(name, out var value) ? value : default(Value?);
    }
}
