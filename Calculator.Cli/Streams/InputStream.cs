namespace Calculator.Cli.Streams;

/// <summary>The input of cases. It knows how far it has come, and tells before each read.</summary>
internal sealed class InputStream(Stream inner) : Stream
{
    private long _position;

    public Action? BeforeReading { get; set; }
    public FileStream? File => CanSeek ? inner as FileStream : null;

    public override bool CanRead => true;
    public override bool CanWrite => false;

    /// <summary>Whether it is a file, for which nobody need wait.</summary>
    public override bool CanSeek => inner.CanSeek;

    public override long Length => inner.Length;
    public override long Position { get => _position; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        BeforeReading?.Invoke();
        var length = inner.Read(buffer, offset, count);
        _position += length;
        return length;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
