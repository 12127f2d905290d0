namespace Calculator.Specs;

/// <summary>
/// Writes rule files that mix the features: choices in every spelling, percentages, tables, loops and rules with
/// parameters. No case is refused, and each rule stands on one line.
/// </summary>
/// <param name="random">Picks the shapes.</param>
/// <param name="suffix">Ends the name of each rule, so that several sets can share a file.</param>
public sealed class RandomRules(Random random, string suffix = "")
{
    public const string Inputs = "input a, b, c, xs, n = null\n";

    public const string WhatInputsAre = "a is a whole number >= 0\nb is a number\nc is DE or FR or AT or IT\nn is a number\n";

    // In a shape, @ stands for an amount, ~ for a rate, $ for a test, # for a numeral, and _ for the suffix.
    private static readonly string[] PlainAmounts = ["a", "b", "#", "#.5"];
    private static readonly string[] PlainRates = ["#%", "#.5%", "-#%", "0", "(#%)"];
    private static readonly string[] PlainTests = ["a > #", "a ≥ #", "b <= #", "b ≠ #", "c = \"DE\"", "n = null", "c in (\"FR\", \"AT\")"];

    private static readonly string[] Checked = ["rate", "band", "share", "fee", "total"];

    private static readonly string[] Choices =
    [
        "if($, ^, ^)", "IF($, (^), ^)", "($ ? ^ : ^)", "($ ? ^ : $ ? ^ : ^)", "ifs($, ^, $, ^, ^)", "switch(c, \"DE\", ^, \"FR\", ^, ^)",
    ];

    private static readonly string[] Amounts =
    [
        "@ + @", "a + @ - @", "@ - (@)", "2(@)", "(@) * (~)", "#% of (@)", "#% of b", "round(@, 1)", "max(@, @)", "(n ?? (@))", "iferror(1 / 0, @)",
        "sum(x * (@) for x in xs)", "sum(if(x > #, x, @) for x in xs where x <> #)",
    ];

    private static readonly string[] Tests = ["$ and $", "($ or $)", "$ && ($ || $)", "not ($)", "(@) > #", "(~) < #%"];

    // Each keeps the word in "mixed" away from arithmetic, in its own way.
    private static readonly string[] Guards =
    [
        "if(c = \"IT\", 0, ^)", "c <> \"IT\" ? ^ : 0", "ifs(c = \"IT\", 0, ^ > 1, 1, 2)", "switch(c, \"IT\", 0, ^)", "iferror(^, 0)",
        "c = \"IT\" or ^ > 1", "c <> \"IT\" and ^ > 1", "sum(^ for x in xs where c <> \"IT\")", "if(c = \"IT\", 0, null) ?? (^)",
        "table\n| c | guarded |\n| IT | 0 |\n| otherwise | =^ |",
    ];

    private static readonly string[] UsesOfMixed =
    [
        "mixed + a", "round(mixed)", "sum({mixed, 1})", "twice(mixed)", "{v: mixed}.v * 2", "index({mixed}, 1) - 1", "max(y for y in {mixed})",
        "(date(2026, 1, 1) + mixed - date(2026, 1, 1))",
    ];

    private readonly List<string> _amounts = [.. PlainAmounts];
    private readonly List<string> _rates = [.. PlainRates];

    public static Value Case(Random random) => Value.From(new
    {
        a = random.Next(12),
        b = random.Next(-3, 12),
        c = random.GetItems(["DE", "FR", "IT"], 1)[0],
        xs = random.GetItems([1, 4, 9], random.Next(4)),
        n = random.Next(2) == 0 ? default(int?) : random.Next(5),
    });

    /// <summary>More rules, in which a table's result may be a word, and is only calculated with when it is not.</summary>
    public static string WithMixedKinds(Random random)
    {
        var guarded = random.GetItems(Guards, 1)[0].Replace("^", random.GetItems(UsesOfMixed, 1)[0]);
        return $"mixed = table\n| c | mixed |\n| IT | on request |\n| otherwise | 4 |\ntwice(v) = 2 * v\nshown = concat(mixed, twice(a))\nguarded = {guarded}\n";
    }

    /// <summary>The rules without their inputs. The last is called total.</summary>
    public string Write()
    {
        List<string> lines = [Fill("rate_ = ~", depth: 2)];
        _rates.Add("rate_");
        lines.Add(Fill("band_ = table first\n| a | max(b, #) | band_ |\n| < # | >= 10 | #% |\n| >= 10 | - | =~ |\n| otherwise | | #.5% |", depth: 1));
        _rates.Add("band_");
        lines.Add(Fill("share_(v) = v > # ? ~ : ~", depth: 1));
        _rates.AddRange("share_(a)", "share_(b + 1)");
        lines.Add(Fill("fee_ = @", depth: random.Next(1, 3)));
        _amounts.AddRange("fee_", "rate_", "band_", "share_(b)", "(1 + rate_)");
        lines.Add(Fill("total_ = @", depth: random.Next(1, 4)));
        lines.AddRange(Checked.Where(_ => random.Next(3) == 0).Select(name => $"{name}{suffix} is a number"));
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private string Fill(string shape, int depth) => string.Concat(shape.Select(mark => mark switch
    {
        '#' => $"{random.Next(1, 10)}",
        '_' => suffix,
        '@' => Fill(Pick(_amounts, [.. Amounts, .. ChoicesOf('@')], depth), depth - 1),
        '~' => Fill(Pick(_rates, ChoicesOf('~'), depth), depth - 1),
        '$' => Fill(Pick(PlainTests, Tests, depth), depth - 1),
        _ => $"{mark}",
    }));

    private static string[] ChoicesOf(char branch) => Array.ConvertAll(Choices, choice => choice.Replace('^', branch));

    private string Pick(IReadOnlyList<string> plain, string[] nested, int depth) =>
        depth <= 0 || random.Next(5) == 0 ? plain[random.Next(plain.Count)] : nested[random.Next(nested.Length)];
}
