using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Calculator.Rules.Decoding;

/// <summary>
/// The one decoder: it turns any file into UTF-8, as it arrives. A byte-order mark comes first, then the encoding that is
/// <paramref name="named"/>. Otherwise each line is UTF-8 if it can be, and else Windows-1252.
/// </summary>
internal sealed class TextDecoder(Stream input, Encoding? named, Action? beforeWaiting)
{
    private const int ChunkLength = 64 * 1024;
    private const int OpeningLength = 8 * 1024;

    // No text holds this, so it can stand for bytes that the encoding has no character for.
    private const char NoCharacter = '\uFFFF';

    private readonly byte[] _bytes = new byte[ChunkLength];
    private byte[] _opening = [];
    private int _start;
    private int _end;
    private bool _hasBegun;
    private bool _hasEnded;

    // Null where each line is decoded for what it is.
    private Decoder? _decoder;
    private LineCount _lines;

    /// <summary>What the whole file is in, if that is marked, named or UTF-16.</summary>
    public Encoding? Encoding { get; private set; }

    /// <summary>If set, it gets each byte that is read.</summary>
    public IBufferWriter<byte>? Copy { get; set; }

    /// <summary>Whether it starts with a byte-order mark.</summary>
    public bool IsMarked { get; private set; }

    /// <summary>Whether anything so far is not ASCII.</summary>
    public bool HasAccents { get; private set; }

    /// <summary>Whether its start is that of a workbook, or of something else that is not text.</summary>
    public bool IsBinary => !IsMarked && BinaryFiles.StartSo(_opening, Encoding);

    /// <summary>The first line that may have been misread, as one that is taken for Windows-1252 may.</summary>
    public Remark? Guess { get; private set; }

    /// <summary>The first line that has surely been misread.</summary>
    public Remark? Fault { get; private set; }

    private ReadOnlySpan<byte> Arrived => _bytes.AsSpan(_start.._end);

    /// <summary>The next piece, which holds until the next call. It is empty only at the end.</summary>
    public ReadOnlySpan<byte> Read()
    {
        while (!_hasEnded)
        {
            beforeWaiting?.Invoke();
            Receive();
            if (!_hasBegun)
                Begin();
            var piece = _decoder is null ? TakeLines() : TakeAll(_decoder);
            HasAccents = HasAccents || !Ascii.IsValid(piece);
            if (!piece.IsEmpty)
                return piece;
        }

        return [];
    }

    private void Receive()
    {
        Arrived.CopyTo(_bytes);
        _end -= _start;
        _start = 0;
        var count = input.Read(_bytes, _end, _bytes.Length - _end);
        Copy?.Write(_bytes.AsSpan(_end, count));
        _end += count;
        _hasEnded = count == 0;
    }

    private void Begin()
    {
        while (!_hasEnded && _end < _bytes.Length && !WideEncodings.CanTell(Arrived))
            Receive();
        _hasBegun = true;
        var marked = WideEncodings.Marked(Arrived);
        IsMarked = marked is not null;
        Encoding = marked ?? named ?? WideEncodings.Unmarked(Arrived);
        _opening = Arrived[..Math.Min(_end, OpeningLength)].ToArray();
        _start = marked?.Preamble.Length ?? 0;

        // Rows in an old code page get added to a file that starts with the mark of UTF-8.
        var mayBeMixed = Encoding is null || (marked is UTF8Encoding && named is null);
        if (mayBeMixed)
            return;
        _decoder = Encoding!.GetDecoder();
        _decoder.Fallback = new DecoderReplacementFallback(NoCharacter.ToString());
    }

    private byte[] TakeAll(Decoder decoder)
    {
        var characters = new char[Encoding!.GetMaxCharCount(Arrived.Length + 4)];
        var text = new string(characters, 0, decoder.GetChars(Arrived, characters, flush: _hasEnded));
        if (Encoding.IsSingleByte && !HasAccents && !Ascii.IsValid(Arrived) && Utf8.IsValid(Arrived))
            Guess ??= new Remark(_lines.Line, $"It looks like UTF-8, but was read as {Encoding.WebName}, as it was named.");
        _start = _end;
        if (text.IndexOf(NoCharacter) is >= 0 and var place)
        {
            text = text.Replace(NoCharacter, '\uFFFD');
            var line = _lines.After(Encoding.UTF8.GetBytes(text[..place])).Line;
            var remark = new Remark(line, $"Line {line} is not valid {Encoding.WebName}: it reads as \"{Garbling.WordAt(text, place)}\".");

            // With a mark, the encoding is right, and just this character is damaged.
            if (IsMarked && named is null)
                Guess ??= remark;
            else
                Fault ??= remark;
        }

        var utf8 = Encoding.UTF8.GetBytes(text);
        _lines = _lines.After(utf8);
        return utf8;
    }

    private ReadOnlySpan<byte> TakeLines()
    {
        var lines = Arrived[..SettledLength()];
        _start += lines.Length;
        if (Utf8.IsValid(lines))
        {
            _lines = _lines.After(lines);
            return lines;
        }

        var utf8 = new ArrayBufferWriter<byte>(2 * lines.Length);
        while (!lines.IsEmpty)
        {
            var ending = lines.IndexOfAny((byte)'\n', (byte)'\r');
            var line = ending < 0 ? lines : lines[..(ending + 1)];
            utf8.Write(Utf8.IsValid(line) ? line : AsWestern(line));
            _lines = _lines.After(line);
            lines = lines[line.Length..];
        }

        return utf8.WrittenSpan;
    }

    // The start of a line is held back if its rest could change how it is read.
    private int SettledLength()
    {
        var wholeLines = Arrived.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        if (_hasEnded || WesternLine.IsRuledOut(Arrived[wholeLines..]))
            return Arrived.Length;
        if (wholeLines > 0 || Arrived.Length < _bytes.Length)
            return wholeLines;

        // A line that fills the whole chunk is cut between two characters.
        Rune.DecodeLastFromUtf8(Arrived, out _, out var last);
        return Arrived.Length - last;
    }

    private byte[] AsWestern(ReadOnlySpan<byte> bytes)
    {
        var western = new WesternLine(bytes);
        var line = _lines.Line;
        Guess ??= new Remark(line, $"Line {line} is not Unicode, so it was read as Windows-1252, as in \"{western.Word}\".");
        if (western.ForeignWord is { } word)
            Fault ??= new Remark(line, $"Line {line} is neither Unicode nor Western text: as Windows-1252 it reads \"{word}\".");
        return Encoding.UTF8.GetBytes(western.Text);
    }
}
