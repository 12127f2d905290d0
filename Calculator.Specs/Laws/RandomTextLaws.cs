using CsCheck;

namespace Calculator.Specs;

public sealed class RandomTextLaws
{
    private static readonly Gen<string> Piece = Gen.OneOf(
        Gen.OneOf<string>([.. "0123456789()()(),,;..+-*/^%!=<>\"'_#eEx{}{}[]?:&| °²⁻⁺√π×−１（\t\n\0\e\u200B\u202E\u00A0\uD83D".Select(c => c.ToString())]),
        Gen.OneOf<string>([.. "LAST SLOT_1 slot_ ans pi true 0x 0b 1e 999 1e99 1e-99 mod and or not deg == != ** f( f(x)= x= , 000 ±1p".Split(' '), " mod ", " 000", " in ", " not in ", " for x in ", " for y in l", " where ", "% of ", "??", "&&", "||", "null", "l", "r.a", ".b", "[a b]", "2026-12-31", "'2026-12-31'"]),
        Gen.OneOf<string>([.. new ExtensibleCalculator().OperationNames.Select(name => name + "(")]),
        Gen.Char.Select(c => c.ToString()));

    private static readonly Gen<string> Valid = Gen.OneOf(
        Generate.Scientific,
        Gen.OneOf<string>([.. "arithmetic language functions everyday everyday misreadings".Split(' ').SelectMany(CaseFile.Rows).SelectMany(row => row[0].Split(" ⏎ "))]),
        Gen.OneOf<string>([.. new ExtensibleCalculator().Operations.Select(operation => operation.Example)]));

    private static readonly Gen<string> Mutated = Gen.Select(Valid, Gen.Select(Gen.Int[0, 999], Gen.Int[0, 2], Gen.OneOf(Piece, Gen.Const(""))).Array[1, 3], (text, edits) =>
        edits.Aggregate(text, (current, edit) => Splice(current, edit.Item1 % (current.Length + 1), edit.Item2, edit.Item3)));

    private static readonly Gen<string> Text = Gen.OneOf(Piece.Array[0, 12].Select(string.Concat), Mutated, Mutated, Gen.String[0, 20]);

    private static readonly Value Record = Value.From(new { a = new[] { new { b = 1 } }, b = (int?)null });

    [Test]
    public void Any_text_gives_a_value_or_a_clear_mistake() => Check(6_000);

    [Test]
    [Explicit("Takes half a minute.")]
    public void A_million_texts_give_a_value_or_a_clear_mistake() => Check(1_000_000);

    [Test]
    public void Any_rule_file_gives_values_or_clear_mistakes()
    {
        var shop = File.ReadAllText(Checkout.PathOf("examples", "shop", "pricing.rules")).Replace("\"postage.csv\"", "\n| weight <= \\ country | DE |\n| 2 | 4.90 |");
        RuleSet.Parse(shop).Names.ShouldContain("total");
        var order = Value.From(new { lines = new[] { new { price = 4.99m, qty = 10 } }, country = "DE", ordered = "2026-12-19", coupon = "WINTER" });
        var edits = Gen.Select(Gen.Int[0, shop.Length], Gen.Int[0, 3], Gen.OneOf(Piece, Gen.OneOf("\n", "\n ", "input ", "net", "total", "iferror(", "solve(", "|", " to ", " is "))).Array[1, 2];
        var files = Gen.OneOf(edits.Select(all => all.Aggregate(shop, (text, edit) => Splice(text, edit.Item1 % text.Length, edit.Item2, edit.Item3))), Text.Select(text => $"x = 3\nr = {text}"));
        files.Check(2_000, text =>
        {
            if (!RuleSet.TryParse(text, out var rules, out var mistakes, new CalculatorOptions { MaxWork = 30_000_000, MaxNumberDigits = 2_000 }))
                mistakes.ShouldAllBe(mistake => mistake.Line >= 1 && mistake.Column >= 1 && !mistake.Message.Any(char.IsControl));
            else
                Kinds.Outcome(() => rules.Explain(rules.Names[^1], order).Value).ShouldBe(Kinds.Outcome(() => rules.Evaluate(rules.Names[^1], order)));
        });
    }

    private static string Splice(string text, int at, int removed, string inserted) => text[..at] + inserted + text[Math.Min(text.Length, at + removed)..];

    private static void Check(int cases) => Gen.Select(Text, Gen.Int[0, 3]).Check(cases, given =>
    {
        var text = given.Item1;
        var options = new CalculatorOptions { DecimalComma = given.Item2 == 0, Strict = given.Item2 == 1, MaxWork = 30_000_000, MaxNumberDigits = 2_000 };
        var calculator = new ExtensibleCalculator(options);
        calculator.Restore(new([], null, [], [new("l", Value.From([1, 2])), new("r", Record)], []));
        Array.ForEach(["x = 3", "f(n) = n + x", "7"], line => calculator.Evaluate(line));
        var before = calculator.GetState();

        if (calculator.TryEvaluate(text, out var result, out var error))
        {
            calculator.History.Count.ShouldBe(4);
            Value.Deserialize(result.Serialize()).Serialize().ShouldBe(result.Serialize());
            if (result.Kind == ValueKind.Number)
                calculator.Evaluate(result.ToString()).Kind.ShouldBe(ValueKind.Number);
        }
        else
        {
            ShouldBeClear(error, text);
            var after = calculator.GetState();
            after.History.Concat<object>(after.Variables).Concat(after.Definitions).ShouldBe(before.History.Concat<object>(before.Variables).Concat(before.Definitions));
            after.Last.ShouldBe(7);
        }

        if (!Formula.TryParse(text, ["x"], out _, out error, options))
            ShouldBeClear(error, text);
        if (!Number.TryParse(text, out _, out error))
            ShouldBeClear(error, text);
    });

    private static void ShouldBeClear(CalculatorException error, string text)
    {
        // No operation here is a user's, so this kind could only be hiding a bug.
        error.Kind.ShouldNotBe(ErrorKind.OperationFailed, error.InnerException?.ToString());
        error.Message.Length.ShouldBeInRange(20, 700);
        error.Message.Any(char.IsControl).ShouldBeFalse();
        if (error.Column is { } column)
            (column >= 1 && error.Length >= 0 && column - 1 + error.Length <= text.Length).ShouldBeTrue();
    }
}
