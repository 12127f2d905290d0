using System.Text.RegularExpressions;
using CsCheck;

namespace Calculator.Specs;

/// <summary>Random rule sets, with the search and the proofs held against trying very many inputs.</summary>
// These take longest, so they must not be the last to start.
[Order(1)]
public sealed partial class SlipLaws
{
    private const string Inputs = "input a, b, c, items, start, end, zip\na is a whole number 0 to 30\nb is a whole number 0 to 12\nc is DE or FR\nzip is text\n";

    private static readonly string[] Countries = ["DE", "FR"];
    private static readonly Value[] Cases = [.. Enumerable.Range(0, 2_000).Select(seed => CaseFor(new Random(seed)))];

    private static readonly string[] PlainSums =
        ["a", "b", "a + #", "a * b", "a - b", "a * #%", "min(a, #)", "max(b, a - #)", "round(a * b * #%, 1)", "sum(items)", "hours(start, end)"];

    private static readonly string[] PlainTests =
    [
        "a >= #", "b < #", "a + b > #", "a * b <= #", "c = \"DE\"", "a = #",
        "count(items) >= #", "hours(start, end) > #", "hour(end) < #", "left(zip, 1) = \"~\"", "endswith(zip, \"~\")",
    ];

    private static readonly string[] Sums = [.. PlainSums, "if(?, @, @)", "if(?, @, #)", "@ + @"];
    private static readonly string[] Tests = [.. PlainTests, "? and ?", "(? or ?)", "@ > #"];

    [Test]
    public void Suggestions_are_true_adding_them_ends_and_a_slip_that_is_missed_is_unsettled()
    {
        var (exposed, missed) = (0, 0);
        Parallel.For(0, 100, seed =>
        {
            var random = new Random(seed);
            var formulas = $"x = {Fill("@", random, 2)}\ny = {Fill("if(?, x + @, @)", random, 2)}";

            // In a long file, a rule is cut out to have its slips tried.
            var padding = string.Concat(Enumerable.Range(0, int.IsOddInteger(seed) ? 20 : 0).Select(i => $"\np{i} = p{i + 1}"));
            var rules = RuleSet.Parse(int.IsOddInteger(seed) ? $"{Inputs}{formulas}{padding}\np20 = y" : $"{Inputs}{formulas}\np0 = y");
            var (examples, unsettled) = AddSuggestions(rules, [Cases[seed]], formulas);

            var told = Slips(formulas).Select(text => RuleSet.Parse(Inputs + text))
                .Select(slipped => (IsNoticed: examples.Exists(inputs => Differ(rules, slipped, inputs)), Slipped: slipped))
                .Where(slip => slip.IsNoticed || Array.Exists(Cases, inputs => Differ(rules, slip.Slipped, inputs)))
                .ToList();
            told.Count(slip => !slip.IsNoticed).ShouldBeLessThanOrEqualTo(unsettled, formulas);
            Interlocked.Add(ref exposed, told.Count);
            Interlocked.Add(ref missed, told.Count(slip => !slip.IsNoticed));
        });

        TestContext.Out.WriteLine($"Missed {missed} of {exposed}.");
        exposed.ShouldBeGreaterThan(1_000);
        missed.ShouldBeLessThan(exposed / 50);
    }

    [Test]
    public void What_is_proved_harmless_changes_no_result()
    {
        string[] shapes =
        [
            "ifs(?, @, ?, @, @)", "if(a > ~, (a - ~) * b, 0)", "ifs(a < ~, ~, a >= ~ and ?, ~, ~)", "if(? or a > ~ and a < ~, ~, ~)",
            "table first\n| a | c | x |\n| < ~ | DE | ~ |\n| ~ to 1~ | - | =a - ~ |\n| >= ~ | FR or DE | ~ |\n| - | - | =b * ~ |",
            "table\n| b >= | x |\n| 0 | ~ |\n| 1~ | =b - 1~ |",
        ];
        var proved = 0;
        Gen.Int.Check(150, seed =>
        {
            var random = new Random(seed);
            var formula = Fill(shapes[random.Next(shapes.Length)], random, 1, largestDigit: 3);
            if (!RuleSet.TryParse($"{Inputs}x = {formula}", out var rules, out _))
                return;
            var report = SlipTests.Check($"{Inputs}x = {formula}\ninput key\ny = if(never(key), x, key)", "the input key is 0");
            foreach (var change in SlipTests.Messages(report, "harmless").Select(message => Change().Match(message)))
            {
                if (formula.Split(change.Groups["was"].Value) is not [var before, var after])
                    continue;
                var slipped = RuleSet.Parse($"{Inputs}x = {before}{change.Groups["would"].Value}{after}");
                Cases.Take(500).ShouldAllBe(inputs => !Differ(rules, slipped, inputs, "x"), $"{formula}\n{change.Value}");
                Interlocked.Increment(ref proved);
            }
        });
        proved.ShouldBeGreaterThan(100);
    }

    private static bool Differ(RuleSet one, RuleSet other, Value inputs, string rule = "y") =>
        Kinds.Outcome(() => one.Evaluate(rule, inputs)) != Kinds.Outcome(() => other.Evaluate(rule, inputs));

    private static Value CaseFor(Random random)
    {
        var start = new DateTime(2026, 3, 2).AddMinutes(30 * random.Next(24));
        return Value.From(new
        {
            a = random.Next(31),
            b = random.Next(13),
            c = Countries[random.Next(2)],
            items = Enumerable.Range(0, random.Next(1, 27)).Select(_ => random.Next(1, 4)).ToArray(),
            start = start.ToString("s"),
            end = start.AddMinutes(30 * random.Next(1, 53)).ToString("s"),
            zip = random.Next(100_000).ToString("D5"),
        });
    }

    private static (List<Value> Examples, int Unsettled) AddSuggestions(RuleSet rules, List<Value> inputs, string text)
    {
        for (var round = 0; round < 10; round++)
        {
            var examples = inputs.Select(each => (Inputs: each, Value: rules.Evaluate("y", each)));
            var report = rules.FindSlips(examples.Select(each => new Example("p0", each.Inputs, verdict => verdict.Refusal is null && verdict.Value == each.Value)));
            if (report.Suggestions.Count == 0)
                return (inputs, report.Unsettled.Count);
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

    private static string Fill(string shape, Random random, int depth, int largestDigit = 9) => string.Concat(shape.Select(mark => mark switch
    {
        '#' => $"{random.Next(1, 25)}",
        '~' => $"{random.Next(largestDigit + 1)}",
        '@' => Fill(Sums[random.Next(depth > 0 ? Sums.Length : PlainSums.Length)], random, depth - 1),
        '?' => Fill(Tests[random.Next(depth > 0 ? Tests.Length : PlainTests.Length)], random, depth - 1),
        _ => $"{mark}",
    }));

    [GeneratedRegex("if \"(?<was>.*)\" were \"(?<would>.*)\"")]
    private static partial Regex Change();

    [GeneratedRegex(@"[<>]=?|[-+*]|\b(and|or|min|max|round|(?<!"")\d+)\b")]
    private static partial Regex Word();
}
