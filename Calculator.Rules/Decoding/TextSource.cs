using System.Buffers;
using System.Text;

namespace Calculator.Rules.Decoding;

/// <summary>
/// The part of a file that has arrived and is not used yet, as UTF-8. It grows to hold a line, a row or a case, and never
/// waits for more than it is asked for.
/// </summary>
internal sealed class TextSource(Stream input, Encoding? named = null, Action? beforeWaiting = null)
{
    /// <summary>What <see cref="ByteAt"/> gives past the end.</summary>
    public const int End = -1;

    /// <summary>The most that one <see cref="char"/> takes.</summary>
    public const int BytesPerCharacter = 3;

    private const string NameIt = "name its encoding with --input-encoding (CsvOptions.Encoding), such as windows-1250 or windows-1251.";

    // Old DOS tools end a file with Ctrl-Z.
    private const byte DosEnd = 0x1A;

    private byte[] _bytes = [];
    private int _start;
    private int _end;
    private bool _holdsDosEnd;

    // The line feed of a CR LF may arrive later than its carriage return.
    private bool _skipsLineFeed;

    public static SearchValues<byte> LineEnds { get; } = SearchValues.Create("\r\n"u8);

    public TextDecoder Decoder { get; } = new(input, named, beforeWaiting);
    public ReadOnlySpan<byte> Rest => _bytes.AsSpan(_start.._end);
    public bool HasEnded { get; private set; }

    /// <summary>Waits for the start of the file.</summary>
    public bool IsBinary => ByteAt(0) != End && Decoder.IsBinary;

    /// <summary>What to say of a rule file, a table or a feature file that was not Unicode. Null if it was.</summary>
    public Remark? Note => (Decoder.Fault ?? Decoder.Guess) is { } remark
        ? remark with { Words = $"{remark.Words} If that is wrong, save the file as UTF-8." }
        : null;

    /// <summary>The same for cases. It is null too once they are refused.</summary>
    public string? NoteOnCases => Decoder is { Guess: { } guess, Fault: null } ? $"{guess.Words} If that is wrong, {NameIt}" : null;

    /// <summary>Why such a file is refused. Null if none of these parts is garbled: its comments may well be.</summary>
    public Remark? FaultIn(IEnumerable<string> parts) => Decoder.Fault is { } fault && parts.Any(Garbling.IsIn)
        ? fault with { Words = $"{fault.Words} Save the file as UTF-8." }
        : null;

    /// <summary>For cases, whose every column may be passed on.</summary>
    /// <exception cref="CalculatorException">Something that has arrived is garbled, as far as that line.</exception>
    public void RequireSound(int lastLine = int.MaxValue)
    {
        if (Decoder.Fault is { } fault && fault.Line <= lastLine)
            throw new CalculatorException(ErrorKind.Syntax, $"{fault.Words} Save it as UTF-8, or {NameIt}") { Line = fault.Line };
    }

    public void Skip(int count) => _start += count;

    /// <summary>Waits for it if need be.</summary>
    public int ByteAt(int index)
    {
        while (_start + index >= _end)
        {
            if (!TryGrow())
                return End;
        }

        return _bytes[_start + index];
    }

    /// <summary>Where the first of these is. If there is none, the end, or any place past the limit.</summary>
    public int Find(SearchValues<byte> wanted, int from, int limit)
    {
        while (true)
        {
            var distance = Rest[from..].IndexOfAny(wanted);
            if (distance >= 0)
                return from + distance;
            from = Rest.Length;
            if (from > limit || !TryGrow())
                return from;
        }
    }

    /// <summary>Where the next line starts. It may wait for the second half of a CR LF.</summary>
    public int AfterLineEnd(int end) => end + (ByteAt(end) == '\r' && ByteAt(end + 1) == '\n' ? 2 : 1);

    /// <summary>Skips all up to a place, and then the rest of that line with its ending, however long it is.</summary>
    public void SkipLine(int from)
    {
        Skip(from);
        while (ByteAt(0) is not (End or '\r' or '\n'))
            Skip(Find(LineEnds, from: 0, limit: 0));
        if (Rest.IsEmpty)
            return;
        _skipsLineFeed = Rest is [(byte)'\r'];
        Skip(Rest.StartsWith("\r\n"u8) ? 2 : 1);
    }

    /// <summary>Waits for more. False at the end of the input.</summary>
    public bool TryGrow()
    {
        var piece = Decoder.Read();
        HasEnded = piece.IsEmpty;
        if (HasEnded)
            return false;
        if (_holdsDosEnd)
            Append([DosEnd]);
        else if (_skipsLineFeed && piece[0] == '\n')
            piece = piece[1..];
        _skipsLineFeed = false;
        _holdsDosEnd = piece.EndsWith(DosEnd);
        Append(_holdsDosEnd ? piece[..^1] : piece);
        return true;
    }

    private void Append(ReadOnlySpan<byte> piece)
    {
        if (_end + piece.Length > _bytes.Length)
        {
            var rest = Rest;
            var needed = rest.Length + piece.Length;
            if (needed > _bytes.Length)
                _bytes = new byte[2 * needed];
            rest.CopyTo(_bytes);
            _start = 0;
            _end = rest.Length;
        }

        piece.CopyTo(_bytes.AsSpan(_end));
        _end += piece.Length;
    }
}
