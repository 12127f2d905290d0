using System.Buffers;
using System.Text;
using Calculator.Rules.Decoding;

namespace Calculator.Rules.Csv;

/// <summary>What keeps a row from being read.</summary>
internal enum RowFault
{
    None,

    /// <summary>A quote inside a quoted cell is not doubled. The row's end is still plain to see.</summary>
    StrayQuote,

    /// <summary>The row is taken to end with the line that opens the quote.</summary>
    NeverClosed,

    TooLong,
}

/// <summary>
/// Finds the cells of one row in the bytes, as RFC 4180 says, and uses none of them up. Beyond the RFC, blanks may stand
/// around a quoted cell, and a quote inside a plain cell is text: <c>5" nail</c>.
/// </summary>
/// <param name="text">The file.</param>
/// <param name="separator">Null if the file has one column.</param>
internal sealed class RowScanner(TextSource text, char? separator)
{
    public const int LongestRow = 1_000_000;

    private const byte Quote = (byte)'"';

    private static readonly SearchValues<byte> QuoteOrLineEnd = SearchValues.Create("\"\r\n"u8);

    private readonly SearchValues<byte> _cellEnds = SearchValues.Create((byte)(separator ?? '\n'), (byte)'\r', (byte)'\n');
    private readonly List<(Range Bytes, bool IsQuoted)> _cells = [];
    private int _limit;

    public char? Separator => separator;

    /// <summary>Where the latest row has its line ending, unless it is too long.</summary>
    public int End { get; private set; }

    public RowFault Fault { get; private set; }

    /// <summary>How many line breaks stand inside its cells.</summary>
    public int LineBreaks { get; private set; }

    public bool HasQuoteInPlainCell => _cells.Exists(cell => !cell.IsQuoted && text.Rest[cell.Bytes].Contains(Quote));

    /// <summary>Whether it would have ended a quoted cell that was open above it.</summary>
    public bool WouldCloseQuote =>
        text.Rest[..End].Count(Quote) % 2 == 1 || _cells.Exists(cell => cell.IsQuoted && !text.Rest[cell.Bytes].IsEmpty);

    public void Scan(int start)
    {
        _cells.Clear();
        _limit = start + (TextSource.BytesPerCharacter * LongestRow);
        Fault = RowFault.None;
        LineBreaks = 0;
        if (TryScanUnquoted(start))
            return;
        End = ScanCell(start);
        while (End <= _limit && text.ByteAt(End) == separator)
            End = ScanCell(End + 1);
        if (End - start > LongestRow && (End > _limit || Encoding.UTF8.GetCharCount(text.Rest[start..End]) > LongestRow))
            Fault = RowFault.TooLong;
    }

    /// <summary>Those of the latest row, with their quotes undone.</summary>
    public string[] Cells()
    {
        var cells = new string[Fault == RowFault.TooLong ? 0 : _cells.Count];
        var bytes = text.Rest;
        for (var i = 0; i < cells.Length; i++)
        {
            var cell = Encoding.UTF8.GetString(bytes[_cells[i].Bytes]);
            cells[i] = _cells[i].IsQuoted ? cell.Replace("\"\"", "\"") : cell;
        }

        return cells;
    }

    /// <summary>The latest row as it stands. Null if it has another width, a fault, a line break or a doubled quote, or may be empty.</summary>
    public RowBytes? Bytes(int width)
    {
        if (_cells.Count != width || Fault != RowFault.None || LineBreaks > 0)
            return null;
        var line = text.Rest[..End];
        var places = new Range[_cells.Count];
        var isFilled = false;
        for (var i = 0; i < places.Length; i++)
        {
            places[i] = _cells[i].Bytes;
            var cell = line[places[i]];
            if (_cells[i].IsQuoted && cell.Contains(Quote))
                return null;
            isFilled |= cell is [> (byte)' ' and < 0x7F, ..];
        }

        return isFilled ? new RowBytes(line.ToArray(), places) : null;
    }

    /// <summary>The quick way, for a row that has all arrived and has no quote.</summary>
    private bool TryScanUnquoted(int start)
    {
        var rest = text.Rest;
        var length = rest[start..].IndexOfAny(Quote, (byte)'\r', (byte)'\n');
        if (length is < 0 or > LongestRow || rest[start + length] == Quote)
            return false;
        End = start + length;
        for (var at = start; at < End; at++)
        {
            if (rest[at] != separator)
                continue;
            _cells.Add((start..at, IsQuoted: false));
            start = at + 1;
        }

        _cells.Add((start..End, IsQuoted: false));
        return true;
    }

    private int ScanCell(int start)
    {
        var first = PastBlanks(start);
        var isQuoted = text.ByteAt(first) == Quote && Fault != RowFault.NeverClosed;
        return isQuoted ? ScanQuoted(start, first) : ScanPlain(start);
    }

    private int ScanPlain(int start)
    {
        var end = text.Find(_cellEnds, start, _limit);
        _cells.Add((start..end, IsQuoted: false));
        return end;
    }

    private int ScanQuoted(int start, int opening)
    {
        var hasStray = false;
        var breaks = 0;
        for (var at = NextStop(opening); at <= _limit && text.ByteAt(at) != TextSource.End; at = NextStop(at))
        {
            if (text.ByteAt(at) != Quote)
            {
                // In "5" nail, the quote may have been meant to close.
                if (hasStray)
                    break;
                breaks += text.Rest[(at - 1)..].StartsWith("\r\n"u8) ? 0 : 1;
            }
            else if (text.ByteAt(at + 1) == Quote)
            {
                at++;
            }
            else if (EndsCell(PastBlanks(at + 1)))
            {
                if (hasStray || (opening > start && breaks > 0 && EndsAsRowWould(at)))
                    Fault = RowFault.StrayQuote;
                _cells.Add(((opening + 1)..at, IsQuoted: true));
                LineBreaks += breaks;
                return PastBlanks(at + 1);
            }
            else if (breaks > 0 && StartsCell(at))
            {
                // This is the opening quote of a cell in some later row.
                break;
            }
            else if (opening > start && !hasStray && !text.Rest[opening..at].ContainsAny(_cellEnds))
            {
                // After a blank, "DE" or "AT" is a plain cell.
                return ScanPlain(start);
            }
            else
            {
                hasStray = true;
            }
        }

        Fault = RowFault.NeverClosed;
        return ScanPlain(start);
    }

    // A quote after a blank is outside the RFC, so an inch mark in the same column of a later row must not close it.
    private bool EndsAsRowWould(int closing)
    {
        var lineStart = text.Rest[..closing].LastIndexOfAny(TextSource.LineEnds) + 1;
        return _cells.Count > 0 && text.Rest[lineStart..closing].Count((byte)separator!) == _cells.Count;
    }

    private int NextStop(int after) => text.Find(QuoteOrLineEnd, after + 1, _limit);

    private bool EndsCell(int index) => text.ByteAt(index) == TextSource.End || _cellEnds.Contains(text.Rest[index]);

    private bool StartsCell(int index) => _cellEnds.Contains(text.Rest[..index].TrimEnd((byte)' ')[^1]);

    private int PastBlanks(int index)
    {
        while (index <= _limit && text.ByteAt(index) is ' ' or '\t' && text.ByteAt(index) != separator)
            index++;
        return index;
    }
}
