using System.IO.Compression;
using System.Text;

namespace Calculator.Specs;

public sealed class EncodingTests
{
    private static readonly RuleSet Rules = RuleSet.Parse("input t\nt is text\nx = t");

    [TestCase("Größe")]
    [TestCase("½½¼¾ ©®±µ")]
    [TestCase("äöüÄÖÜß")]
    [TestCase("«\u00A0à\u00A0» créée… “Œuvre”")]
    [TestCase("óþægindi þýðir þáð")]
    [TestCase("„Fuß“ und Maß\u00A0€")]
    [TestCase("informação 3½×2¼ m² 20°C")]
    public void Western_text_is_read_with_a_note_however_it_is_cut(string text)
    {
        foreach (var length in (int[])[1, 2, 5, 1_000])
        {
            var cases = new CsvCases(new PieceStream(Saved($"t\r\nplain\r\n{text}", 1252), length), Rules);
            Texts(cases).ShouldBe(["plain", text]);
            cases.Notes.ShouldHaveSingleItem().ShouldStartWith("Line 3 is not Unicode");
        }
    }

    [TestCase("Москва", 1251)]
    [TestCase("Иван Петров", 20866)]
    [TestCase("Θεσσαλονίκη", 1253)]
    [TestCase("ירושלים", 1255)]
    [TestCase("القاهرة", 1256)]
    [TestCase("北京市朝阳区", 936)]
    [TestCase("テスト", 932)]
    [TestCase("서울특별시", 949)]
    [TestCase("Müller", 850)]
    public void Other_text_is_refused_until_its_encoding_is_named(string text, int codePage)
    {
        var bytes = Saved($"t\n{text}\n", codePage);
        Should.Throw<CalculatorException>(() => Texts(new CsvCases(new MemoryStream(bytes), Rules))).Message.ShouldContain("--input-encoding");

        var named = new CsvCases(new PieceStream(bytes, 1), Rules, new CsvOptions { Encoding = CodePage(codePage) });
        Texts(named).ShouldBe([text]);
        named.Notes.ShouldBeEmpty();
    }

    [Test]
    public void A_stray_byte_after_the_mark_of_UTF_8_is_not_lost()
    {
        var cases = new CsvCases(new MemoryStream([.. "\uFEFFt\nМосква caf"u8, 0xE9]), Rules);
        Texts(cases).ShouldBe(["Москва café"]);
        cases.Notes.ShouldHaveSingleItem().ShouldContain("café");
    }

    [Test]
    public void A_stray_zero_at_the_end_of_a_line_does_not_make_it_UTF_16([Values("a", "ab")] string text) =>
        Texts(new CsvCases(new MemoryStream(Encoding.UTF8.GetBytes($"t\n{text}\0\nc\n")), Rules)).ShouldBe([text + "\0", "c"]);

    [Test]
    public void A_character_that_was_cut_gets_a_note_and_ends_nothing()
    {
        byte[][] files = [[.. "t\nab"u8, 0xF0, 0x9F, 0x8D, .. "\nc"u8], [0xFF, 0xFE, (byte)'t', 0, 10, 0, 0x3D, 0xD8, 10, 0, (byte)'c', 0]];
        foreach (var cases in files.Select(file => new CsvCases(new MemoryStream(file), Rules)))
        {
            Texts(cases)[1].ShouldBe("c");
            cases.Notes.ShouldHaveSingleItem().ShouldStartWith("Line 2 ");
        }
    }

    [Test]
    public void Every_row_above_a_late_fault_is_read()
    {
        var cases = new CsvCases(new MemoryStream(Saved("t\n" + string.Concat(Enumerable.Repeat("plain\n", 20_000)) + "Москва", 1251)), Rules);
        Enumerable.Range(0, 20_000).ShouldAllBe(_ => cases.Read() != null);
        Should.Throw<CalculatorException>(() => cases.Read()).Line.ShouldBe(20_002);
    }

    [Test]
    public void UTF_8_that_is_named_as_a_code_page_gets_a_note() =>
        new CsvCases(new MemoryStream("t\nŁódź"u8.ToArray()), Rules, new() { Encoding = CodePage(1250) }).Notes.ShouldHaveSingleItem().ShouldContain("looks like UTF-8");

    [Test]
    public void Bytes_that_the_named_encoding_lacks_are_refused() =>
        Should.Throw<CalculatorException>(() => Texts(new CsvCases(new MemoryStream([.. "t\na\ncaf"u8, 0xE9, 10]), Rules, new() { Encoding = Encoding.UTF8 })))
            .Message.ShouldStartWith("Line 3 is not valid utf-8");

    [Test]
    public void A_long_line_is_never_cut_inside_a_character([Range(0, 2)] int shift)
    {
        var text = new string('x', shift) + string.Concat(Enumerable.Repeat("ą€", 50_000));
        Texts(new CsvCases(new MemoryStream(Encoding.UTF8.GetBytes($"t\n{text}")), Rules)).ShouldBe([text]);
    }

    [TestCase("k,x,# note\n1,2,Новосибирск", true)]
    [TestCase("k,x\nНовосибирск,2", false)]
    public void A_card_is_refused_only_if_a_garbled_cell_counts(string csv, bool loads)
    {
        if (loads)
            Load().Notes.ShouldHaveSingleItem().File.ShouldBe("card.csv");
        else
            Should.Throw<CalculatorException>(Load).Message.ShouldContain("Save the file as UTF-8");

        RuleSet Load() => RuleSet.ParseWithFiles("input k\nx = table \"card.csv\"", _ => new MemoryStream(Saved(csv, 1251)));
    }

    [Test]
    public void A_file_that_is_no_text_is_told_to_be_saved_as_CSV()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write("t\n1\n"u8);
        List<byte[]> files = [packed.ToArray(), "%PDF-1.7\n"u8.ToArray(), "<html xmlns:x>\n"u8.ToArray(), [0xD0, 0xCF, 0x11, 0xE0], new byte[600]];
        for (var seed = 0; seed < 200; seed++)
        {
            files.Add(new byte[4_000]);
            new Random(seed).NextBytes(files[^1]);
        }

        foreach (var file in files)
            Should.Throw<CalculatorException>(() => new CsvCases(new MemoryStream(file), Rules)).Message.ShouldContain("save it as CSV");
    }

    [TestCase(1, 0, "Łódź ≥ 5", "are in UTF-8")]
    [TestCase(30_000, 1, "?ód? ? 5", "were written as \"?\"")]
    [Category("command")]
    [Platform("Linux")]
    public void A_character_that_the_code_page_lacks_is_never_replaced_in_silence(int rows, int status, string written, string warning)
    {
        using var shell = new Shell();
        shell.Write("r.rules", Encoding.UTF8.GetBytes($"input n\nm = if(n = {rows}, \"Łódź ≥ 5\", \"\")"));
        shell.Write("cases.csv", Saved("sep=;\nn;städte\n" + string.Join(";x\n", Enumerable.Range(1, rows)) + ";x", 1252));
        var ending = shell.Bash("calculator --rules r.rules --input cases.csv --csv > out.csv");
        ending.Status.ShouldBe(status);
        ending.Errors.ShouldContain(warning);
        File.ReadAllText(shell.PathOf("out.csv"), CodePage(1252)).ShouldContain(written);
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private static byte[] Saved(string text, int codePage) => CodePage(codePage).GetBytes(text);

    private static List<string> Texts(CsvCases cases)
    {
        List<string> texts = [];
        while (cases.Read() is { } next)
            texts.Add(next.Inputs["t"].AsText());
        return texts;
    }
}
