using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>Keeps the pages that list things in step with the things.</summary>
public sealed partial class DocsTests
{
    [Test]
    public void The_reference_lists_every_operation_as_it_describes_itself() => new ManualPage("operations.md").Lines.Where(line => line.StartsWith("| `", StringComparison.Ordinal))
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
    [Category("command")]
    public void Each_command_on_a_page_answers_as_shown([ValueSource(nameof(PagesWithCommands))] string name)
    {
        var page = new ManualPage(name);
        using var shell = page.WithItsFiles();
        foreach (var (command, answer) in page.Commands)
        {
            shell.Run(command);
            $"{shell.Latest.Output}\n{shell.Latest.Errors}".Trim('\n').ShouldBe(answer, command);
        }
    }

    [Test]
    [Category("command")]
    public void The_prompt_in_the_README_answers_as_shown()
    {
        var lines = new ManualPage("README.md").BlocksOf("prompt").Single().Split('\n').ToLookup(line => line.StartsWith('>'));
        using var shell = new Shell();

        shell.Run("calculator", string.Join('\n', lines[true].Select(line => line[2..])));

        Time().Replace(shell.Latest.Output, "").ShouldBe(Time().Replace(string.Join('\n', lines[false]), ""));
    }

    [Test]
    public void The_examples_for_staff_pass()
    {
        using var shell = new ManualPage("staff.md").WithItsFiles();
        var report = Checking.CheckReport.Of([shell.PathOf("")]);
        (report.Passed, report.Failed.Count + report.NotRun.Count + report.Mistakes.Count).ShouldBe((5, 0), report.ToString());
    }

    [Test]
    public void Every_link_leads_somewhere()
    {
        var pages = ManualPage.Names.Select(name => new ManualPage(name).Location).Append(Checkout.PathOf("features", "README.md"));
        var links = (from page in pages from link in Link().Matches(File.ReadAllText(page)) select (Page: page, Link: link)).ToList();

        links.ShouldNotBeEmpty();
        links.Where(each => !Leads(each.Page, each.Link)).Select(each => $"{each.Page}: {each.Link}").ShouldBeEmpty();
    }

    [Test]
    public void The_guide_to_the_features_names_each_of_them()
    {
        var guide = File.ReadAllText(Checkout.PathOf("features", "README.md"));
        var files = Directory.GetFiles(Checkout.PathOf("features"), "*.feature", SearchOption.AllDirectories);
        files.Select(path => Path.GetRelativePath(Checkout.PathOf("features"), path).Replace('\\', '/')).Where(name => !guide.Contains($"({name})")).ShouldBeEmpty();
    }

    private static IEnumerable<string> PagesWithCommands() => ManualPage.Names.Where(name => new ManualPage(name).Commands.Any());

    private static bool Leads(string page, Match link)
    {
        var target = link.Groups["file"].Value is "" ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups["file"].Value);
        if (!link.Groups["anchor"].Success)
            return Path.Exists(target);
        return File.Exists(target) && File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf).Contains(link.Groups["anchor"].Value);
    }

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')).Replace(' ', '-');

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d")]
    private static partial Regex Time();
}
