using System.Text;
using System.Text.Json;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Json;

/// <summary>
/// Finds where one JSON value ends while its bytes arrive, and refuses one that would be too much to hold.
/// </summary>
internal struct CaseExtent()
{
    private const int LongestCase = 20_000_000;
    private const int MostBytesHeld = 100_000_000;
    private const int DeepestNesting = 100;

    // About what each takes once it is a value.
    private const int BytesPerToken = 32;
    private const int BytesPerText = 60;
    private const int BytesPerCollection = 120;

    private JsonReaderState _state = new(Options);
    private long _bytesHeld;
    private Range? _latestField;

    public static JsonReaderOptions Options => new() { MaxDepth = 2 * DeepestNesting };

    /// <summary>How many bytes are sound JSON so far.</summary>
    public int Length { get; private set; }

    /// <summary>The bytes start with the value each time. False if it needs more of them.</summary>
    /// <exception cref="JsonException">They are not JSON.</exception>
    public bool TryComplete(ReadOnlySpan<byte> bytes, bool areAll)
    {
        var offset = Length;
        var json = new Utf8JsonReader(bytes[offset..], areAll, _state);
        while (json.Read())
        {
            Length = offset + (int)json.BytesConsumed;
            Note(json, offset);
            var opens = json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
            if (opens && json.CurrentDepth >= DeepestNesting)
                throw Limit($"The JSON goes deeper than the nesting limit of {DeepestNesting}.");
            if (!opens && json.CurrentDepth == 0)
                return Length <= LongestCase ? true : throw TooLong();
        }

        Length = offset + (int)json.BytesConsumed;
        _state = json.CurrentState;
        return bytes.Length <= LongestCase ? false : throw TooLong();
    }

    public readonly CalculatorException Describe(JsonException error, ReadOnlySpan<byte> bytes)
    {
        // The rest of the parser's message counts bytes, or advises a programmer.
        var why = Visible.Text(error.Message.Split(" LineNumber:")[0].Split(" Change the")[0]);
        var field = _latestField is { } name ? Visible.Short(Encoding.UTF8.GetString(bytes[name])) : null;
        var where = field is null ? "" : $" at the field \"{field}\"";
        return new CalculatorException(ErrorKind.Syntax, $"This is not valid JSON{where}: {why}");
    }

    private static CalculatorException Limit(string message) => new(ErrorKind.Limit, message);

    private static CalculatorException TooLong() =>
        Limit($"The case is over the length limit of {LongestCase:N0} bytes.");

    private void Note(in Utf8JsonReader json, int offset)
    {
        if (json.TokenType == JsonTokenType.PropertyName)
        {
            var start = offset + (int)json.TokenStartIndex + 1;
            _latestField = start..(start + json.ValueSpan.Length);
        }

        _bytesHeld += json.TokenType switch
        {
            JsonTokenType.StartObject or JsonTokenType.StartArray => BytesPerCollection,
            JsonTokenType.String => BytesPerToken + BytesPerText,
            _ => BytesPerToken,
        };
        if (_bytesHeld > MostBytesHeld)
            throw Limit($"The values in the case are over the memory limit of {MostBytesHeld / 1_000_000} MB.");
    }
}
