namespace Calculator.Core;

/// <summary>
/// Writes a number as a JSON number: in full if it is an exact decimal, and otherwise the digits that it prints. Reads a
/// number or a numeral, never through double. It needs no set-up, and is public only for generated serializers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NumberJsonConverter : JsonConverter<Number>
{
    internal delegate T Reading<T>(ref Utf8JsonReader json);

    public override Number Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Guarded(ref reader,
        static (ref json) => json.TokenType == JsonTokenType.Number ? ReadNumber(ref json) : Number.Parse(json.GetString() ?? "null", decimalComma: false));

    public override void Write(Utf8JsonWriter writer, Number value, JsonSerializerOptions options)
    {
        if (!JsonCopy.TryCarry(writer, value))
            WriteNumber(writer, value);
    }

    /// <summary>The serializer adds the path to a <see cref="JsonException"/>, and a web host answers one with a 400.</summary>
    internal static T Guarded<T>(ref Utf8JsonReader json, Reading<T> read)
    {
        try
        {
            return read(ref json);
        }
        catch (CalculatorException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    internal static Number ReadNumber(ref Utf8JsonReader reader) => reader.TryGetInt64(out var whole)
        ? whole
        : Number.Parse(Encoding.UTF8.GetString(reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan), decimalComma: false);

    internal static void WriteNumber(Utf8JsonWriter writer, Number x) => writer.WriteRawValue(
        x.ToString(x.IsExact && x.ToRational().CountDecimals() is { } decimals ? $"F{decimals}" : null, CultureInfo.InvariantCulture), skipInputValidation: true);
}

/// <summary>Lets configuration and model binding read a number from text.</summary>
internal class NumberTypeConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        Number.TryParse((string)value, culture, out var number) ? number : throw new FormatException($"{Quote.Text((string)value)} is not a number.");
}
