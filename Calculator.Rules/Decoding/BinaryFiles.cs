using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Calculator.Rules.Decoding;

/// <summary>Knows the start of a file that is not plain text.</summary>
internal static partial class BinaryFiles
{
    public const string SaveAsCsv = "It is a workbook, or some other file that is not plain text. In the spreadsheet, save it as CSV.";

    private const int FewestControls = 3;

    // Packed data has a control character in every ten bytes.
    private const int CharactersPerControl = 50;

    /// <param name="start">Its first bytes.</param>
    /// <param name="encoding">What it seems to be in, unless that is UTF-8 or Windows-1252.</param>
    public static bool StartSo(ReadOnlySpan<byte> start, Encoding? encoding)
    {
        var bytes = Encoding.Latin1.GetString(start);
        if (Signature().IsMatch(bytes))
            return true;

        // A cell may hold control characters, but headings do not.
        var text = encoding?.GetString(start) ?? bytes;
        var firstLine = text.Split(['\r', '\n'], 2)[0];
        var isPlainText = encoding is null && Utf8.IsValid(start) && !firstLine.Any(IsControl);
        var controls = text.Count(IsControl);
        return !isPlainText && controls >= FewestControls && controls * CharactersPerControl > text.Length;
    }

    // Those that are left out are blanks, separators, and the start of a colour.
    private static bool IsControl(char c) => c is < '\t' or (> '\r' and < '\x1A') or '\uFFFD';

    // .xlsx and .ods, .xls, .gz, .pdf, .png, and the web pages and XML that some programs save as .xls.
    [GeneratedRegex(@"\A(PK\x03\x04|\xD0\xCF\x11\xE0|\x1F\x8B|%PDF-|\x89PNG|\s*<(\?xml |(?i:!doctype |html[ >]|table[^>]*>\s*<)))")]
    private static partial Regex Signature();
}
