namespace Calculator.Core;

/// <summary>
/// Writes the numbers and values in a <see cref="CalculatorState"/> as <see cref="Value.Serialize"/> does, so that thirds and
/// approximations stay whole. It needs no set-up, and is public only for generated serializers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StateJsonConverter : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => true;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        typeToConvert == typeof(Value) ? new Stored<Value>(value => value, value => value)
        : typeToConvert == typeof(Number) ? new Stored<Number>(number => number, value => value.AsNumber())
        : typeToConvert == typeof(Number?) ? new Stored<Number?>(number => number!.Value, value => value.AsNumber())
        : new Stored<IReadOnlyList<Value>>(Value.From, value => value.AsList());

    private sealed class Stored<T>(Func<T, Value> toValue, Func<Value, T> fromValue) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            NumberJsonConverter.Guarded(ref reader, (ref json) => fromValue(new JsonData(Value.Deserialize).Read(ref json, depth: 0)));

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(toValue(value).Serialize());
    }
}
