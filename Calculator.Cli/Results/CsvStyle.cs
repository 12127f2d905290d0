using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Calculator.Cli.Results;

/// <summary>Writes cells, each with the separator after it, as the input's spreadsheet would.</summary>
internal sealed partial class CsvStyle(char separator, bool decimalComma)
{
    private readonly NumberFormatInfo _marks = new() { NumberDecimalSeparator = decimalComma ? "," : "." };
    private readonly SearchValues<char> _needQuotes = SearchValues.Create([separator, '"', '\n', '\r']);

    public char Separator => separator;

    /// <summary>Where no cell shows the decimal mark, a semicolon suggests a comma.</summary>
    public static CsvStyle For(CsvCases? csv, bool prefersComma)
    {
        var hasComma = csv?.DecimalComma ?? csv?.Separator switch { ';' => true, ',' => false, _ => prefersComma };
        return new CsvStyle(csv?.Separator ?? (hasComma ? ';' : ','), hasComma);
    }

    public static void EndRow(Draft draft)
    {
        draft.CutTo(draft.Length - 1);
        draft.Write('\n');
    }

    public void Write(Value value, Draft draft)
    {
        if (value.Kind == ValueKind.Number && TryWriteShort(value.AsNumber(), draft))
            return;
        if (value.Kind == ValueKind.Text)
            WriteText(value.AsText(), draft);
        else if (value.Kind is ValueKind.List or ValueKind.Record)
            WriteLong(value, draft);
        else
            WriteCell(value.ToString(null, _marks), draft);
    }

    /// <summary>An apostrophe keeps a spreadsheet from running text as a formula.</summary>
    public void WriteText(string text, Draft draft) => WriteCell(MayRun(text) ? "'" + text : text, draft);

    /// <summary>The same for a cell of the input, which may be a negative amount.</summary>
    public void WriteTyped(string cell, Draft draft) =>
        WriteCell(MayRun(cell) && !Harmless().IsMatch(cell) ? "'" + cell : cell, draft);

    private static bool MayRun(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];

    private bool TryWriteShort(Number number, Draft draft)
    {
        var isPlain = !decimalComma || separator != ',';
        if (!isPlain || !number.TryFormat(draft.GetSpan(sizeHint: 64), out var length, format: [], _marks))
            return false;
        draft.Advance(length);
        draft.Write(separator);
        return true;
    }

    private void WriteCell(string cell, Draft draft)
    {
        draft.Write(cell.AsSpan().ContainsAny(_needQuotes) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell);
        draft.Write(separator);
    }

    private void WriteLong(Value value, Draft draft)
    {
        draft.Write('"');
        foreach (var piece in value.PrintInPieces())
            draft.Write(piece.Replace("\"", "\"\""));
        draft.Write('"');
        draft.Write(separator);
    }

    // A dash, a signed amount, or the ="00501" that keeps a leading zero.
    [GeneratedRegex(
        """^\s*(-|[-+]\p{Sc}?\s?[0-9.,']+(\s[0-9]{3}[0-9.,]*)*([eE][-+]?[0-9]+)?\s?[%\p{Sc}]?|="[^"]*")\s*$""")]
    private static partial Regex Harmless();
}
