using System.Text;
using System.Xml.Linq;

namespace Calculator.Specs;

[Binding]
public sealed class FileSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    private static byte[] FormatOne => Shipped("Fixtures", "format-1.db");

    [Given("a file {string}:")]
    public void GivenAFile(string name, string text) => Shell.Write(name, Encoding.UTF8.GetBytes(text));

    [Given("^a file \"(.+)\" saved as (.+) with (Unix|Windows|old Mac) line endings:$")]
    public void GivenAnEncodedFile(string name, string saving, string endings, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(saving) ?? Encoding.GetEncoding(saving.Split(' ')[0]);
        var mark = saving.EndsWith("and a mark", StringComparison.Ordinal) ? encoding.GetPreamble() : [];
        Shell.Write(name, [.. mark, .. encoding.GetBytes(text.ReplaceLineEndings(endings switch { "Unix" => "\n", "Windows" => "\r\n", _ => "\r" }))]);
    }

    [Given("a file {string} of {int} lines like {string}")]
    public void GivenALongFile(string name, int count, string line) => GivenAFile(name, Numbered(count, line));

    [Given("a file {string} with the line {string}, {int} lines like {string}, and the line {string}")]
    public void GivenALongSheet(string name, string first, int count, string line, string last) =>
        GivenAFile(name, $"{first}\n{Numbered(count, line)}\n{last}");

    [Given("the example script {string}")]
    public void GivenAnExample(string name) => Shell.Write(name, File.ReadAllBytes(Checkout.PathOf("examples", name)));

    [Given("the shop's rule file")]
    public void GivenTheShopsRules()
    {
        foreach (var name in (string[])["pricing.rules", "postage.csv"])
            Shell.Write(name, File.ReadAllBytes(Checkout.PathOf("examples", "shop", name)));
    }

    [Given("^a file \"(.+)\" that is (.+)$")]
    public void GivenAStateFile(string name, string what) => Shell.Write(name, what switch
    {
        "a state file of format 1" => FormatOne,
        "a state file of format 2" => Shipped("Fixtures", "format-2.db"),
        "the first release's, with names that now mean more" => Shipped("Fixtures", "format-1-names.db"),
        "from a newer calculator" => [.. FormatOne[..63], 99, .. FormatOne[64..]],
        "another program's database" => [.. FormatOne[..68], 0, 0, 0, 0, .. FormatOne[72..]],
        "cut short" => FormatOne[..10_000],
        "overwritten in the middle" => [.. FormatOne[..4096], .. new byte[4096], .. FormatOne[8192..]],
        "a workbook" => Workbook(),
        "a shopping list" => "eggs\nflour\n"u8.ToArray(),
        _ => throw new ShouldAssertException($"No file is known that is {what}."),
    });

    [Then("the file {string} is untouched")]
    public void ThenItIsUntouched(string name)
    {
        Expect.That(File.ReadAllBytes(Shell.PathOf(name)).SequenceEqual(Shell.Originals[name]), "The file was changed.");
        Expect.Items(Shell.Files, name);
    }

    [Then("the page {string} says {string}")]
    public void ThenThePageSays(string name, string words) =>
        Expect.Includes(new AngleSharp.Html.Parser.HtmlParser().ParseDocument(File.ReadAllText(Shell.PathOf(name))).Body!.TextContent, words);

    [Then("the file {string} is empty")]
    public void ThenItIsEmpty(string name) => Expect.Text(File.ReadAllText(Shell.PathOf(name)), "");

    [Then("the files are {}")]
    public void ThenTheFilesAre(string names) => Expect.Items(Shell.Files.OrderBy(file => Array.IndexOf(World.List(names), file)), names);

    [Then("no file is written")]
    public void ThenNoFileIsWritten() => Expect.Items(Shell.Files, "nothing");

    [Then("{string} is a drawing titled {string} with {int} line(s)")]
    public void ThenItIsADrawing(string name, string title, int lines)
    {
        var parts = XDocument.Load(Shell.PathOf(name)).Descendants().ToLookup(part => part.Name.LocalName);
        parts["text"].Select(text => text.Value).ShouldContain(title);
        parts["polyline"].Count(line => line.Attribute("style")!.Value.Contains("rgb(65,105,225)")).ShouldBe(lines);
    }

    private static string Numbered(int count, string line) =>
        string.Join('\n', Enumerable.Range(1, count).Select(number => line.Replace("#", $"{number}", StringComparison.Ordinal)));

    private static byte[] Workbook()
    {
        var file = new MemoryStream();
        using (var zip = new System.IO.Compression.ZipArchive(file, System.IO.Compression.ZipArchiveMode.Create))
            zip.CreateEntry("xl/worksheets/sheet1.xml");
        return file.ToArray();
    }

    private static byte[] Shipped(string folder, string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, folder, name));
}
