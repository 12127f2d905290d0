using System.Text;
using System.Text.RegularExpressions;

namespace Calculator.Cli.Streams;

/// <summary>The input of cases. It shows its start without using it up, and tells before each read.</summary>
internal sealed partial class InputStream : Stream
{
    public const int MostPeeked = 64 * 1024;

    private readonly Stream _inner;
    private readonly byte[] _start;
    private long _position;

    public InputStream(Stream inner)
    {
        _inner = inner;
        var room = new byte[MostPeeked];
        var count = 0;

        // A pipe may hold no more than its first case, so one line must do.
        while (!SomeLine().IsMatch(Plain(room.AsSpan(0, count))) && inner.Read(room.AsSpan(count)) is > 0 and var more)
            count += more;
        _start = room[..count];
    }

    public Action? BeforeReading { get; set; }
    public ReadOnlySpan<byte> Start => _start;
    public FileStream? File => CanSeek ? _inner as FileStream : null;

    public override bool CanRead => true;
    public override bool CanWrite => false;

    /// <summary>Whether it is a file, for which nobody need wait.</summary>
    public override bool CanSeek => _inner.CanSeek;

    public override long Length => _inner.Length;
    public override long Position { get => _position; set => throw new NotSupportedException(); }

    /// <summary>It counts as JSON if a later line is, so that one bad first line does not lose the rest.</summary>
    public bool LooksLikeJson() => Json().IsMatch(Plain(_start));

    public override int Read(byte[] buffer, int offset, int count)
    {
        BeforeReading?.Invoke();
        var held = _start.AsSpan((int)Math.Min(_position, _start.Length));
        var length = held.IsEmpty ? _inner.Read(buffer, offset, count) : Math.Min(held.Length, count);
        if (!held.IsEmpty)
            held[..length].CopyTo(buffer.AsSpan(offset));
        _position += length;
        return length;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <summary>The ASCII in any of the encodings: without the mark, and without the zeros of UTF-16.</summary>
    private static string Plain(ReadOnlySpan<byte> bytes) =>
        Encoding.Latin1.GetString(bytes).Replace("\0", "").TrimStart('ï', '»', '¿', 'þ', 'ÿ');

    [GeneratedRegex(@"\S[ \t]*[\r\n]")]
    private static partial Regex SomeLine();

    // [Unit Price] starts a heading, and {1, 2} a cell.
    [GeneratedRegex("""^(?>\s*)(\z|\{|\[(?>\s*)([^\p{L}_]|null|\z))|[\r\n][ \t]*\{(?>[ \t]*)["\r\n]""")]
    private static partial Regex Json();
}
