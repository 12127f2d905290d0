namespace Calculator.Core;

/// <summary>
/// Writes the numbers and values in a <see cref="CalculatorState"/> as <see cref="Value.Serialize"/> does, so that
/// thirds and approximations stay whole. It needs no set-up, and is public only for generated serializers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StateJsonConverter : JsonConverterFactory
{
    /// <summary>Always true, since it is named only on the properties that it serves.</summary>
    public override bool CanConvert(Type typeToConvert) => true;

    /// <summary>A converter for a value, a number that may be null, or a list of values.</summary>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        if (typeToConvert == typeof(Value))
            return new Stored<Value>(value => value, value => value);
        if (typeToConvert == typeof(Number))
            return new Stored<Number>(number => number, value => value.AsNumber());
        if (typeToConvert == typeof(Number?))
            return new Stored<Number?>(number => number!.Value, value => value.AsNumber());
        return new Stored<IReadOnlyList<Value>>(Value.From, value => value.AsList());
    }

    private sealed class Stored<T>(Func<T, Value> toValue, Func<Value, T> fromValue) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            NumberJsonConverter.Guarded(ref reader, ReadStored);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(toValue(value).Serialize());

        private T ReadStored(ref Utf8JsonReader json) =>
            fromValue(new JsonData(Value.Deserialize).Read(ref json, depth: 0));
    }
}
