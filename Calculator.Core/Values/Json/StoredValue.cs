namespace Calculator.Core;

/// <summary>
/// The saved form of a value: nothing, a number's R format, true, false, "text" or an ISO date. A list or record is
/// JSON with such strings in it, and ~ marks a guess. What this reads must never change.
/// </summary>
internal static class StoredValue
{
    // The calculator that saved a number may have had higher limits than the default.
    private static readonly CalculatorOptions AnySize = new()
    {
        MaxNumberDigits = CalculatorOptions.HighestNumberDigits,
        MaxWork = 30_000_000_000,
    };

    public static string Write(Value value)
    {
        var text = value.Kind switch
        {
            ValueKind.Text => $"\"{value}\"",
            ValueKind.List or ValueKind.Record => WriteJson(new Value(value.Kind, value.Collection)),
            ValueKind.Custom => throw CannotBeSaved(value),
            _ => value.ToString("R", null),
        };
        return value.Notation.IsGuess ? "~" + text : text;
    }

    public static Value Read(string text)
    {
        using var session = Calculation.Current.Begin(AnySize, default);
        return text switch
        {
            "" => Value.Nothing,
            "true" or "false" => (Value)(text == "true"),
            ['"', .. var words, '"'] => (Value)words,
            ['~', .. var guess] when !guess.StartsWith('~') => Read(guess).In(default(Notation).OrGuess(true)),
            ['[' or '{', ..] => ReadJson(text),
            _ => Day.Read(text) ?? (Value)Number.Parse(text, decimalComma: false),
        };
    }

    private static CalculatorException CannotBeSaved(Value custom) => Fail.InvalidParams(
        $"{custom.Description} cannot be saved, because its kind is the program's own. Save its fields instead.");

    private static string WriteJson(Value value)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
            ValueJsonConverter.Write(json, value, static (writer, single) => writer.WriteStringValue(Write(single)));
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static Value ReadJson(string text)
    {
        try
        {
            return new JsonData(Read).Read(Encoding.UTF8.GetBytes(text));
        }
        catch (JsonException)
        {
            throw Fail.Syntax($"{Quote.Text(text)} is not a saved list or record.");
        }
    }
}
