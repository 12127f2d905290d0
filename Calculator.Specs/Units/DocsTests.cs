namespace Calculator.Specs;

/// <summary>Keeps the pages that list things in step with the things.</summary>
public sealed class DocsTests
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
    public void The_working_in_the_README_is_that_of_its_rules()
    {
        var rules = RuleSet.Parse(Block("```rules"));
        Block("$ calculator --rules").ShouldBe(rules.Explain("total", Value.From(new { Price = 4.99m, Qty = 10 })).ToString());

        static string Block(string opening) =>
            string.Join('\n', Page("README.md").SkipWhile(line => !line.StartsWith(opening, StringComparison.Ordinal)).Skip(1).TakeWhile(line => line != "```"));
    }

    private static IEnumerable<string> Page(string name) => File.ReadLines(Checkout.PathOf(name == "README.md" ? "" : "docs", name));
}
