using System.Text.Json.Serialization.Metadata;

namespace Calculator.Rules.HostTypes;

/// <summary>One property of a host's type, as a field.</summary>
/// <param name="Name">The field's.</param>
/// <param name="Property">Where it comes from.</param>
/// <param name="Make">Makes its value.</param>
/// <param name="DropsNull">Whether a null leaves the field out.</param>
internal sealed record FieldMaker(string Name, JsonPropertyInfo Property, Func<object?, Value> Make, bool DropsNull)
{
    public Value ValueIn(object owner)
    {
        try
        {
            return Make(Property.Get!(owner));
        }
        catch (MisfitException misfit)
        {
            throw misfit.Within($".{Name}");
        }
        catch (Exception error) when (ObjectData.IsAboutData(error))
        {
            throw ObjectData.Unreadable($"{Misfits.NameOf(Property.DeclaringType)}.{Property.Name}", error);
        }
    }
}

/// <summary>Makes a record of an object's properties. Immutable.</summary>
internal sealed class RecordMaker(FieldMaker[] fields)
{
    private readonly FieldNames _names = new(Array.ConvertAll(fields, field => field.Name));

    public FieldMaker[] Fields => fields;

    public Value From(object data)
    {
        var values = new Value[fields.Length];
        var dropsAny = false;
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = fields[i].ValueIn(data);
            dropsAny |= IsDropped(values[i], i);
        }

        return dropsAny ? WithoutDropped(values) : Collection.Of(values, _names);
    }

    private bool IsDropped(in Value value, int place) => value.Kind == ValueKind.Nothing && fields[place].DropsNull;

    private Value WithoutDropped(Value[] values) => Value.From(_names.All.Zip(values, KeyValuePair.Create).Where((field, i) => !IsDropped(field.Value, i)));
}
