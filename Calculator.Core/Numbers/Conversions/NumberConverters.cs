namespace Calculator.Core;

/// <summary>
/// Writes a number as a JSON number, and reads one back, never through double. It needs no set-up, and is public only
/// for generated serializers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NumberJsonConverter : JsonConverter<Number>
{
    internal delegate T Reading<T>(ref Utf8JsonReader json);

    /// <summary>Reads a JSON number exactly, or a string that holds a numeral.</summary>
    /// <exception cref="JsonException">It is neither, or is over the size limit.</exception>
    public override Number Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Guarded(ref reader, ReadNumberOrNumeral);

    /// <summary>Writes an exact decimal in full, and any other number with the digits that it prints.</summary>
    public override void Write(Utf8JsonWriter writer, Number value, JsonSerializerOptions options)
    {
        if (!JsonCopy.TryCarry(writer, value))
            WriteNumber(writer, value);
    }

    /// <summary>The serializer adds the path to a <see cref="JsonException"/>, and a web host answers 400.</summary>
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

    internal static Number ReadNumber(ref Utf8JsonReader reader)
    {
        var digits = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan;
        var small = ShortDecimal.Read(digits);
        return small.Fits ? new Number(small) : Number.Parse(Encoding.UTF8.GetString(digits), decimalComma: false);
    }

    internal static void WriteNumber(Utf8JsonWriter writer, Number x)
    {
        Span<byte> text = stackalloc byte[ShortDecimal.LongestText];
        if (ShortDecimal.Write(x, text) is > 0 and var length)
        {
            writer.WriteRawValue(text[..length], skipInputValidation: true);
            return;
        }

        var format = (x.FixedDecimals ?? x.CountDecimals()) is { } decimals ? $"F{decimals}" : null;
        writer.WriteRawValue(x.ToString(format, CultureInfo.InvariantCulture), skipInputValidation: true);
    }

    private static Number ReadNumberOrNumeral(ref Utf8JsonReader json) => json.TokenType == JsonTokenType.Number
        ? ReadNumber(ref json)
        : Number.Parse(json.GetString() ?? "null", decimalComma: false);
}

/// <summary>Lets configuration and model binding read a number from text.</summary>
internal class NumberTypeConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value)
    {
        var text = (string)value;
        if (!Number.TryParse(text, culture, out var number))
            throw new FormatException($"{Quote.Text(text)} is not a number.");
        return number;
    }
}
