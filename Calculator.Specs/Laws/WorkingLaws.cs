using CsCheck;

namespace Calculator.Specs;

/// <summary>The working adds up: a line with nothing left out, typed back in, gives its result.</summary>
public sealed class WorkingLaws
{
    private const string Others = "input a, b, c, xs, d, t, n, r\ntwice(v) = 2v\n";

    private static readonly string[] Numbers = ["-3", "2.5", "1/3", "0", "1", "12", "2026", "234", "1e50", "2^-30", "-1/7"];
    private static readonly string[] Names = ["a", "b", "c", "[a]", "r.p", "2", "10%", "twice(b)", "count(xs)", "len(t)", "day(d)"];

    private static readonly string[] Shapes =
    [
        "@ + @", "@-@-@", "@/@/@", "@ * @", "@%@", "@ % @", "@ mod @", "-@", "@²", "@⁴", "@⁻¹", "@^2", "@**2", "2^abs(sign(@))", "@ @", "2@", "@²@",
        "(@)(@)", "(@)", "floor(@ * 3)", "max(@,@)", "max(@,500)", "n ?? @ + @", "n ?? @ * @", "if(n ?? @ > @, 1, 1)", "sum({v * @ for v in xs})", "sum((v for v in xs))",
        "sum(v for v in xs where v > @)", "count({v for v in xs})", "day(d - 1) + @", "iferror(1 / @, @)", "solve(twice(x) - a - r.p, -9999, 9999)",
        "count({@ in xs, !true})", "5% of @", "@%^2", "round(@°^2, 9)",
    ];

    [Test]
    public void A_whole_line_gives_its_result()
    {
        var checkedLines = 0;
        Gen.Int.Check(4_000, seed =>
        {
            var random = new Random(seed);
            var formula = Shape(random, depth: 2);
            var inputs = Inputs(random);
            if (WorkingOf(formula, inputs) is not { } working || working.WithValues.Contains('…'))
                return;

            // With no inputs, so that a name that was left in would show.
            var line = $"{formula} = {working.WithValues}";
            var again = Should.NotThrow(() => RuleSet.Parse($"{Others}total = {working.WithValues}").Evaluate("total", Value.Nothing), line);
            again.ToString().ShouldBe(working.Value.ToString(), line);
            checkedLines++;
        });
        checkedLines.ShouldBeGreaterThan(1_500);
    }

    private static Working? WorkingOf(string formula, Value inputs)
    {
        try
        {
            var working = RuleSet.Parse($"{Others}total = {formula}").Explain("total", inputs);
            return working.Hidden.Count == 0 ? working : null;
        }
        catch (CalculatorException)
        {
            return null;
        }
    }

    private static string Shape(Random random, int depth)
    {
        if (depth == 0 || random.Next(4) == 0)
            return Names[random.Next(Names.Length)];
        var parts = Shapes[random.Next(Shapes.Length)].Split('@');
        return parts[0] + string.Concat(parts[1..].Select(part => Shape(random, depth - 1) + part));
    }

    private static Value Inputs(Random random)
    {
        return Value.From(new
        {
            A = Any(),
            B = Any(),
            C = Any(),
            Xs = Enumerable.Range(0, random.Next(3)).Select(_ => Any()).ToList(),
            D = new DateOnly(2026, 12, 31),
            T = "5\" nail",
            N = Value.Nothing,
            R = new { P = Any() },
        });

        Value Any() => Formula.Parse(Numbers[random.Next(Numbers.Length)]).Evaluate();
    }
}
