using System.Buffers;
using System.Text;

namespace Calculator.Rules.Decoding;

/// <summary>A line that is not valid UTF-8, read as Windows-1252. Among sound UTF-8, only the stray bytes are read so.</summary>
internal sealed class WesternLine
{
    private readonly int _firstStray;

    public WesternLine(ReadOnlySpan<byte> bytes)
    {
        var mixed = new StringBuilder(bytes.Length);
        var strays = 0;
        var sure = 0;
        for (var rest = bytes; !rest.IsEmpty;)
        {
            var isSound = Rune.DecodeFromUtf8(rest, out var rune, out var length) == OperationStatus.Done;
            if (!isSound && strays++ == 0)
                _firstStray = mixed.Length;
            sure += isSound && length > 1 && !MayBeLetterAndPunctuation(rest[..length]) ? 1 : 0;
            mixed.Append(isSound ? rune.ToString() : Windows1252.GetString(rest[..length]));
            rest = rest[length..];
        }

        var western = Windows1252.GetString(bytes);
        Text = sure > 0 ? mixed.ToString() : western;
        ForeignWord = strays > sure ? Garbling.WordIn(western) : null;
    }

    public static Encoding Windows1252 => field ??= CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public string Text { get; }

    /// <summary>The first that is not Unicode, as it was read.</summary>
    public string Word => Garbling.WordAt(Text, _firstStray);

    /// <summary>One that no Western language has. Null if there is none.</summary>
    public string? ForeignWord { get; }

    /// <summary>Whether the start of a line is UTF-8 whatever the rest may be.</summary>
    public static bool IsRuledOut(ReadOnlySpan<byte> start)
    {
        while (start.IndexOfAnyExceptInRange<byte>(0, 0x7F) is >= 0 and var accent)
        {
            var isSound = Rune.DecodeFromUtf8(start[accent..], out _, out var length) == OperationStatus.Done;
            if (!isSound || MayBeLetterAndPunctuation(start.Slice(accent, length)))
                return false;
            start = start[(accent + length)..];
        }

        return true;
    }

    // In Windows-1252, a letter such as ß before a closing quote or a no-break space happens to be sound UTF-8.
    private static bool MayBeLetterAndPunctuation(ReadOnlySpan<byte> bytes) =>
        bytes is [> 0xC3, 0x85 or (>= 0x91 and <= 0x99) or 0xA0 or 0xAB or 0xAE or 0xBB] or [_, 0xA0, 0xBB or 0x96];
}
