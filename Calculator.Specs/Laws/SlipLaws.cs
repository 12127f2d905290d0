using System.Text.RegularExpressions;
using CsCheck;

namespace Calculator.Specs;

/// <summary>Random rule sets over a small domain, so that trying every input can be held against the search.</summary>
public sealed partial class SlipLaws
{
    private const string Inputs = "input a, b, c\na is a whole number 0 to 30\nb is a whole number 0 to 12\nc is DE or FR\n";

    private static readonly string[] Countries = ["DE", "FR"];
    private static readonly Value[] Domain = [.. from a in Enumerable.Range(0, 31) from b in Enumerable.Range(0, 13) from c in Countries select Value.From(new { a, b, c })];
    private static readonly string[] Sums = ["a", "b", "a + #", "a * b", "a - b", "a * #%", "min(a, #)", "max(b, a - #)", "round(a * b * #%, 1)", "if(?, @, @)", "if(?, @, #)", "@ + @"];
    private static readonly string[] Tests = ["a >= #", "b < #", "a + b > #", "a * b <= #", "c = \"DE\"", "a = #", "? and ?", "(? or ?)", "@ > #"];

    [Test]
    public void Suggestions_are_true_adding_them_ends_and_few_slips_are_missed()
    {
        var (exposed, missed) = (0, 0);
        Gen.Int.Check(80, seed =>
        {
            var random = new Random(seed);
            var formulas = $"x = {Fill("@", random, 2)}\ny = {Fill("if(?, x + @, @)", random, 2)}";
            var rules = RuleSet.Parse(Inputs + formulas);
            var examples = AddSuggestions(rules, [Domain[random.Next(Domain.Length)]], formulas);

            foreach (var slipped in Slips(formulas).Select(text => RuleSet.Parse(Inputs + text)))
            {
                bool Differs(Value inputs) => Kinds.Outcome(() => slipped.Evaluate("y", inputs)) != rules.Evaluate("y", inputs).ToString();
                var isNoticed = examples.Exists(Differs);
                var isMissed = !isNoticed && Array.Exists(Domain, Differs);
                exposed += isNoticed || isMissed ? 1 : 0;
                missed += isMissed ? 1 : 0;
            }
        });

        TestContext.Out.WriteLine($"Missed {missed} of {exposed}.");
        exposed.ShouldBeGreaterThan(1_000);
        missed.ShouldBeLessThan(exposed / 50);
    }

    private static List<Value> AddSuggestions(RuleSet rules, List<Value> inputs, string text)
    {
        for (var round = 0; round < 10; round++)
        {
            var examples = inputs.Select(each => (Inputs: each, Value: rules.Evaluate("y", each)));
            var report = rules.FindSlips(examples.Select(each => new Example("y", each.Inputs, verdict => verdict.Refusal is null && verdict.Value == each.Value)));
            if (report.Suggestions.Count == 0)
                return inputs;
            foreach (var suggestion in report.Suggestions)
            {
                inputs.ShouldNotContain(suggestion.Inputs, text);
                suggestion.Slips.ShouldAllBe(slip => slip.Gives.Value == rules.Evaluate("y", suggestion.Inputs, default) && slip.WouldGive.Value != slip.Gives.Value, text);
            }

            inputs.AddRange(report.Suggestions.Select(suggestion => suggestion.Inputs));
        }

        throw new ShouldAssertException($"The suggestions do not end for:\n{text}");
    }

    /// <summary>Made here by plain replacing, so that a slip which the product does not know of counts as missed.</summary>
    private static IEnumerable<string> Slips(string text) =>
        from word in Word().Matches(text)
        from other in OthersFor(word.Value)
        select text[..word.Index] + other + text[(word.Index + word.Length)..];

    private static string[] OthersFor(string word) => word switch
    {
        ">=" or "<=" => [word[..1]],
        ">" or "<" => [word + "="],
        "+" => ["-"],
        "-" => ["+"],
        "*" => ["/"],
        "and" => ["or"],
        "or" => ["and"],
        "min" => ["max"],
        "max" => ["min"],
        "round" => ["roundup", "rounddown", "round_even"],
        _ => [$"{int.Parse(word) - 1}", $"{int.Parse(word) + 1}"],
    };

    private static string Fill(string shape, Random random, int depth) => string.Concat(shape.Select(mark => mark switch
    {
        '#' => $"{random.Next(1, 25)}",
        '@' => Fill(Sums[random.Next(depth > 0 ? Sums.Length : 9)], random, depth - 1),
        '?' => Fill(Tests[random.Next(depth > 0 ? Tests.Length : 6)], random, depth - 1),
        _ => $"{mark}",
    }));

    [GeneratedRegex(@"[<>]=?|[-+*]|\b(and|or|min|max|round|\d+)\b")]
    private static partial Regex Word();
}
