using System.Text;
using System.Text.Unicode;

namespace Calculator.Rules;

/// <summary>
/// Works out how a text file is encoded, from no more than its first line, since the rest may not be written yet.
/// UTF-8 and Windows-1252 agree on line endings, so which of the two is settled for each line by itself.
/// The command compiles this file too, so that scripts and rule files read alike.
/// </summary>
internal sealed class TextEncoding(Encoding encoding)
{
    public Decoder Decoder { get; } = encoding.GetDecoder();

    public static TextEncoding Detect(ReadOnlySpan<byte> start, out int markLength)
    {
        (var encoding, markLength) = start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (start.Contains((byte)0) ? UnmarkedUtf16(start) ?? Encoding.Latin1 : Encoding.Latin1, 0),
        };
        return new TextEncoding(encoding);
    }

    public static string ReadAll(byte[] bytes)
    {
        var detected = Detect(bytes, out var start);
        return string.Join('\n', detected.Decode(bytes.AsSpan(start)).TrimEnd('\x1A').Split('\n').Select(detected.Finish));
    }

    /// <summary>Latin-1 kept each byte as one character, so now the whole line can be decoded for what it is.</summary>
    public string Finish(string line) => encoding == Encoding.Latin1 && !Ascii.IsValid(line) ? Redecode(Encoding.Latin1.GetBytes(line)) : line;

    private string Decode(ReadOnlySpan<byte> bytes) => encoding.GetString(bytes);

    private static string Redecode(byte[] bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(bytes);

    // In UTF-16, an ASCII character is a byte beside a zero. A stray zero in a plain file does not pair up like that
    // with the line endings.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        int little = 0, big = 0, pairedEndings = 0;
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            little += start[i + 1] == 0 ? 1 : 0;
            big += start[i] == 0 ? 1 : 0;
            pairedEndings += (start[i], start[i + 1]) is (0, 10 or 13) or (10 or 13, 0) ? 1 : 0;
        }

        var isUtf16 = pairedEndings > 0 || !start.ContainsAny((byte)'\n', (byte)'\r');
        return !isUtf16 ? null : little >= big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
