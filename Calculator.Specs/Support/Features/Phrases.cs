using System.Reflection;
using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>The phrases that steps are bound to, and the examples of them that the manual lists.</summary>
public static partial class Phrases
{
    /// <summary>Each starts with Given, When or Then.</summary>
    public static IReadOnlyList<Regex> Bound { get; } =
    [
        .. from type in typeof(World).Assembly.GetTypes().Concat(typeof(RulesWorld).Assembly.GetTypes())
           from method in type.GetMethods()
           from step in method.GetCustomAttributes<StepDefinitionBaseAttribute>()
           select new Regex($"^{step.GetType().Name.Replace("Attribute", "")} {AsRegex(step.Expression)}$"),
    ];

    public static IReadOnlyList<string> Listed { get; } =
    [
        .. from page in new[] { "writing-features.md", "checking.md" }
           from line in File.ReadLines(Checkout.PathOf("docs", page))
           where line.Split(' ')[0] is "Given" or "When" or "Then"
           select line,
    ];

    public static bool IsKnown(string phrase) => Bound.Any(step => step.IsMatch(phrase));

    /// <summary>The listed phrase that takes the fewest changed words. All numbers count as alike, as do all quoted texts.</summary>
    public static string Nearest(string phrase) => Listed.MinBy(listed => Changes(Words(phrase), Words(listed)))!;

    private static string[] Words(string phrase) => Details().Replace(phrase, detail => char.IsDigit(detail.Value[0]) ? "0" : "'").Split(' ');

    // A word that is only mistyped counts for less than another word, and so does Given in the place of When.
    private static int Changes(string[] from, string[] to)
    {
        var row = Enumerable.Range(0, to.Length + 1).Select(count => 3 * count).ToArray();
        foreach (var (i, word) in from.Index())
        {
            var next = new int[row.Length];
            next[0] = row[0] + 3;
            for (var j = 0; j < to.Length; j++)
            {
                var change = word == to[j] ? 0 : Spelling.Suggest(word, [to[j]]) is not null && word.Length > 2 ? 1 : i + j == 0 ? 2 : 3;
                next[j + 1] = Math.Min(row[j] + change, Math.Min(row[j + 1], next[j]) + 3);
            }

            row = next;
        }

        return row[^1];
    }

    private static string AsRegex(string expression) => expression.StartsWith('^') ? expression[1..^1] : Alternatives().Replace(expression, "($1|$2)")
        .Replace("(s)", "s?").Replace("{int}", @"-?\d[\d,]*").Replace("{word}", @"\S+").Replace("{}", ".*")
        .Replace("{string}", """("([^"\\]|\\.)*"|'([^'\\]|\\.)*')""");

    [GeneratedRegex(@"(\w+)/(\w+)")]
    private static partial Regex Alternatives();

    [GeneratedRegex("\".*\"|'.*'|`.*`|\\d[\\d.,]*")]
    private static partial Regex Details();
}
