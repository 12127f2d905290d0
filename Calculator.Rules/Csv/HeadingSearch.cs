using System.Text;
using Calculator.Rules.Decoding;

namespace Calculator.Rules.Csv;

/// <summary>Finds the row of headings below any title, and with it the separator. It uses none of the text up.</summary>
/// <param name="text">The file.</param>
/// <param name="judge">How many of some cells are headings that are wanted, or <see cref="CsvFile.Complete"/>.</param>
internal sealed class HeadingSearch(TextSource text, Func<string[], int> judge)
{
    private const int MostRows = 30;
    private const int LongestSepLine = 100;
    private const int Empty = -1;

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>What a first line such as <c>sep=;</c> names.</summary>
    public char? NamedSeparator { get; } = SeparatorNamedIn(text);

    /// <summary>Null if the file is empty. It stops at the first row that will do, since a pipe may hold no more yet.</summary>
    public Reading? Find()
    {
        var scanners = Array.ConvertAll(NamedSeparator is { } named ? [named] : Separators, separator => new RowScanner(text, separator));
        var start = NamedSeparator is null ? 0 : text.AfterLineEnd(text.Find(TextSource.LineEnds, from: 0, LongestSepLine));
        var line = NamedSeparator is null ? 1 : 2;
        Reading? best = null;
        for (var rows = 0; rows < MostRows && text.ByteAt(start) != TextSource.End; rows++)
        {
            var readings = scanners.Select(scanner => Read(scanner, start, line)).ToList();
            var reading = readings.MaxBy(each => (each.Score, each.Scanner.Fault == RowFault.None, each.Width))!;
            if (reading.Scanner.Fault == RowFault.TooLong)
                return best ?? reading;
            if (reading.Score > (best?.Score ?? Empty) && !readings.Exists(each => each.Score == Empty))
                best = reading;
            if (best?.Score == CsvFile.Complete)
                break;
            start = text.AfterLineEnd(reading.Scanner.End);
            line += 1 + reading.Scanner.LineBreaks;
        }

        return best;
    }

    private static char? SeparatorNamedIn(TextSource text)
    {
        var length = Math.Min(text.Find(TextSource.LineEnds, from: 0, LongestSepLine), LongestSepLine);
        var line = Encoding.UTF8.GetString(text.Rest[..length]).Trim('"');
        return line is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark and not '"' and < '\x7F', ..] && length < LongestSepLine ? mark : null;
    }

    private Reading Read(RowScanner scanner, int start, int line)
    {
        scanner.Scan(start);
        var cells = Array.ConvertAll(scanner.Cells(), cell => cell.Trim().Trim('"'));
        var score = Array.TrueForAll(cells, string.IsNullOrEmpty) ? Empty : judge(cells);
        return new Reading(scanner, start, line, score, cells.Length);
    }

    /// <summary>A row as it is with one separator.</summary>
    internal sealed record Reading(RowScanner Scanner, int Start, int Line, int Score, int Width)
    {
        /// <summary>With one column there is none: a comma in a later row can only belong to its cell.</summary>
        public char? Separator => Width > 1 ? Scanner.Separator : null;
    }
}
