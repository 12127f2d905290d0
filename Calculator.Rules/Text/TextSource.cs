namespace Calculator.Rules.Text;

/// <summary>
/// The characters of a stream, in any encoding that <see cref="TextEncoding"/> knows, as they arrive.
/// </summary>
internal sealed class TextSource(Stream input, Action? beforeWaiting = null)
{
    /// <summary>The most that <see cref="ReadUtf8"/> gives at a time.</summary>
    public const int MostUtf8Bytes = 4 * ChunkLength;

    private const int ChunkLength = 64 * 1024;

    private readonly byte[] _bytes = new byte[ChunkLength];
    private readonly char[] _chars = new char[ChunkLength + 4];
    private TextEncoding? _encoding;
    private int _next;
    private int _end;
    private bool _hasEnded;

    /// <summary>
    /// Those that have arrived and are not used yet. Waits if there are none, and is empty only at the end.
    /// </summary>
    public ReadOnlySpan<char> Rest => _next < _end || Fill() ? _chars.AsSpan(_next.._end) : [];

    public void Skip(int count) => _next += count;

    /// <summary>
    /// Takes all of <see cref="Rest"/>. The bytes of a file with no mark stay as they are, valid or not.
    /// </summary>
    public int ReadUtf8(Span<byte> room)
    {
        var rest = Rest;
        Skip(rest.Length);
        return rest.IsEmpty ? 0 : _encoding!.ToUtf8(rest, room);
    }

    /// <summary>To be called on each whole piece that was cut from the characters.</summary>
    public string Finish(string piece) => _encoding!.Finish(piece);

    private bool Fill()
    {
        _next = 0;
        _end = 0;
        while (_end == 0 && !_hasEnded)
        {
            beforeWaiting?.Invoke();
            var count = ReadBytes(0);
            var markLength = 0;
            if (_encoding is null)
            {
                while (!_hasEnded && count < _bytes.Length && !CanTellEncoding(_bytes.AsSpan(0, count)))
                    count += ReadBytes(count);
                _encoding = TextEncoding.Detect(_bytes.AsSpan(0, count), out markLength);
            }

            _end = _encoding.Decoder.GetChars(_bytes.AsSpan(markLength..count), _chars, flush: _hasEnded);
        }

        return _end > 0;
    }

    private int ReadBytes(int offset)
    {
        var count = input.Read(_bytes, offset, _bytes.Length - offset);
        _hasEnded = count == 0;
        return count;
    }

    /// <summary>A line ending is enough, unless it may be half of a 16-bit one.</summary>
    private static bool CanTellEncoding(ReadOnlySpan<byte> start) =>
        start.ContainsAny((byte)'\n', (byte)'\r') && (start.Length % 2 == 0 || !start.Contains((byte)0));
}
