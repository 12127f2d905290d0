using System.Text.Json;

namespace Calculator.Specs;

/// <summary>The small public pieces that spare a host from copying the calculator's own logic.</summary>
public sealed class HostHelperTests
{
    [TestCase("qty ≥ 1 000 and [a#b].c", "Name qty|Sign ≥|Number 1 000|Sign and|Name [a#b]|Field .c")]
    [TestCase("f(1,234； “a;b”) # it's", "Name f|Open (|Number 1|Separator ,|Number 234|Separator ；|Text “a;b”|Close )|Comment # it's")]
    [TestCase("1e999999999 $ 1.2.3", "Number 1e999999999|Unknown $|Number 1.2.3")]
    [TestCase("1'00 # x", "Number 1|Unknown '|Number 00|Comment # x")]
    [TestCase("\"open\n2", "Text \"open|Number 2")]
    public void The_scanner_finds_the_tokens_of_any_text(string text, string tokens) =>
        FormulaScanner.Scan(text).Select(token => $"{token.Kind} {text[token.Start..token.End]}").ShouldBe(tokens.Split('|'));

    [TestCase("×", "*", false)]
    [TestCase("“a”", "\"a\"", false)]
    [TestCase("\"", "\"", true)]
    [TestCase("[a b", "[a b", true)]
    public void A_token_has_its_plain_spelling(string text, string spelling, bool isUnclosed)
    {
        var token = FormulaScanner.Scan(text).Single();
        token.Spelling.ToString().ShouldBe(spelling);
        token.IsUnclosed.ShouldBe(isUnclosed);
    }

    [TestCase("x = null", true, false)]
    [TestCase("f(a, b) = a", true, false)]
    [TestCase("null", false, false)]
    [TestCase("sqrt(4) = 2 ? null : 1", false, false)]
    [TestCase("1 < 2", false, false)]
    [TestCase("1 + 2", false, true)]
    [TestCase("{1, 2}", false, true)]
    public void An_entry_says_what_it_did_also_after_being_saved(string formula, bool isDefinition, bool setsLast)
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate(formula);
        var json = JsonSerializer.Serialize(calculator.History[0]);

        var entry = JsonSerializer.Deserialize<HistoryEntry>(json)!;

        (entry.IsDefinition, entry.SetsLast).ShouldBe((isDefinition, setsLast));
        json.ShouldNotContain(nameof(entry.IsDefinition));
        json.ShouldNotContain(nameof(entry.SetsLast));
    }

    [TestCase("12", 0)]
    [TestCase("1/8", 3)]
    [TestCase("1e-30", 30)]
    [TestCase("1/3", null)]
    [TestCase("sqrt(2)", null)]
    public void A_number_counts_its_decimals(string formula, int? decimals) =>
        Formula.Parse(formula).Evaluate().AsNumber().CountDecimals().ShouldBe(decimals);

    [Test]
    public void A_name_is_suggested_or_the_names_are_listed()
    {
        Spelling.SuggestOrList("prise", ["price", "qty"], "It has").ShouldBe("Did you mean \"price\"?");
        Spelling.SuggestOrList("weather", ["price", "qty"], "It has").ShouldBe("It has: price, qty.");
        Spelling.SuggestOrList("weather", [], "It has").ShouldBe("It has: none.");
        Spelling.SuggestOrList("weather", [.. Enumerable.Range(1, 25).Select(n => $"r{n}")], "It has").ShouldEndWith("r20, … 5 more.");
    }
}
