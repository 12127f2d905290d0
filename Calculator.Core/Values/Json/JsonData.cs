using System.Runtime.InteropServices;

namespace Calculator.Core;

/// <summary>Turns JSON into a value.</summary>
/// <param name="readString">What a string stands for, if it is not just text.</param>
/// <param name="copy">Where the JSON was written, if some of its nulls stand in for values.</param>
internal sealed class JsonData(Func<string, Value>? readString = null, JsonCopy? copy = null)
{
    // The seven characters of 1e99999 take 40 KB to hold, so numbers may take only this much more than their text.
    private const long NumberBytesAllowed = 16_000_000;
    private const long NumberBytesPerByte = 20;

    private static readonly JsonReaderOptions Lenient = new()
    {
        MaxDepth = int.MaxValue,
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    // The latest record's names at each depth. The next one there mostly has the same.
    private readonly List<FieldNames?> _shapes = [];

    // Those of all the collections that are open, the innermost last.
    private readonly List<string> _names = [];
    private readonly List<Value> _items = [];
    private long _numberBytes;

    public static Value Read(JsonElement json) => json.ValueKind == JsonValueKind.Undefined
        ? Value.Nothing
        : new JsonData().Read(JsonMarshal.GetRawUtf8Value(json));

    public Value Read(ReadOnlySpan<byte> utf8)
    {
        var json = new Utf8JsonReader(utf8, Lenient);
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
        JsonTokenType.Null => ReadNull(json.BytesConsumed),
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

    private static string Name(ref Utf8JsonReader json, FieldNames? latest, int place)
    {
        var isPlain = !json.HasValueSequence && !json.ValueIsEscaped;
        var isAsBefore = isPlain && place < latest?.All.Length && Ascii.Equals(json.ValueSpan, latest.All[place]);
        return isAsBefore ? latest!.All[place] : Text(ref json);
    }

    private Value ReadNull(long end) => copy?.EndingAt(end) switch
    {
        Number number => number,
        Value value => value,
        _ => Value.Nothing,
    };

    private Value ReadNumber(ref Utf8JsonReader json)
    {
        var number = NumberJsonConverter.ReadNumber(ref json);
        _numberBytes += number.Bytes;
        if (_numberBytes >= NumberBytesAllowed + (NumberBytesPerByte * json.BytesConsumed))
            throw Fail.Limit($"The numbers in the JSON are over the memory limit.");
        return number;
    }

    private Value ReadCollection(ref Utf8JsonReader json, int depth)
    {
        if (depth == Collection.DeepestNesting)
            throw Collection.TooDeep();
        if (depth == 0)
            StartAfresh();
        if (depth == _shapes.Count)
            _shapes.Add(null);
        var isList = json.TokenType == JsonTokenType.StartArray;
        var firstName = _names.Count;
        var firstItem = _items.Count;
        while (json.Read() && json.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            if (json.TokenType == JsonTokenType.PropertyName)
                _names.Add(Name(ref json, _shapes[depth], place: _names.Count - firstName));
            else
                _items.Add(Read(ref json, depth + 1));
        }

        var names = isList ? null : ShapeOf(CollectionsMarshal.AsSpan(_names)[firstName..], depth);
        var collection = Collection.Of(CollectionsMarshal.AsSpan(_items)[firstItem..].ToArray(), names);
        CollectionsMarshal.SetCount(_names, firstName);
        CollectionsMarshal.SetCount(_items, firstItem);
        return collection;
    }

    // One reader may serve for many texts, so that their records share their names. The last may have failed half-way.
    private void StartAfresh()
    {
        _names.Clear();
        _items.Clear();
        _numberBytes = 0;
    }

    private FieldNames ShapeOf(ReadOnlySpan<string> names, int depth)
    {
        if (_shapes[depth] is { } latest && names.SequenceEqual(latest.All))
            return latest;
        return _shapes[depth] = new FieldNames([.. names]);
    }
}
