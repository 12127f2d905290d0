using System.Globalization;
using System.Text;
using CsCheck;
using CsvHelper;
using CsvHelper.Configuration;

namespace Calculator.Specs;

/// <summary>The reader is our own, so the files are written by CsvHelper.</summary>
public sealed class CsvLaws
{
    private static readonly RuleSet Rules = RuleSet.Parse("input row_id\nx = row_id");

    private static readonly string[] Pieces =
        [",", ";", "\t", "|", ":", "\"", "\"\"", "\n", "\r\n", "\r", " ", "#", "'", "\\", "a", "1.5", "é", "ß“", "€", "😀", "sep=;"];

    private static readonly Gen<string> Cell = Gen.OneOf(Pieces).Array[0, 4].Select(string.Concat);
    private static readonly Gen<string[][]> Grid = Gen.Int[1, 4].SelectMany(width => Cell.Array[width].Array[2, 6]);
    private static readonly Gen<int[]> Cuts = Gen.OneOf(1, 1, 2, 3, 7, 100).Array[1, 5];

    private static readonly Gen<Saving> Savings = Gen.Select(
        Gen.OneOf(',', ';', '\t', '|', ':'),
        Gen.OneOf("\r\n", "\n", "\r"),
        Gen.Bool,
        Gen.OneOf<Encoding>(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode),
        (separator, ending, quotesAll, encoding) => new Saving(separator, ending, quotesAll, encoding));

    [Test]
    public void Any_grid_reads_back_the_same_however_it_is_cut() => Gen.Select(Grid, Savings, Cuts, Gen.Bool).Sample(
        (grid, saving, cuts, hasLastEnding) =>
        {
            var rows = Numbered(grid);
            var text = saving.Write(rows);
            var cases = saving.Open(hasLastEnding ? text : text[..^saving.Ending.Length], cuts);

            cases.Headings.ShouldBe(rows[0]);
            var read = All(cases);
            read.ConvertAll(row => row.Problem?.Message).ShouldAllBe(problem => problem == null);
            read.ConvertAll(row => row.Cells.ToArray()).ShouldBe(rows[1..]);
            read[^1].Line.ShouldBe(saving.Write(rows[..^1]).ReplaceLineEndings("\n").Count('\n') + 1);
        },
        iter: 3_000);

    [Test]
    public void A_damaged_file_reads_the_same_however_it_is_cut() => Gen.Select(Cell.Array[0, 12], Cuts).Sample(
        (pieces, cuts) =>
        {
            var bytes = Encoding.UTF8.GetBytes("row_id,a\n" + string.Concat(pieces));
            Shown(new PieceStream(bytes, cuts)).ShouldBe(Shown(new MemoryStream(bytes)));
        },
        iter: 3_000);

    private static List<string> Shown(Stream file) =>
        All(new CsvCases(file, Rules)).ConvertAll(row => $"{row.Line} {string.Join('¦', row.Cells)}");

    private static string[][] Numbered(string[][] grid) =>
    [
        ["row id", .. grid[0].Select(cell => $"h{cell}h")],
        .. grid.Skip(1).Select((row, i) => (string[])[$"{i + 1}", .. row]),
    ];

    private static List<CsvCase> All(CsvCases cases)
    {
        List<CsvCase> all = [];
        while (cases.Read() is { } next)
            all.Add(next);
        return all;
    }

    private sealed record Saving(char Separator, string Ending, bool QuotesAll, Encoding Encoding)
    {
        public string Write(string[][] rows)
        {
            var text = new StringWriter();
            if (Separator == ':')
                text.Write($"sep=:{Ending}");
            var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = $"{Separator}",
                NewLine = Ending,

                // Left to itself, it quotes only the line ending that it writes.
                ShouldQuote = cell => QuotesAll || ConfigurationFunctions.ShouldQuote(cell) || cell.Field.AsSpan().ContainsAny('\r', '\n'),
            };
            using (var writer = new CsvWriter(text, settings))
            {
                foreach (var row in rows)
                {
                    Array.ForEach(row, writer.WriteField);
                    writer.NextRecord();
                }
            }

            return text.ToString();
        }

        public CsvCases Open(string text, int[] cuts) => new(new PieceStream([.. Encoding.Preamble, .. Encoding.GetBytes(text)], cuts), Rules);
    }
}
