namespace Calculator.Core;

/// <summary>Reads <c>order.country</c> and <c>lines.price</c>.</summary>
internal static class Fields
{
    /// <summary>An optional field, the kind left of <c>??</c>, is null if it or its owner is missing.</summary>
    public static Value Read(in Value owner, string name, bool isOptional)
    {
        if (owner.Collection is { Names: { } names } record)
            return names.IndexOf(name) is >= 0 and var place ? record.Items[place].Named(name) : Missing(name, names.All, isOptional);
        return owner.Kind switch
        {
            ValueKind.List => OfEach(owner.Items, name, isOptional),
            ValueKind.Custom => Read(owner.Custom!.Guarded(custom => Value.From(custom.Fields.Select(field => KeyValuePair.Create(field.Name, field.Value)))), name, isOptional),
            ValueKind.Nothing when isOptional => owner,
            _ => throw owner.Unwanted($"A record with the field {Quote.Text(name)}"),
        };
    }

    public static SmallFraction ReadSmall(in Value owner, in Value name) =>
        owner.Collection is { Names: { } names } record && names.Find(name.AsText()) is >= 0 and var place && record.Items[place].IsSmall
            ? record.Items[place].Small
            : SmallFraction.NoFit;

    private static Value OfEach(ReadOnlySpan<Value> items, string name, bool isOptional)
    {
        Calculation.Current.Spend(items.Length * (Cost.Call + (long)name.Length));
        var fields = new Value[items.Length];
        for (var i = 0; i < items.Length; i++)
            fields[i] = Read(items[i], name, isOptional);
        return Collection.Of(fields);
    }

    private static Value Missing(string name, string[] names, bool isOptional) => isOptional
        ? Value.Nothing.Named(name)
        : throw new CalculatorException(ErrorKind.UnknownName, $"There is no field {Quote.Text(name)}. " + (Spelling.Suggest(name, names.Take(200))
            ?? $"The fields are: {Quote.Short(string.Join(", ", names.Take(200).Select(Names.Written).DefaultIfEmpty("none")), 200)}. If it may be missing, give a default with ??."));
}
