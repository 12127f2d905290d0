using System.Text.Json.Serialization.Metadata;

namespace Calculator.Core;

/// <summary>Turns a host's object into a value by way of JSON, so that a formula sees only data.</summary>
internal static class ObjectData
{
    private static readonly ConditionalWeakTable<JsonTypeInfo, FieldNames?> FlatShapes = [];
    private static JsonSerializerOptions? _forObjects;

    [RequiresUnreferencedCode("Reflection")]
    [RequiresDynamicCode("Reflection")]
    public static Value Copy<T>(T data)
    {
        var options = _forObjects ??= new()
        {
            TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
            IncludeFields = true,
            MaxDepth = Collection.DeepestNesting + 1,
            Converters =
            {
                new JsonStringEnumConverter(),
                new Carrier<DateOnly>(date => date),
                new Carrier<CustomValue>(custom => custom),
                new Carrier<BigInteger>(whole => whole),
            },
        };
        options.MakeReadOnly();
        try
        {
            return Copy(data, options.GetTypeInfo(data!.GetType()));
        }
        catch (InvalidOperationException error) when (IsFromSerializer(error))
        {
            throw Unreadable(error);
        }
    }

    public static Value Copy(object? data, JsonTypeInfo type)
    {
        if (data is not null && FlatShapes.GetOrAdd(type, FlatShape) is { } names)
            return CopyFlat(data, type.Properties, names);
        using var copy = new JsonCopy();
        try
        {
            JsonSerializer.Serialize(copy.Writer, data, type);
            return new JsonData(copy: copy).Read(copy.Written);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or ArgumentException)
        {
            var isTooDeep = error is JsonException && error.Message.Contains("depth", StringComparison.Ordinal);
            throw isTooDeep ? Collection.TooDeep() : Unreadable(error);
        }
    }

    private static bool IsFromSerializer(Exception error) =>
        error.Source?.StartsWith("System.Text.Json", StringComparison.Ordinal) == true;

    private static CalculatorException Unreadable(Exception error) =>
        Fail.InvalidParams($"This cannot be read as data: {Quote.Short(error.Message, 300)}");

    // Most inputs are a few plain properties, which can be read without writing them.
    private static FieldNames? FlatShape(JsonTypeInfo type)
    {
        var isPlainObject = type is
        { Kind: JsonTypeInfoKind.Object, PolymorphismOptions: null, OnSerializing: null, NumberHandling: null };
        var isFlat = isPlainObject && type.Options == _forObjects && type.Properties.All(IsPlain);
        return isFlat ? new FieldNames([.. type.Properties.Select(property => property.Name)]) : null;
    }

    private static bool IsPlain(JsonPropertyInfo property)
    {
        if (property is not { Get: not null, CustomConverter: null, ShouldSerialize: null, NumberHandling: null })
            return false;
        var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        return type == typeof(decimal) || type == typeof(int) || type == typeof(string) || type == typeof(bool);
    }

    private static Value CopyFlat(object data, IList<JsonPropertyInfo> properties, FieldNames names)
    {
        var fields = new Value[properties.Count];
        for (var i = 0; i < fields.Length; i++)
        {
            fields[i] = properties[i].Get!(data) switch
            {
                decimal amount => (Value)amount,
                int whole => (Value)whole,
                bool truth => (Value)truth,
                var text => (Value)(string?)text,
            };
        }

        return Collection.Of(fields, names);
    }

    /// <summary>Takes a type across as the value that it is, rather than as its JSON.</summary>
    private sealed class Carrier<T>(Func<T, Value> convert) : JsonConverter<T>
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonCopy.TryCarry(writer, convert(value));
    }
}
