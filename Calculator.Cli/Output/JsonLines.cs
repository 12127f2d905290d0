using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Calculator.Cli;

/// <summary>Writes JSON objects to the screen, one to a line.</summary>
internal sealed class JsonLines(Screen screen)
{
    // The output is not for a web page, so accents and signs stay readable.
    private static readonly JsonWriterOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> _buffer = new();

    public static void WriteError(Utf8JsonWriter json, CalculatorException error, Action writePlace)
    {
        json.WriteStartObject("error");
        json.WriteString("kind", JsonNamingPolicy.KebabCaseLower.ConvertName(error.Kind.ToString()));
        json.WriteString("message", Messages.Of(error));
        writePlace();
        json.WriteEndObject();
    }

    public void Write(Action<Utf8JsonWriter> writeMembers)
    {
        _buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(_buffer, Plain))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        screen.WriteLine(Encoding.UTF8.GetString(_buffer.WrittenSpan));
    }
}
