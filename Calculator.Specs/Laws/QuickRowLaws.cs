using System.Text;
using CsCheck;

namespace Calculator.Specs;

/// <summary>A row is read and printed straight from its bytes, unless it has a doubled quote. So one in a note forces the plain way.</summary>
public sealed class QuickRowLaws
{
    private const string QuickNote = "note";
    private const string PlainNote = "\"no\"\"te\"";

    private static readonly RuleSet Rules = RuleSet.Parse("""
        input amount, anything, code, extra = 7
        code is text
        total = amount * 2 + extra
        same = anything
        """);

    private static readonly string[] Others =
    [
        "", " ", "0", "-0", "007", "0.50", "0,500", "1.234", "1,234", "-1.234", "12.", ".5", "1.2.3", "1,234.5", "1.234,5", " 2.5", "14.30", "1e3",
        "999999999999999999", "9999999999999999999", "0.0000000000000001", "-", "--1", "+1", "=1+1", "@a", "a;=b", "a|b", "5%", "€1,50", "31.12.2026", "x", "é",
    ];

    private static readonly Gen<string> Cell = Gen.Frequency(
        (2, Gen.Int[-2_000, 2_000].Select(whole => $"{whole}")),
        (3, Gen.Select(Gen.Int[-20, 2_000], Gen.OneOf('.', '.', ','), Gen.String[Gen.Char['0', '9'], 1, 4], (whole, mark, decimals) => $"{whole}{mark}{decimals}")),
        (2, Gen.OneOf(Others)));

    private static readonly Gen<char> Separator = Gen.OneOf(',', ';', '\t');

    [Test]
    public void Cells_have_the_same_values_either_way() =>
        Gen.Select(Cell.Array[5].Array[1, 8], Separator, Gen.Bool.Nullable(), Gen.Bool).Check(5_000, given =>
        {
            var (rows, separator, decimalComma, isPipe) = given;
            var options = new CsvOptions { DecimalComma = decimalComma };
            var quick = Read(FileOf(rows, separator, QuickNote), options, isPipe);
            quick.ShouldBe(Read(FileOf(rows, separator, PlainNote), options, isPipe));
        });

    [Test]
    public void The_reader_looks_as_far_ahead_either_way()
    {
        var wide = Enumerable.Repeat<string[]>(["1", "1", "", "", new string('語', 2_500)], 600);
        string[][] rows = [["1.234", "1", "", "", ""], .. wide, ["2,5", "1", "", "", ""]];

        var quick = Read(FileOf(rows, ';', QuickNote), new CsvOptions(), isPipe: false);

        quick[0].ShouldStartWith("{amount: 1234,");
        quick.ShouldBe(Read(FileOf(rows, ';', PlainNote), new CsvOptions(), isPipe: false));
    }

    [Test]
    [Category("command")]
    public void Cells_are_printed_the_same_either_way([Values(',', ';')] char separator)
    {
        string[][] rows = [.. Others.Select(cell => new[] { "2", cell, cell, "", cell })];
        using var shell = new Shell();
        shell.Write("r.rules", "input amount\ntotal = amount * 2"u8.ToArray());

        Printed(QuickNote).ShouldBe(Printed(PlainNote));

        string Printed(string note)
        {
            shell.Write("cases.csv", FileOf(rows, separator, note));
            shell.Run("calculator --rules r.rules --input cases.csv --csv");
            shell.Latest.Status.ShouldBe(0, shell.Latest.Errors);
            return shell.Latest.Output.Replace(PlainNote, QuickNote);
        }
    }

    private static byte[] FileOf(string[][] rows, char separator, string note)
    {
        string[] headings = ["amount", "anything", "code", "extra", "unread", "remark"];
        var lines = rows.Select(row => row.Select(cell => cell.Contains(separator) ? $"\"{cell}\"" : cell).Append(note)).Prepend(headings);
        return Encoding.UTF8.GetBytes(string.Concat(lines.Select(cells => string.Join(separator, cells) + "\n")));
    }

    private static List<string> Read(byte[] file, CsvOptions options, bool isPipe)
    {
        var cases = new CsvCases(isPipe ? new PieceStream(file, [100]) : new MemoryStream(file), Rules, options);
        List<string> read = [];
        while (cases.Read() is { } row)
            read.Add($"{row.Problem?.Message ?? $"{row.Inputs}"} from {string.Join('¦', row.Cells.SkipLast(1))} with comma {cases.DecimalComma}");
        return [.. read, .. cases.Notes];
    }
}
