using System.Buffers;
using System.Globalization;
using System.Text;

namespace Calculator.Cli.Results;

/// <summary>Writes cells, each with the separator after it, as the input's spreadsheet would.</summary>
internal sealed class CsvStyle(char separator, bool decimalComma)
{
    private readonly NumberFormatInfo _marks = new() { NumberDecimalSeparator = decimalComma ? "," : "." };
    private readonly SearchValues<char> _needQuotes = SearchValues.Create([separator, '"', '\n', '\r']);
    private readonly FormulaGuard _guard = new(separator);

    public char Separator => separator;
    public bool DecimalComma => decimalComma;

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
        var numbersNeedQuotes = decimalComma && separator == ',';
        if (!numbersNeedQuotes && draft.TryWriteShort(value, _marks))
            draft.Write(separator);
        else if (value.Kind == ValueKind.Text)
            WriteText(value.AsText(), draft);
        else if (value.Kind is ValueKind.List or ValueKind.Record)
            WriteLong(value, draft);
        else
            WriteCell(value.ToString(null, _marks), draft);
    }

    public void WriteText(string text, Draft draft) => WriteCell(FormulaGuard.Text(text), draft);

    /// <summary>For a cell of the input.</summary>
    public void WriteTyped(string cell, Draft draft) => WriteCell(FormulaGuard.Typed(cell), draft);

    /// <summary>The same for one that is still in bytes. Most need neither quotes nor a guard, and are copied.</summary>
    public void WriteTyped(ReadOnlySpan<byte> cell, Draft draft)
    {
        if (cell.Contains((byte)separator) || !FormulaGuard.IsPlainlySafe(cell))
        {
            WriteTyped(Encoding.UTF8.GetString(cell), draft);
            return;
        }

        draft.Write(cell);
        draft.Write(separator);
    }

    private void WriteCell(string text, Draft draft)
    {
        var (cell, needsQuotes) = _guard.Parts(text);
        draft.Write(needsQuotes || cell.AsSpan().ContainsAny(_needQuotes) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell);
        draft.Write(separator);
    }

    private void WriteLong(Value value, Draft draft)
    {
        draft.Write('"');
        foreach (var piece in value.PrintInPieces())
            draft.Write(_guard.Parts(piece).Cell.Replace("\"", "\"\""));
        draft.Write('"');
        draft.Write(separator);
    }
}
