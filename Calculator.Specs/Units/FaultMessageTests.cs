using System.Text.Json;

namespace Calculator.Specs;

/// <summary>A message says where in the data the fault is, and speaks of numbers only where there is one.</summary>
public sealed class FaultMessageTests
{
    private static readonly Value Lines =
        Value.From(JsonElement.Parse("""[{"price": 4, "qty": 2, "disc": 1}, {"price": 3, "qty": 0, "disc": null}, {"price": 5}]"""));

    [TestCase("sum(line.price / line.qty for line in lines)", "This is at item 2 of lines.")]
    [TestCase("sum(lines.qty)", "This is at item 3.")]
    [TestCase("1 / (a - b) for a in {1, 2} for b in {2}", "item 2 of {1, 2}, item 1 of {2}")]
    [TestCase("sum(lines.disc ?? 0)", "\"disc\" is null in item 2")]
    [TestCase("sum(lines.disc ?? 0)", "(item.disc ?? 0 for item in …)")]
    [TestCase("'DE' < 'FR'", "There is no order between the text \"DE\" and the text \"FR\"")]
    [TestCase("true == 'ja'", "the truth value true and the text \"ja\"")]
    [TestCase("'A' + 'B'", "Join texts with concat(a, b)")]
    [TestCase("count(index(lines, 1))", "count is given one record")]
    public void The_message_names_the_cause(string formula, string words) => MessageOf(formula).ShouldContain(words);

    [Test]
    public void A_shopper_is_told_of_no_option() => MessageOf("'1,5' * 2")
        .ShouldBe("\"1,5\" can be read in two ways. Write 1.5 if the comma starts the decimals, or 15 if it does not.");

    private static string MessageOf(string formula) => Should.Throw<CalculatorException>(() => Formula.Parse(formula, "lines").Evaluate(Lines)).Message;
}
