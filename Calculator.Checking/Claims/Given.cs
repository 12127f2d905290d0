namespace Calculator.Checking.Claims;

/// <summary>
/// The inputs that a scenario has given, in order. The rules may come later, so cells are read only when used.
/// </summary>
internal sealed class Given
{
    private readonly List<(string Name, Func<Input, string[], Value> Read)> _steps = [];

    public void Add(string name, Func<Input, string[], Value> read) => _steps.Add((Column.Bare(name), read));

    public Value ToRecord(RuleSet rules)
    {
        var inputs = Value.From(new Dictionary<string, Value>().AsEnumerable());
        foreach (var (name, read) in _steps)
        {
            if (Column.Of(name, index: 0, rules) is not { IsInput: true } column)
                throw new StepFailedException($"The rules have no input \"{name}\". {Advice(name)}");
            inputs = With(inputs, column, read(InputOf(column, rules), column.Fields));
        }

        return inputs;

        string Advice(string name) => Column.Advice(name, rules.Inputs);
    }

    public static Input InputOf(Column column, RuleSet rules) =>
        rules.InputDetails.First(each => each.Name == column.Name);

    /// <summary>A field takes its place among the others of its record.</summary>
    public static Value With(Value inputs, Column column, Value value) => With(inputs, column.Path, value);

    public static Value With(Value owner, string[] path, Value value)
    {
        if (path is not [var name, .. var rest])
            return value;
        List<KeyValuePair<string, Value>> fields = owner.Kind == ValueKind.Record ? [.. owner.AsRecord()] : [];
        var place = fields.FindIndex(field => field.Key.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (place < 0)
            fields.Add(new(name, With(Value.Nothing, rest, value)));
        else
            fields[place] = new(name, With(fields[place].Value, rest, value));
        return Value.From(fields.AsEnumerable());
    }
}
