using System.Text;

namespace Calculator.Rules.Decoding;

/// <summary>Tells UTF-16 and UTF-32 from no more than a first line, since the rest may not be written yet.</summary>
internal static class WideEncodings
{
    /// <summary>A line ending is enough, unless it may be half of a 16-bit one.</summary>
    public static bool CanTell(ReadOnlySpan<byte> start) =>
        start.ContainsAny((byte)'\n', (byte)'\r') && (start.Length % 2 == 0 || !start.Contains((byte)0));

    /// <summary>The encoding whose byte-order mark the text starts with, UTF-8 included.</summary>
    public static Encoding? Marked(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>
    /// In UTF-16, an ASCII character is a byte beside a zero. A stray zero in a plain file does not pair up like that
    /// with the line endings.
    /// </summary>
    public static Encoding? Unmarked(ReadOnlySpan<byte> start)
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

        var endings = start.Count((byte)'\n') + start.Count((byte)'\r');
        var isStray = zerosFirst + zerosSecond == 1 && endings > 1;
        if (isStray || (!hasPairedEnding && endings > 0))
            return null;
        return zerosSecond >= zerosFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
