namespace Calculator.Core;

/// <summary>
/// JSON that is written only to be read back as a value. JSON's digits would round a third, so the numbers and
/// values in it are set aside, with a null standing in for each.
/// </summary>
internal sealed class JsonCopy : IDisposable
{
    [ThreadStatic]
    private static JsonCopy? _current;

    private readonly JsonCopy? _outer = _current;
    private readonly ArrayBufferWriter<byte> _buffer = new();
    private Dictionary<long, object>? _carried;

    public JsonCopy()
    {
        Writer = new Utf8JsonWriter(_buffer);
        _current = this;
    }

    public Utf8JsonWriter Writer { get; }
    public ReadOnlySpan<byte> Written => _buffer.WrittenSpan;

    /// <summary>False if this writer is making ordinary JSON.</summary>
    public static bool TryCarry<T>(Utf8JsonWriter json, T value)
        where T : struct
    {
        if (_current?.Writer != json)
            return false;
        json.WriteNullValue();
        _current._carried ??= [];
        _current._carried[json.BytesCommitted + json.BytesPending] = value;
        return true;
    }

    /// <summary>What the null that ends at this position stands in for, if anything.</summary>
    public object? EndingAt(long position) => _carried?.GetValueOrDefault(position);

    public void Dispose()
    {
        _current = _outer;
        Writer.Dispose();
    }
}
