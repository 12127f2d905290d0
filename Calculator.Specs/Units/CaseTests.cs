using System.Globalization;

namespace Calculator.Specs;

public sealed class CaseTests
{
    private static readonly string[] Cultures = ["en-US", "de-DE", "tr-TR"];

    private static IEnumerable<TestCaseData> Rows(string name) =>
        CaseFile.Rows(name).Select((row, i) => new TestCaseData(row[0], row[1]).SetArgDisplayNames($"{name} {i + 1}"));

    [TestCaseSource(nameof(Rows), ["arithmetic"])]
    [TestCaseSource(nameof(Rows), ["language"])]
    [TestCaseSource(nameof(Rows), ["functions"])]
    [TestCaseSource(nameof(Rows), ["language-edges"])]
    [TestCaseSource(nameof(Rows), ["number-edges"])]
    [TestCaseSource(nameof(Rows), ["tiny-and-doubtful"])]
    [TestCaseSource(nameof(Rows), ["misreadings"])]
    [TestCaseSource(nameof(Rows), ["everyday"])]
    [TestCaseSource(nameof(Rows), ["business"])]
    [TestCaseSource(nameof(Rows), ["real-data"])]
    [TestCaseSource(nameof(Rows), ["invoices"])]
    public void A_row_holds_in_every_culture(string lines, string expected)
    {
        // NUnit puts the culture back after each test. Reaching a limit is slow, so those rows get one.
        foreach (var culture in expected == "!limit" ? Cultures[^1..] : Cultures)
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
            expected.Split(" or ").ShouldContain(CaseFile.Outcome(lines, new()), $"{lines} in {culture}");
        }
    }

    [TestCaseSource(nameof(Rows), ["decimal-comma"])]
    public void A_row_holds_with_a_decimal_comma(string lines, string expected) => CaseFile.Outcome(lines, new() { DecimalComma = true }).ShouldBe(expected, lines);

    [TestCaseSource(nameof(Rows), ["strict"])]
    public void A_row_holds_when_strict(string lines, string expected) => CaseFile.Outcome(lines, new() { Strict = true }).ShouldBe(expected, lines);

    [Test]
    public void Random_nested_formulas_agree_with_mpmath([Values(20, 60)] int digits)
    {
        var rows = CaseFile.Rows("reference").Where(row => row[0] == $"{digits}").ToList();
        rows.ShouldNotBeEmpty();
        rows.Where(row => CaseFile.Outcome(row[1], new() { Digits = digits }) != row[2]).Select(row => row[1]).ShouldBeEmpty();
    }

    [TestCaseSource(nameof(Rows), ["last-of-10000-digits"])]
    public void The_ten_thousandth_digit_is_right(string formula, string ending) => CaseFile.Outcome(formula, new() { Digits = 10_000 }).ShouldEndWith(ending);
}
