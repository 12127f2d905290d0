using System.Text;
using System.Text.Unicode;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Results;

/// <summary>
/// Makes accents come out right in the spreadsheet that the input came from. The output is UTF-8, which Excel knows
/// only by a mark at its start. Other tools trip over that, so it is left out where nothing calls for it.
/// </summary>
internal sealed class CsvEncoding(InputStream? input, bool namesSeparator, bool isForTerminal)
{
    private readonly Saved _saved = input is null ? Saved.Ascii : HowSaved(input);
    private bool _hasAccents;
    private bool _hasBegun;

    private enum Saved
    {
        Ascii,
        PlainUtf8,
        Windows1252,
        Marked,
    }

    /// <summary>For results that are about to be written.</summary>
    public void Note(ReadOnlySpan<byte> utf8) => _hasAccents |= !_hasBegun && !Ascii.IsValid(utf8);

    public ReadOnlySpan<byte> Apply(ReadOnlySpan<byte> utf8)
    {
        if (isForTerminal)
            return utf8;

        // After a sep= line Excel ignores the mark.
        if (namesSeparator && _saved == Saved.Windows1252)
            return CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Encoding.UTF8.GetString(utf8));
        var needsMark = !_hasBegun && (_saved > Saved.PlainUtf8 || (_saved == Saved.Ascii && _hasAccents));
        _hasBegun = true;
        return needsMark ? (byte[])[.. Encoding.UTF8.Preamble, .. utf8] : utf8;
    }

    // The first accent of a file may be far down. Of a pipe, only the start can be seen.
    private static Saved HowSaved(InputStream input)
    {
        if (input.Start.StartsWith(Encoding.UTF8.Preamble) || input.Start.Contains((byte)0))
            return Saved.Marked;
        var saved = HowSaved(input.Start);
        var room = new byte[InputStream.MostPeeked];
        for (long at = input.Start.Length; saved == Saved.Ascii && at < input.File?.Length; at += room.Length)
            saved = HowSaved(room.AsSpan(0, RandomAccess.Read(input.File!.SafeFileHandle, room, at)));
        return saved;
    }

    private static Saved HowSaved(ReadOnlySpan<byte> part)
    {
        if (Ascii.IsValid(part))
            return Saved.Ascii;

        // A full part may end in the middle of a character.
        var end = part.Length < InputStream.MostPeeked ? part.Length : part.LastIndexOfAnyInRange<byte>(0, 0x7F) + 1;
        var whole = part[..end];
        return Utf8.IsValid(whole) ? Saved.PlainUtf8 : Saved.Windows1252;
    }
}
