using System.Reflection;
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
        var listed = Page("writing-features.md").Where(line => line.Split(' ')[0] is "Given" or "When" or "Then").ToList();
        var bound = typeof(World).Assembly.GetTypes().SelectMany(type => type.GetMethods()).SelectMany(method => method.GetCustomAttributes<StepDefinitionBaseAttribute>())
            .Select(step => new Regex($"^{step.GetType().Name.Replace("Attribute", "")} {AsRegex(step.Expression)}$")).ToList();
        bound.ShouldNotBeEmpty();
        bound.Where(step => !listed.Any(step.IsMatch)).ShouldBeEmpty();
        listed.Where(phrase => bound.Count(step => step.IsMatch(phrase)) != 1).ShouldBeEmpty();
    }

    [Test]
    public void The_chart_in_the_README_is_what_its_command_prints()
    {
        var lines = Page("README.md").SkipWhile(line => !line.StartsWith("$ calculator \"plot", StringComparison.Ordinal)).TakeWhile(line => line != "```").ToList();
        string.Join('\n', lines[1..]).ShouldBe(new ExtensibleCalculator().Evaluate(lines[0].Split('"')[1]).AsText());
    }

    private static IEnumerable<string> Page(string name) => File.ReadLines(Checkout.PathOf(name == "README.md" ? "" : "docs", name));

    private static string AsRegex(string expression) => expression.StartsWith('^') ? expression[1..^1] : Alternatives().Replace(expression, "($1|$2)")
        .Replace("(s)", "s?").Replace("{int}", @"-?\d+").Replace("{string}", "\"[^\"]*\"").Replace("{word}", @"\S+").Replace("{}", ".*");

    [GeneratedRegex(@"(\w+)/(\w+)")]
    private static partial Regex Alternatives();
}
