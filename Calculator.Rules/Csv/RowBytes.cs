using System.Text;

namespace Calculator.Rules.Csv;

/// <summary>A row in UTF-8, with the place of each cell inside any quotes. No cell has a quote to undo.</summary>
internal readonly struct RowBytes(byte[] line, Range[] cells)
{
    public int Count => cells.Length;

    public ReadOnlySpan<byte> this[int column] => line.AsSpan(cells[column]);

    public int CharactersOf(int column) => Encoding.UTF8.GetCharCount(this[column]);

    public string TextOf(int column) => Encoding.UTF8.GetString(this[column]);

    public string[] ToCells() => [.. Enumerable.Range(0, Count).Select(TextOf)];
}
