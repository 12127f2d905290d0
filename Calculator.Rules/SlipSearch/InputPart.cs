namespace Calculator.Rules.SlipSearch;

/// <summary>One value of a case that can be moved: an input, or a field or an item somewhere in one.</summary>
/// <param name="Way">The names of fields and the positions of items that lead to it, the input first.</param>
/// <param name="Value">What it holds now.</param>
internal sealed record InputPart(Value[] Way, Value Value)
{
    private const int MostItems = 3;
    private const int MostFields = 20;

    public string Input => Way[0].AsText();

    public bool IsWholeInput => Way.Length == 1;

    public bool IsField => !IsWholeInput && Way[^1].Kind == ValueKind.Text;

    /// <summary>The same for all items of a list.</summary>
    public string[] Fields => [.. Way.Skip(1).Where(step => step.Kind == ValueKind.Text).Select(step => step.AsText())];

    public string Name => field ??= string.Join('.', [Input, .. Fields]).ToUpperInvariant();

    public static IEnumerable<InputPart> In(Value inputs) =>
        inputs.AsRecord().SelectMany(each => In([each.Key], each.Value));

    /// <summary>The record or the list that it stands in.</summary>
    public Value OwnerIn(Value inputs) =>
        Way[..^1].Aggregate(inputs, (owner, step) => step.Kind == ValueKind.Text ? owner[step.AsText()] : owner[(int)step.AsNumber()]);

    /// <summary>The inputs with another value here. Null leaves the input out.</summary>
    public Value Put(Value inputs, Value? value) => Put(inputs, depth: 0, value);

    private static IEnumerable<InputPart> In(Value[] way, Value value) => value.Kind switch
    {
        ValueKind.Record => value.AsRecord().Take(MostFields).SelectMany(each => In([.. way, each.Key], each.Value)),
        ValueKind.List => value.AsList().Take(MostItems).SelectMany((item, i) => In([.. way, i], item))
            .Append(new InputPart(way, value)),
        _ => [new InputPart(way, value)],
    };

    private Value Put(Value owner, int depth, Value? value)
    {
        if (depth == Way.Length)
            return value!.Value;
        var step = Way[depth];
        if (step.Kind == ValueKind.Number)
            return Value.From(owner.AsList().Select((item, i) => step == i ? Put(item, depth + 1, value) : item));

        var fields = owner.AsRecord().ToList();
        var place = fields.FindIndex(field => field.Key == step.AsText());
        if (value is null)
            fields.RemoveAll(field => field.Key == step.AsText());
        else if (place < 0)
            fields.Add(new(step.AsText(), value.Value));
        else
            fields[place] = new(step.AsText(), Put(fields[place].Value, depth + 1, value));
        return Value.From(fields.AsEnumerable());
    }
}
