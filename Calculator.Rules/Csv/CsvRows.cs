using System.Text;
using Calculator.Rules.Decoding;
using Sylvan.Data.Csv;

namespace Calculator.Rules.Csv;

/// <summary>
/// Reads the rows of a CSV file as they arrive. It finds where each row ends, and leaves the undoing of quotes to
/// Sylvan. Left to itself, a CSV library waits to fill its buffer, and loses all that follows an unclosed quote.
/// </summary>
internal sealed class CsvRows(TextSource input)
{
    public const int LongestRow = 1_000_000;

    /// <summary>Stands for the separator of a file that has only one column.</summary>
    public const char NoSeparator = '\x1F';

    private const int LongestQuotedText = 100_000;

    private const string NeverClosed =
        "A cell opens a quote that is not closed at its end. Close it, and double any quote inside it.";

    private readonly LineReader _reader = new(input, LongestRow);

    // Lines that were read and must be read again, the next one last.
    private readonly Stack<(int Number, string Text)> _again = [];

    private enum Ending
    {
        Closed,
        InQuotes,
        StrayQuote,
    }

    public char Separator { get; set; } = ',';

    /// <summary>How many cells a row should have, once that is known.</summary>
    public int Width { get; set; }

    public (int Number, string Text)? ReadLine()
    {
        if (_again.TryPop(out var line))
            return line;
        return _reader.Read() is { } text ? (_reader.Number, text) : null;
    }

    public void PutBack(IEnumerable<(int Number, string Text)> lines)
    {
        foreach (var line in lines.Reverse())
            _again.Push(line);
    }

    /// <summary>Null at the end. A row with a problem is one line, so it takes no other row with it.</summary>
    public CellRow? Read()
    {
        if (ReadLine() is not var (number, text))
            return null;
        if (text.Length > LongestRow)
            return new CellRow(number, [], $"It is over the length limit of {(Number)LongestRow:N0} characters.");
        if (!text.Contains('"'))
            return new CellRow(number, text.Split(Separator));

        var whole = EndingOf(text, isInQuotes: false) switch
        {
            Ending.Closed => text,
            Ending.InQuotes => WithFollowingLines(text),
            _ => null,
        };
        return whole is null ? new CellRow(number, text.Split(Separator), NeverClosed) : Unquoted(number, whole);
    }

    /// <summary>The row whose quoted cell goes on over line breaks. Null if the quote was never meant to.</summary>
    private string? WithFollowingLines(string first)
    {
        var whole = new StringBuilder(first);
        List<(int Number, string Text)> taken = [];
        var ending = Ending.InQuotes;
        while (ending == Ending.InQuotes && whole.Length <= LongestQuotedText && ReadLine() is { } line)
        {
            taken.Add(line);
            whole.Append('\n').Append(line.Text);
            ending = EndingOf(line.Text, isInQuotes: true);
        }

        // An inch mark in a later row can close the quote by chance.
        var areRows = Width > 1 && IsAsWideAsRow(first) && taken.TrueForAll(line => IsAsWideAsRow(line.Text));
        if (ending == Ending.Closed && !areRows && whole.Length <= LongestRow)
            return whole.ToString();
        PutBack(taken);
        return null;
    }

    private bool IsAsWideAsRow(string line) => line.AsSpan().Count(Separator) == Width - 1;

    // A quote opens only at the start of a cell, so 5" nail is plain text.
    private Ending EndingOf(ReadOnlySpan<char> rest, bool isInQuotes)
    {
        while (true)
        {
            if (isInQuotes || rest.StartsWith('"'))
            {
                var closing = ClosingQuote(rest, isInQuotes ? 0 : 1);
                if (closing < 0)
                    return Ending.InQuotes;
                rest = rest[(closing + 1)..];
                if (!rest.IsEmpty && rest[0] != Separator)
                    return Ending.StrayQuote;
            }

            var end = rest.IndexOf(Separator);
            if (end < 0)
                return Ending.Closed;
            rest = rest[(end + 1)..];
            isInQuotes = false;
        }
    }

    private static int ClosingQuote(ReadOnlySpan<char> text, int from)
    {
        for (var i = from; i < text.Length; i++)
        {
            if (text[i] != '"')
                continue;
            if (!text[(i + 1)..].StartsWith('"'))
                return i;
            i++;
        }

        return -1;
    }

    private CellRow Unquoted(int number, string text)
    {
        var options = new CsvDataReaderOptions { Delimiter = Separator, HasHeaders = false };
        var buffer = new char[Math.Max(128, text.Length + 32)];
        using var csv = CsvDataReader.Create(new StringReader(text), buffer, options);
        csv.Read();
        var cells = new string[csv.RowFieldCount];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = csv.GetString(i);
        return new CellRow(number, cells);
    }
}
