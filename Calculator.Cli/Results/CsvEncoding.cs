using System.Text;
using System.Text.Unicode;
using Calculator.Rules.Decoding;

namespace Calculator.Cli.Results;

/// <summary>
/// Makes accents come out right in the spreadsheet that the input came from. The output is UTF-8, which Excel knows
/// only by a mark at its start. Other tools trip over that, so it is left out where nothing calls for it.
/// </summary>
internal sealed class CsvEncoding
{
    private const int PartLength = 64 * 1024;

    private readonly Saved _saved;
    private bool _hasAccents;
    private bool _hasBegun;

    // After a sep= line Excel ignores the mark, so there the input's code page is kept if the results fit it.
    private Encoding? _codePage;

    public CsvEncoding(TextDecoder? input, FileStream? file, bool namesSeparator)
    {
        _saved = input is null ? Saved.Ascii : HowSaved(input, file);
        if (namesSeparator && _saved == Saved.CodePage)
            _codePage = input!.Encoding ?? WesternLine.Windows1252;
    }

    private enum Saved
    {
        Ascii,
        PlainUtf8,
        CodePage,
        Marked,
    }

    /// <summary>What to say at the end, if a character did not fit the code page.</summary>
    public string? Warning { get; private set; }

    public bool HasLostCharacters { get; private set; }

    /// <summary>For results that are about to be written.</summary>
    public void Note(ReadOnlySpan<byte> utf8)
    {
        if (_hasBegun || Ascii.IsValid(utf8))
            return;
        _hasAccents = true;
        if (_codePage is null || Misfit(utf8, _codePage) is not { } misfit)
            return;
        Warning = $"The results are in UTF-8, since {_codePage.WebName} has no \"{misfit}\". Excel needs their sep= line removed to see that.";
        _codePage = null;
    }

    public ReadOnlySpan<byte> Apply(ReadOnlySpan<byte> utf8)
    {
        Note(utf8);
        var needsMark = !_hasBegun && (_saved > Saved.PlainUtf8 || (_saved == Saved.Ascii && _hasAccents));
        _hasBegun = true;
        if (_codePage is not null)
            return InCodePage(utf8, _codePage);
        return needsMark ? (byte[])[.. Encoding.UTF8.Preamble, .. utf8] : utf8;
    }

    private static Encoding With(Encoding encoding, EncoderFallback fallback)
    {
        var copy = (Encoding)encoding.Clone();
        copy.EncoderFallback = fallback;
        return copy;
    }

    /// <summary>The first character that the code page lacks. Null if it has them all.</summary>
    private static string? Misfit(ReadOnlySpan<byte> utf8, Encoding codePage)
    {
        try
        {
            With(codePage, EncoderFallback.ExceptionFallback).GetByteCount(Encoding.UTF8.GetString(utf8));
            return null;
        }
        catch (EncoderFallbackException error)
        {
            return error.IsUnknownSurrogate() ? $"{error.CharUnknownHigh}{error.CharUnknownLow}" : $"{error.CharUnknown}";
        }
    }

    private static Saved HowSaved(TextDecoder input, FileStream? file)
    {
        if (input.IsMarked || input.Encoding is UnicodeEncoding or UTF32Encoding)
            return Saved.Marked;
        if (input.Guess is not null || input.Encoding is not (null or UTF8Encoding))
            return Saved.CodePage;

        // The first accent of a file may be far down. Of a pipe, only the start can be seen.
        var saved = input.HasAccents ? Saved.PlainUtf8 : Saved.Ascii;
        var room = new byte[PartLength];
        for (long at = 0; saved == Saved.Ascii && at < file?.Length; at += room.Length)
            saved = HowSaved(room.AsSpan(0, RandomAccess.Read(file!.SafeFileHandle, room, at)));
        return saved;
    }

    private static Saved HowSaved(ReadOnlySpan<byte> part)
    {
        if (Ascii.IsValid(part))
            return Saved.Ascii;

        // A full part may end in the middle of a character.
        var end = part.Length < PartLength ? part.Length : part.LastIndexOfAnyInRange<byte>(0, 0x7F) + 1;
        return Utf8.IsValid(part[..end]) ? Saved.PlainUtf8 : Saved.CodePage;
    }

    private byte[] InCodePage(ReadOnlySpan<byte> utf8, Encoding codePage)
    {
        if (!HasLostCharacters && Misfit(utf8, codePage) is { } misfit)
        {
            HasLostCharacters = true;
            Warning = $"The results are in {codePage.WebName}, as the input is, so \"{misfit}\" and its like were written as \"?\". "
                + "Remove the input's sep= line, or save it as UTF-8, and run this again.";
        }

        return With(codePage, EncoderFallback.ReplacementFallback).GetBytes(Encoding.UTF8.GetString(utf8));
    }
}
