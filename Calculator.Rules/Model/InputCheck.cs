namespace Calculator.Rules.Model;

/// <summary>Holds a case against what its inputs must be, before any rule runs.</summary>
internal sealed class InputCheck
{
    private readonly RuleFile _file;
    private readonly HashSet<string> _names;
    private readonly (NamedFormula Input, Requirement Requirement)[] _lines;
    private readonly (NamedFormula Input, Requirement Requirement)[] _linesWithBounds;
    private readonly Dictionary<string, int> _positions = [];

    public InputCheck(RuleFile file)
    {
        _file = file;
        var inputs = file.Rules.Select(rule => rule.Formula).Where(formula => formula.IsInput).ToList();
        _names = inputs.Select(input => input.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        _lines = [.. from input in inputs from line in file.Requirements.Of(input.Name) select (input, line)];
        _linesWithBounds = Array.FindAll(_lines, line => line.Requirement.Bounds.Count > 0);
        if (_linesWithBounds.Length > 0)
            _positions = file.Positions();
    }

    /// <summary>The inputs as the rules are to get them, with text that is given for a number or a date read as one.</summary>
    /// <exception cref="CalculatorException">One is not what it must be.</exception>
    public Value Of(Value inputs, CancellationToken cancellation = default) => Of(inputs, onFault: null, cancellation);

    /// <summary>The same, but it goes on after a fault for as long as <paramref name="onFault"/> gives true.</summary>
    public Value Of(Value inputs, Func<string, CalculatorException, bool>? onFault, CancellationToken cancellation)
    {
        if (inputs.Kind == ValueKind.Record)
        {
            foreach (var (input, requirement) in _lines)
                inputs = new Inspection(input, requirement) { OnFault = onFault }.OfCase(inputs, _names);
        }

        if (_linesWithBounds.Length > 0)
            RequireWithinBounds(inputs, onFault, cancellation);
        return inputs;
    }

    // Either side may be a default, so both are asked of the formulas.
    private void RequireWithinBounds(Value inputs, Func<string, CalculatorException, bool>? onFault, CancellationToken cancellation)
    {
        Dictionary<string, Value> known = [];
        foreach (var (input, requirement) in _linesWithBounds)
        {
            if (ValueOf(input.Name) is { Kind: not ValueKind.Nothing } value)
                new Inspection(input, requirement, ValueOf) { OnFault = onFault }.Of(value);
        }

        Value ValueOf(string name)
        {
            if (!known.TryGetValue(name, out var value))
                known[name] = value = ValueOrNull(_positions[name], inputs, cancellation);
            return value;
        }
    }

    private Value ValueOrNull(int position, Value inputs, CancellationToken cancellation)
    {
        if (Try.Get(() => _file.Formulas.Evaluate(position, inputs, cancellation), out var value, out var error))
            return value;
        return error.LacksInput ? Value.Nothing : throw _file.Failure(error, position);
    }
}
