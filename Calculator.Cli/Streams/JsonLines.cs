using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Calculator.Cli.Streams;

/// <summary>Writes JSON objects to the output, one to a line.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The writer is flushed after each line, and holds nothing else.")]
internal sealed class JsonLines(IBufferWriter<byte> output)
{
    // The output is not for a web page, so accents and signs stay readable.
    private static readonly JsonWriterOptions Plain =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    private readonly Utf8JsonWriter _json = new(output, Plain);

    public static JsonEncodedText Encode(string name) => JsonEncodedText.Encode(name, Plain.Encoder);

    public static void WriteError(Utf8JsonWriter json, CalculatorException error, Action writePlace)
    {
        json.WriteStartObject("error");
        json.WriteString("kind", JsonNamingPolicy.KebabCaseLower.ConvertName(error.Kind.ToString()));
        json.WriteString("message", error.Message);
        writePlace();
        if (error.InputProblems.Count > 1)
            WriteAll(json, error.InputProblems);
        json.WriteEndObject();
    }

    /// <summary>Writes the value as it prints, as one string, without ever holding all of that.</summary>
    public static void WritePrinted(Utf8JsonWriter json, Value value)
    {
        foreach (var piece in value.PrintInPieces())
            json.WriteStringValueSegment(piece, isFinalSegment: false);
        json.WriteStringValueSegment("", isFinalSegment: true);
    }

    public void Write(Action<Utf8JsonWriter> writeMembers)
    {
        writeMembers(Begin());
        End();
    }

    public Utf8JsonWriter Begin()
    {
        _json.Reset();
        _json.WriteStartObject();
        return _json;
    }

    public void End()
    {
        _json.WriteEndObject();
        _json.Flush();
        output.Write("\n"u8);
    }

    private static void WriteAll(Utf8JsonWriter json, IReadOnlyList<InputProblem> problems)
    {
        json.WriteStartArray("inputProblems");
        foreach (var problem in problems)
        {
            json.WriteStartObject();
            json.WriteString("path", problem.Path);
            json.WriteString("message", problem.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
