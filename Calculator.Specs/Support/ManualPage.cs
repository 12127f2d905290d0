using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>The README, or a page under docs.</summary>
public sealed partial class ManualPage(string name)
{
    public static IEnumerable<string> Names =>
        Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(path => Path.GetFileName(path)).Order().Prepend("README.md");

    public string Location { get; } = Checkout.PathOf(name == "README.md" ? "" : "docs", name);

    public IEnumerable<string> Lines => File.ReadLines(Location);

    /// <summary>Each <c>$</c> line of its console blocks, with the lines below that.</summary>
    public IEnumerable<(string Command, string Answer)> Commands =>
        from block in BlocksOf("console")
        from turn in ("\n" + block).Split("\n$ ").Skip(1)
        let parts = turn.Split('\n', 2)
        select (parts[0].TrimStart('.', '/'), parts.ElementAtOrDefault(1) ?? "");

    private string Text => string.Join('\n', Lines);

    public IEnumerable<string> BlocksOf(string language) =>
        Block().Matches(Text).Where(block => block.Groups["language"].Value == language).Select(block => block.Groups["text"].Value);

    /// <summary>A block is a file if the paragraph before it ends with its name and a colon.</summary>
    public Shell WithItsFiles()
    {
        var shell = new Shell();
        foreach (var block in Block().Matches(Text).Where(block => block.Groups["file"].Success))
            File.WriteAllText(shell.PathOf(block.Groups["file"].Value), block.Groups["text"].Value + "\n");
        return shell;
    }

    [GeneratedRegex(@"(`(?<file>\w+\.(rules|feature|csv|calc))`:\n\n)?```(?<language>\w+)\n(?<text>[^`]*)\n```")]
    private static partial Regex Block();
}
