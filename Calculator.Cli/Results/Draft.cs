using System.Buffers;
using System.Globalization;
using System.Text;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Results;

/// <summary>Output that is not shown yet, with the errors that belong at places in it.</summary>
/// <param name="whenFull">Must empty it, or throw.</param>
internal sealed class Draft(Action<Draft> whenFull) : IBufferWriter<byte>
{
    private const int MostBytes = 1_000_000;
    private const int ShortNumber = 64;

    private byte[] _bytes = new byte[40 * 1024];

    public int Length { get; private set; }
    public ReadOnlySpan<byte> Bytes => _bytes.AsSpan(0, Length);
    public List<(int Place, string Text)> Errors { get; } = [];
    public JsonLines Json => field ??= new JsonLines(this);

    public void Write(string text) => Advance(Encoding.UTF8.GetBytes(text, GetSpan(3 * text.Length)));

    public void Write(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(GetSpan(utf8.Length));
        Advance(utf8.Length);
    }

    public void Write(char ascii)
    {
        GetSpan(1)[0] = (byte)ascii;
        Length++;
    }

    /// <summary>False, with nothing written, unless the value is an everyday number.</summary>
    /// <param name="value">Any value.</param>
    /// <param name="marks">Null for the number's own.</param>
    public bool TryWriteShort(in Value value, NumberFormatInfo? marks)
    {
        if (!value.IsSmall || !value.AsNumber().TryFormat(GetSpan(ShortNumber)[..ShortNumber], out var length, format: [], marks))
            return false;
        Advance(length);
        return true;
    }

    public void WriteError(string text) => Errors.Add((Length, text));

    public void CutTo(int length) => Length = length;

    public Span<byte> GetSpan(int sizeHint = 0) => WithRoom(sizeHint).AsSpan(Length);

    public Memory<byte> GetMemory(int sizeHint = 0) => WithRoom(sizeHint).AsMemory(Length);

    public void Advance(int count)
    {
        Length += count;
        if (Length > MostBytes)
            whenFull(this);
    }

    private byte[] WithRoom(int count)
    {
        if (_bytes.Length - Length <= count)
            Array.Resize(ref _bytes, 2 * (Length + count));
        return _bytes;
    }
}
