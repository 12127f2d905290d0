namespace Calculator.Core;

/// <summary>Reads <c>order.country</c> and <c>lines.price</c>.</summary>
internal static class Fields
{
    private const int MostOffered = 200;

    /// <summary>An optional field, the kind left of <c>??</c>, is null if it or its owner is missing.</summary>
    public static Value Read(in Value owner, string name, bool isOptional) => owner.Kind switch
    {
        ValueKind.Record => OfRecord(owner.Collection!, name, isOptional),
        ValueKind.List => OfEach(owner.Items, name, isOptional),
        ValueKind.Custom => Read(owner.Custom!.Guarded(AsRecord), name, isOptional),
        ValueKind.Nothing when isOptional => owner,
        _ => throw owner.Unwanted($"A record with the field {Quote.Text(name)}"),
    };

    /// <summary>The quick way, for a record's field that holds an everyday number. False for any other.</summary>
    public static bool TryCopySmall(in Value owner, in Value name, ref Value slot)
    {
        if (owner.Collection is not { Names: { } names } record)
            return false;
        var place = names.Find(name.AsText());
        if (place < 0 || !record.Items[place].IsSmall)
            return false;
        record.Items[place].CopyTo(ref slot);
        return true;
    }

    private static Value AsRecord(CustomValue custom) =>
        Value.From(custom.Fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));

    private static Value OfRecord(Collection record, string name, bool isOptional)
    {
        var place = record.Names!.IndexOf(name);
        if (place < 0)
            place = record.Names.LooseIndexOf(name, claimed: []);
        if (place >= 0)
            return record.Items[place].Named(name);
        return isOptional ? Value.Nothing.Named(name) : throw Missing(name, record.Names.All.Take(MostOffered));
    }

    private static Value OfEach(ReadOnlySpan<Value> items, string name, bool isOptional)
    {
        Calculation.Current.Spend(items.Length * (Cost.Call + (long)name.Length));
        var fields = new Value[items.Length];
        var position = 0;
        try
        {
            foreach (ref readonly var item in items)
            {
                position++;
                fields[position - 1] = Read(item, name, isOptional).AtPosition(position);
            }
        }
        catch (CalculatorException error) when (error.PassesItem(position))
        {
            throw;
        }

        return Collection.Of(fields);
    }

    private static CalculatorException Missing(string name, IEnumerable<string> names)
    {
        if (Spelling.Suggest(name, names) is { } suggestion)
            return Fail.MissingField(name, suggestion);
        var written = string.Join(", ", names.Select(Names.Written).DefaultIfEmpty("none"));
        var error = Fail.MissingField(name, $"The fields are: {Quote.Short(written, 200)}.");
        error.Append("If it may be missing, give a default with ??.");
        return error;
    }
}
