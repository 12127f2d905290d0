namespace Calculator.Core;

/// <summary>
/// Writes a value as the JSON that a person would expect, and reads any JSON. It needs no set-up, and is public only
/// for generated serializers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueJsonConverter : JsonConverter<Value>
{
    /// <summary>Reads an object as a record and an array as a list. A string stays text, even an ISO date.</summary>
    public override Value Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        NumberJsonConverter.Guarded(ref reader, static (ref json) => new JsonData().Read(ref json, depth: 0));

    /// <summary>Writes a date or a custom value as its text, and a third with the digits that it prints.</summary>
    public override void Write(Utf8JsonWriter writer, Value value, JsonSerializerOptions options)
    {
        if (!JsonCopy.TryCarry(writer, value))
            Write(writer, value, WriteSingle);
    }

    /// <summary>Writes lists and records itself, and leaves all else to <paramref name="writeSingle"/>.</summary>
    internal static void Write(Utf8JsonWriter json, Value value, Action<Utf8JsonWriter, Value> writeSingle)
    {
        switch (value.Kind)
        {
            case ValueKind.List:
                json.WriteStartArray();
                foreach (var item in value.AsList())
                    Write(json, item, writeSingle);
                json.WriteEndArray();
                break;
            case ValueKind.Record:
                json.WriteStartObject();
                foreach (var (name, field) in value.AsRecord())
                {
                    json.WritePropertyName(name);
                    Write(json, field, writeSingle);
                }

                json.WriteEndObject();
                break;
            default:
                writeSingle(json, value);
                break;
        }
    }

    private static void WriteSingle(Utf8JsonWriter json, Value value)
    {
        if (value.Kind == ValueKind.Number)
            NumberJsonConverter.WriteNumber(json, value.AsNumber());
        else if (value.Kind == ValueKind.Truth)
            json.WriteBooleanValue(value.AsTruth());
        else
            json.WriteStringValue(value.Kind == ValueKind.Nothing ? null : value.ToString());
    }
}

/// <summary>Lets configuration read a value from text: a numeral, true or false, or else the text itself.</summary>
internal sealed class ValueTypeConverter : NumberTypeConverter
{
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value)
    {
        var text = (string)value;
        if (Number.TryParse(text, culture, out var number))
            return (Value)number;
        return bool.TryParse(text, out var truth) ? (Value)truth : (Value)text;
    }
}
