using Calculator.Rules.Text;

namespace Calculator.Cli.Json;

/// <summary>The part of the input that has arrived and is not used yet, as UTF-8. It grows to hold one case.</summary>
internal sealed class ByteWindow(TextSource source)
{
    private const byte DosEndOfFile = 0x1A;

    private byte[] _bytes = new byte[TextSource.MostUtf8Bytes];
    private int _start;
    private int _end;

    public ReadOnlySpan<byte> Rest => _bytes.AsSpan(_start.._end);
    public bool HasEnded { get; private set; }

    /// <summary>How many blanks <see cref="PeekPastBlanks"/> has passed on the latest line.</summary>
    public int Indent { get; private set; }

    public void Skip(int count) => _start += count;

    /// <summary>Waits for more. False at the end of the input.</summary>
    public bool TryGrow()
    {
        if (_bytes.Length - _end < TextSource.MostUtf8Bytes)
            MakeRoom();
        var count = source.ReadUtf8(_bytes.AsSpan(_end));
        _end += count;
        HasEnded = count == 0;
        return count > 0;
    }

    /// <summary>The next byte, or null at the end of the input.</summary>
    public char? Peek() => _start < _end || TryGrow() ? (char)_bytes[_start] : null;

    /// <summary>Also passes the marks that are left where files were joined.</summary>
    public char? PeekPastBlanks()
    {
        Indent = 0;
        while (Peek() is { } next)
        {
            if (Rest.StartsWith("\uFEFF"u8))
            {
                Skip("\uFEFF"u8.Length);
                continue;
            }

            if (next is not (' ' or '\t' or '\n' or '\r' or (char)DosEndOfFile))
                return next;
            Indent = next is ' ' or '\t' ? Indent + 1 : 0;
            Skip(1);
        }

        return null;
    }

    private void MakeRoom()
    {
        var rest = Rest;
        if (_bytes.Length - rest.Length < TextSource.MostUtf8Bytes)
            _bytes = new byte[2 * _bytes.Length];
        rest.CopyTo(_bytes);
        _start = 0;
        _end = rest.Length;
    }
}
