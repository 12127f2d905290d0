using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Calculator.Rules.Text;

/// <summary>
/// Works out how a text file is encoded, from no more than its first line, since the rest may not be written yet.
/// UTF-8 and Windows-1252 agree on line endings, so which of the two is settled for each line by itself.
/// </summary>
internal sealed class TextEncoding(Encoding encoding)
{
    public Decoder Decoder { get; } = encoding.GetDecoder();

    public static TextEncoding Detect(ReadOnlySpan<byte> start, out int markLength)
    {
        var marked = Marked(start);
        markLength = marked?.Preamble.Length ?? 0;
        return new TextEncoding(marked ?? UnmarkedUtf16(start) ?? Encoding.Latin1);
    }


    /// <summary>
    /// Decodes UTF-8 or Windows-1252. Stray bytes among sound UTF-8 are read as Windows-1252 by themselves.
    /// </summary>
    public static string DecodeMixed(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8.GetString(bytes);
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var mixed = new StringBuilder(bytes.Length);
        var isUtf8 = false;
        for (var rest = bytes; !rest.IsEmpty;)
        {
            var isSound = Rune.DecodeFromUtf8(rest, out var rune, out var length) == OperationStatus.Done;
            isUtf8 |= isSound && length > 1 && !MayBeLetterAndPunctuation(rest[..length]);
            mixed.Append(isSound ? rune.ToString() : windows.GetString(rest[..length]));
            rest = rest[length..];
        }

        return isUtf8 ? mixed.ToString() : windows.GetString(bytes);
    }

    /// <summary>Latin-1 kept each byte as one character, so now the whole line can be decoded for what it is.</summary>
    public string Finish(string line) =>
        encoding == Encoding.Latin1 && !Ascii.IsValid(line) ? DecodeMixed(Encoding.Latin1.GetBytes(line)) : line;

    /// <summary>
    /// For characters from the <see cref="Decoder"/>. Those that stand for single bytes become these again.
    /// </summary>
    public int ToUtf8(ReadOnlySpan<char> characters, Span<byte> room) =>
        (encoding == Encoding.Latin1 ? encoding : Encoding.UTF8).GetBytes(characters, room);

    // In Windows-1252, a letter such as ß before a closing quote or a no-break space happens to be sound UTF-8.
    private static bool MayBeLetterAndPunctuation(ReadOnlySpan<byte> bytes) =>
        bytes is [> 0xC3, 0x85 or (>= 0x91 and <= 0x99) or 0xA0 or 0xAB or 0xAE or 0xBB] or [_, 0xA0, 0xBB or 0x96];

    private static Encoding? Marked(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // In UTF-16, an ASCII character is a byte beside a zero. A stray zero in a plain file does not pair up like that
    // with the line endings.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        if (!start.Contains((byte)0))
            return null;
        var zerosFirst = 0;
        var zerosSecond = 0;
        var hasPairedEnding = false;
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            zerosFirst += start[i] == 0 ? 1 : 0;
            zerosSecond += start[i + 1] == 0 ? 1 : 0;
            hasPairedEnding |= ((char)start[i], (char)start[i + 1]) is ('\0', '\n' or '\r') or ('\n' or '\r', '\0');
        }

        if (!hasPairedEnding && start.ContainsAny((byte)'\n', (byte)'\r'))
            return null;
        return zerosSecond >= zerosFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

}
