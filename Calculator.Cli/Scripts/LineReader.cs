using System.Text;

namespace Calculator.Cli;

/// <summary>
/// Reads lines with any ending, in any of the encodings that <see cref="ScriptEncoding"/> knows. It never waits for
/// more than the line that it is about to give, and never holds much more of one than <paramref name="longestLine"/>.
/// </summary>
internal sealed class LineReader(Stream input, int longestLine, Action beforeWaiting)
{
    private readonly byte[] _bytes = new byte[64 * 1024];
    private readonly char[] _chars = new char[(64 * 1024) + 4];
    private readonly StringBuilder _partial = new();
    private ScriptEncoding? _encoding;
    private int _next;
    private int _end;
    private int _number;
    private bool _hasEnded;
    private bool _afterReturn;
    private bool _isSkipping;

    public Line? Read()
    {
        while (_next < _end || Fill())
        {
            // The line feed of a CR LF may arrive later than its carriage return.
            _next += _afterReturn && _chars[_next] == '\n' ? 1 : 0;
            var rest = _chars.AsSpan(_next.._end);
            var length = rest.IndexOfAny('\n', '\r');
            _afterReturn = length >= 0 && rest[length] == '\r';
            _next = length < 0 ? _end : _next + length + 1;
            if (_isSkipping)
            {
                _isSkipping = length < 0;
                continue;
            }

            if (length >= 0)
                return Complete(rest[..length]);

            // A character takes four bytes at most, so this is already too long. What is left of it is thrown away.
            _isSkipping = _partial.Append(rest).Length > 4L * longestLine;
            if (_isSkipping)
                return Complete([]);
        }

        // Old DOS tools end a file with Ctrl-Z.
        if (_partial.Length > 0 && _partial[^1] == '\x1A')
            _partial.Length--;
        return _partial.Length > 0 ? Complete([]) : null;
    }

    private Line Complete(ReadOnlySpan<char> tail)
    {
        var text = _partial.Length == 0 ? tail.ToString() : _partial.Append(tail).ToString();
        _partial.Clear();
        return new Line(++_number, _encoding!.Finish(text));
    }

    private bool Fill()
    {
        for (_next = _end = 0; _end == 0 && !_hasEnded;)
        {
            beforeWaiting();
            var count = ReadBytes(0);
            while (_encoding is null && !_hasEnded && count < _bytes.Length && !ScriptEncoding.CanTell(_bytes.AsSpan(0, count)))
                count += ReadBytes(count);
            var start = 0;
            _encoding ??= ScriptEncoding.Detect(_bytes.AsSpan(0, count), out start);
            _end = _encoding.Decoder.GetChars(_bytes, start, count - start, _chars, 0, flush: _hasEnded);
        }

        return _end > 0;
    }

    private int ReadBytes(int offset)
    {
        var count = input.Read(_bytes, offset, _bytes.Length - offset);
        _hasEnded = count == 0;
        return count;
    }
}
