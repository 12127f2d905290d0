using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>Keeps the pages that list things in step with the things.</summary>
public sealed partial class DocsTests
{
    [Test]
    public void The_reference_lists_every_operation_as_it_describes_itself() => Page("operations.md").Where(line => line.StartsWith("| `", StringComparison.Ordinal))
        .ShouldBe(new ExtensibleCalculator().Operations.Concat(BusinessOperations.All).Select(operation =>
            $"| `{operation.Name}` | {operation.Arity.ToString().Split(" argument")[0]} | {operation.Description} | `{operation.Example}` |"));

    [Test]
    public void Every_standard_operation_is_in_the_list_of_all() => typeof(StandardOperations).GetProperties()
        .Select(property => property.GetValue(null)).OfType<Operation>().ShouldBeSubsetOf(StandardOperations.All);

    [Test]
    public void The_phrases_listed_are_the_phrases_that_work()
    {
        Phrases.Bound.ShouldNotBeEmpty();
        Phrases.Bound.Where(step => !Phrases.Listed.Any(step.IsMatch)).ShouldBeEmpty();
        Phrases.Listed.Where(phrase => Phrases.Bound.Count(step => step.IsMatch(phrase)) != 1).ShouldBeEmpty();
    }

    [Test]
    public void The_chart_in_the_manual_is_what_its_command_prints()
    {
        var lines = Page("language.md").SkipWhile(line => !line.StartsWith("$ calculator \"plot", StringComparison.Ordinal)).TakeWhile(line => line != "```").ToList();
        string.Join('\n', lines[1..]).ShouldBe(new ExtensibleCalculator().Evaluate(lines[0].Split('"')[1]).AsText());
    }

    [Test]
    [Category("command")]
    public void The_check_in_the_README_is_that_of_its_files()
    {
        using var shell = WithFilesOf("README.md");
        var lines = Page("README.md").SkipWhile(line => !line.StartsWith("$ calculator --check", StringComparison.Ordinal)).TakeWhile(line => line != "```").ToList();
        shell.Run(lines[0][2..]);
        shell.Latest.Output.ShouldBe(string.Join('\n', lines[1..]));
    }

    [Test]
    public void The_examples_for_staff_pass()
    {
        using var shell = WithFilesOf("staff.md");
        var report = Checking.CheckReport.Of([shell.PathOf("")]);
        (report.Passed, report.Failed.Count + report.NotRun.Count + report.Mistakes.Count).ShouldBe((4, 0), report.ToString());
    }

    /// <summary>A block is a file if the paragraph before it names one.</summary>
    private static Shell WithFilesOf(string page)
    {
        var shell = new Shell();
        foreach (Match file in NamedBlock().Matches(string.Join('\n', Page(page))))
            File.WriteAllText(shell.PathOf(file.Groups["name"].Value), file.Groups["text"].Value);
        return shell;
    }

    [GeneratedRegex(@"`(?<name>\w+\.(rules|feature|csv))`[^`\n]*\n\n```\w+\n(?<text>[^`]*)```")]
    private static partial Regex NamedBlock();

    private static IEnumerable<string> Page(string name) => File.ReadLines(Checkout.PathOf(name == "README.md" ? "" : "docs", name));
}
