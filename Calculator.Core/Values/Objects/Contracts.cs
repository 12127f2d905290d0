using System.Collections.Concurrent;
using System.Text.Json.Serialization.Metadata;

namespace Calculator.Core;

/// <summary>What System.Text.Json knows of each of the host's types, and so which of its attributes count.</summary>
[RequiresUnreferencedCode(Value.NeedsReflection)]
[RequiresDynamicCode(Value.NeedsReflection)]
internal static class Contracts
{
    private static readonly JsonSerializerOptions Options = NewOptions();
    private static readonly ConcurrentDictionary<(Type Actual, Type Declared), ObjectShape> Shapes = [];

    public static JsonTypeInfo Of(Type type) => Options.GetTypeInfo(type);

    /// <summary>How to copy an object that stands where the declared type is wanted.</summary>
    public static ObjectShape ShapeOf(Type actual, Type declared) =>
        Shapes.GetOrAdd((actual, declared), static types => new ObjectShape(types.Actual, types.Declared));

    /// <summary>Null unless the property, or its owner, asks to be written in a way of its own.</summary>
    public static JsonTypeInfo? OwnWayOf(JsonPropertyInfo property, JsonTypeInfo owner)
    {
        var numberHandling = property.NumberHandling ?? owner.NumberHandling ?? JsonNumberHandling.Strict;
        var writesNumbersAsUsual = (numberHandling & ~JsonNumberHandling.AllowReadingFromString) == 0;
        if (property.CustomConverter is null && writesNumbersAsUsual)
            return null;
        var options = new JsonSerializerOptions(Options) { NumberHandling = numberHandling };
        if (property.CustomConverter is { } converter)
            options.Converters.Insert(0, converter);
        options.MakeReadOnly();
        return options.GetTypeInfo(property.PropertyType);
    }

    private static JsonSerializerOptions NewOptions()
    {
        var options = new JsonSerializerOptions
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
        return options;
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
