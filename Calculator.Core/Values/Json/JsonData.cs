using System.Runtime.InteropServices;

namespace Calculator.Core;

/// <summary>Turns JSON into a value.</summary>
internal sealed class JsonData(Func<string, Value>? readString = null, JsonCopy? copy = null)
{
    // The latest record's names at each depth. The next one there mostly has the same.
    private readonly List<FieldNames?> _shapes = [];
    private long _numberBytes;

    public static Value Read(JsonElement json) =>
        json.ValueKind == JsonValueKind.Undefined ? Value.Nothing : new JsonData().Read(JsonMarshal.GetRawUtf8Value(json));

    public Value Read(ReadOnlySpan<byte> utf8)
    {
        var json = new Utf8JsonReader(utf8, new JsonReaderOptions { MaxDepth = int.MaxValue, CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        json.Read();
        var value = Read(ref json, depth: 0);

        // Reading on finds any text after the end.
        json.Read();
        return value;
    }

    public Value Read(ref Utf8JsonReader json, int depth) => json.TokenType switch
    {
        JsonTokenType.StartArray or JsonTokenType.StartObject => ReadCollection(ref json, depth),
        JsonTokenType.Number => ReadNumber(ref json),
        JsonTokenType.String => readString?.Invoke(Text(ref json)) ?? Text(ref json),
        JsonTokenType.Null => copy?.EndingAt(json.BytesConsumed) switch { Number number => number, Value value => value, _ => Value.Nothing },
        _ => json.GetBoolean(),
    };

    private static string Text(ref Utf8JsonReader json)
    {
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Fail.InvalidParams($"The JSON holds text that is not valid Unicode.");
        }
    }

    // The seven characters of 1e99999 take 40 KB, and milliseconds, to hold.
    private Value ReadNumber(ref Utf8JsonReader json)
    {
        var number = NumberJsonConverter.ReadNumber(ref json);
        _numberBytes += number.Bytes;
        return _numberBytes < 16_000_000 + (20 * json.BytesConsumed) ? number : throw Fail.Limit($"The numbers in the JSON are over the memory limit.");
    }

    private Value ReadCollection(ref Utf8JsonReader json, int depth)
    {
        if (depth == Collection.DeepestNesting)
            throw Collection.TooDeep();
        if (depth == _shapes.Count)
            _shapes.Add(null);
        var isList = json.TokenType == JsonTokenType.StartArray;
        List<string> names = [];
        List<Value> items = [];
        while (json.Read() && json.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            if (json.TokenType == JsonTokenType.PropertyName)
                names.Add(Text(ref json));
            else
                items.Add(Read(ref json, depth + 1));
        }

        if (!isList && _shapes[depth]?.All.SequenceEqual(names) != true)
            _shapes[depth] = new FieldNames([.. names]);
        return Collection.Of([.. items], isList ? null : _shapes[depth]);
    }
}
