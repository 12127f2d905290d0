using System.Text.Json;
using Calculator.Checking;

namespace Calculator.Specs;

/// <summary>A feature file is checked whole, or its flaws are told. In the cases, ⏎ ends a line, and the first line is line 2.</summary>
public sealed class ProofreadingTests
{
    private const string Rules = "Given the rules in \"r.rules\" ⏎ ";
    private const string Holds = Rules + "Then the rule one gives 1";
    private const string Outline = "Scenario Outline: S ⏎ " + Rules + "And the input x is <x> ⏎ Then the rule same gives <same> ⏎ ";

    [TestCase("Scenario: S ⏎ " + Rules + "Then the rules give: ⏎ | x | one | same ⏎ | 1 | 1 | 9", 5, "last bar")]
    [TestCase("Scenario: S ⏎ " + Rules + @"Then the rules give: ⏎ | x | one | ⏎ | 1 | 1 | 9", 6, "last bar")]
    [TestCase("Scenario: S ⏎ " + Rules + "Then the rules give: ⏎ | x | one | ⏎ | 1 | 1", 6, "more or fewer cells")]
    [TestCase(Outline + "Examples: ⏎ | x | same | one ⏎ | 1 | 1 | 9", 7, "last bar")]
    [TestCase(Outline + "Examples: ⏎ | x | same | ⏎ | 1 | 1 | ⏎ Examples: ⏎ | 2 | 9 |", 10, "no headings")]
    [TestCase(Outline + "Examples: ⏎ | DE | FR | ⏎ | 1 | 1 |", 4, "<x> is no heading")]
    [TestCase(Outline + "Examples: ⏎ | x | same | ⏎ | 1 | 1 | ⏎ Examples:", 9, "no table")]
    [TestCase(Outline + "Examples: ⏎ | x | same |", 7, "no rows")]
    [TestCase(Outline + "Examples: ⏎ | x | same | same | ⏎ | 1 | 1 | 9 |", 7, "two columns called \"same\"")]
    [TestCase(Outline + "Examples: ⏎ | X | same | ⏎ | 1 | 1 |", 4, "Did you mean \"X\"?")]
    [TestCase(Outline + "Examples: ⏎ | amount | same | ⏎ | 1 | 1 |", 4, "They are: amount, same.")]
    [TestCase(Outline + "Example: ⏎ | x | same | ⏎ | 1 | 1 |", 2, "has no Examples")]
    [TestCase("Scenario Outline: S ⏎ " + Rules + "Then the rules give: ⏎ | x | one | ⏎ | <nett> | 1 | ⏎ Examples: ⏎ | net | ⏎ | 1 |", 6, "<nett>")]
    [TestCase("Background: ⏎ Given the input x is <x> ⏎ " + Outline + "Examples: ⏎ | x | same | ⏎ | 1 | 1 |", 3, "stands in a background")]
    [TestCase(Outline + "Examples: ⏎ And the rule one gives 9 ⏎ | x | same | ⏎ | 1 | 1 |", 7, "would be skipped")]
    [TestCase(Outline + "Examples: ⏎ 1 | 9 | ⏎ | x | same | ⏎ | 1 | 1 |", 7, "starts with a bar")]
    [TestCase("Background: ⏎ Gvien the input x is 2 ⏎ Scenario: S ⏎ " + Holds, 3, "would be skipped")]
    [TestCase("Scenario: S ⏎ the input x is 2 ⏎ " + Holds, 3, "would be skipped")]
    [TestCase("Scenario: S ⏎ Given\u00A0the input x is 2 ⏎ " + Holds, 3, "would be skipped")]
    [TestCase("Scenario: S ⏎ Some prose. ⏎ ⏎ # note ⏎ Given: the input x is {1, 2, 3, 4, 5} ⏎ " + Holds, 6, "would be skipped")]
    [TestCase("Rule: R ⏎ Then the rule one gives 9 ⏎ Scenario: S ⏎ " + Holds, 3, "would be skipped")]
    [TestCase("Rule: R ⏎ Senario: T ⏎ Given a gold customer ⏎ Scenario: S ⏎ " + Holds, 3, "A heading is written")]
    [TestCase("Scenario Outline: S ⏎ Given the input x is \"<land>\" ⏎ " + Holds + " ⏎ Examples: ⏎ | x | ⏎ | 1 |", 3, "<land> is no heading")]
    [TestCase("Scenario Outline: S ⏎ Given the input x.country is <land> ⏎ " + Holds + " ⏎ Examples: ⏎ | country | ⏎ | 1 |", 3, "start the heading")]
    [TestCase("Scenario Outline: S ⏎ " + Rules + "Then the rules give: ⏎ | x | one | ⏎ | <land> | 1 | ⏎ Examples: ⏎ | x | ⏎ | 1 |", 6, "<land> is no heading")]
    public void A_mistake_has_its_line_and_nothing_passes(string lines, int line, string words)
    {
        var report = Check(lines);
        report.Mistakes.ShouldContain(mistake => mistake.Line == line && mistake.Message.Contains(words), report.ToString());
        report.Passed.ShouldBe(0);
    }

    [TestCase("Scenario: Over 5 ⏎ " + Holds + " ⏎ Rule: R ⏎ Scenario: over > 5 ⏎ " + Holds, "but for signs or capitals")]
    [TestCase("@ignore ⏎ " + Outline + "Examples: ⏎ Scenario: T ⏎ " + Holds, "no table")]
    [TestCase("Scenario: ⏎ " + Holds, "no title")]
    [TestCase("Scenario: S ⏎ given a gold customer ⏎ " + Holds, "would be skipped")]
    [TestCase(Outline + "Examples: ⏎ | x | same | one | ⏎ | 1 | 1 | 9 |", "No step uses the column \"one\"")]
    [TestCase(Outline + "Examples: ⏎ | x | same | ⏎ | 1 | 1 | ⏎ Examples: ⏎ | same | x | ⏎ | 1 | 1 |", "headings differ")]
    [TestCase(Outline + "Examples: ⏎ | x | same | ⏎ | 1 | 1 | ⏎ Examples: ⏎ | x | same |", "no rows")]
    [TestCase(Outline + "And the input x is \"<b>Sale</b>\" ⏎ And the rule one gives 1 ⏎ Examples: ⏎ | x | same | # why | ⏎ | 1 | 1 | a |", "<b> is no heading")]
    [TestCase(Outline + "And the input x is \"<none>\" ⏎ And the rule one gives 1 ⏎ Examples: ⏎ | x | same | ⏎ | 1 | 1 |", "<none> is no heading")]
    [TestCase("Scenario: S ⏎ " + Holds + " ⏎ And the input x is: ⏎ | a | ⏎ | 1 |", "no check uses it")]
    [TestCase("Scenario: S ⏎ " + Holds + " ⏎ And the input x is 2 ⏎ And the tables have no gaps", "no check uses it")]
    [TestCase("Scenario: S ⏎ Given the input x is 2 ⏎ And the input X is 3 ⏎ " + Holds, "no check uses it")]
    [TestCase("Scenario: S ⏎ " + Rules + "And the input x is 2 ⏎ Then the rules give: ⏎ | x | one | ⏎ | 1 | 1 |", "no check uses it")]
    [TestCase("Scenario: S ⏎ " + Rules + "Then the rules give: ⏎ | x | one | ⏎ | „DE“ | 1 | ⏎ | „FR“ | 1 |", "are curly")]
    [TestCase(Outline + "Examples: ⏎ | x | same | ⏎ | ‘a’ | \"‘a’\" |", "are curly")]
    [TestCase("Scenario: S ⏎ " + Holds + " ⏎ Scenario: T ⏎ Given the rules in “r.rules”", "are curly")]
    [TestCase("Scenario: S ⏎ Given the input x is “DE\" ⏎ " + Holds, "are curly")]
    [TestCase("Scenario: S ⏎ Given the input x is \"DE” ⏎ " + Holds, "are curly")]
    [TestCase("Scenario: S ⏎ Given the input x is “O’Brien” ⏎ " + Holds, "are curly")]
    [TestCase("Scenario: S ⏎ Given the input x is \"B\". ⏎ " + Holds, "one text")]
    [TestCase("Scenario: S ⏎ Given the input x is B # senior ⏎ " + Holds, "one text")]
    [TestCase("Scenario: S ⏎ Given the input x is B and night is yes ⏎ " + Holds, "one text")]
    public void What_may_be_meant_passes_with_a_warning(string lines, string words)
    {
        var report = Check(lines);
        report.Passed.ShouldBeGreaterThan(0, report.ToString());
        JsonElement.Parse(report.ToJson()).GetProperty("warnings").EnumerateArray().ShouldHaveSingleItem().GetProperty("message").GetString()!.ShouldContain(words);
    }

    [TestCase("Scenario: S ⏎ " + Rules + "Then the rules give: ⏎ | x | one | # heading ⏎ | 1 | 1 | # from a bill")]
    [TestCase("| a | table in | prose | ⏎ Rule: R ⏎ When the input x is large, there is a discount ⏎ Scenario: S ⏎ When the input x is 1. ⏎ " + Holds)]
    [TestCase("Given a customer ⏎ When they order ⏎ Then they pay ⏎ Scenario: S ⏎ " + Holds)]
    [TestCase("Background: ⏎ " + Holds + " ⏎ Scenario: Only the background")]
    [TestCase("Scenario Outline: S ⏎ " + Rules + "And the input x is < x > ⏎ Then the rule same gives 7 ⏎ Examples: ⏎ | x | # why | ⏎ | 7 | a |")]
    [TestCase(Outline + "And the rule size gives 6 ⏎ Examples: ⏎ | x | same | ⏎ | <same> | \"<same>\" |")]
    [TestCase("Scenario Outline: S ⏎ Given the rules: ⏎ ``` ⏎ y = 1 < <x> and 3 > 2 and 1 < pi or 2 > 1 ⏎ ``` ⏎ Then the rule y gives true ⏎ Examples: ⏎ | x | ⏎ | 2 |")]
    [TestCase("Background: ⏎ Given the input x is 1 ⏎ Scenario: S ⏎ Given the input x is 2 ⏎ " + Holds + " ⏎ And the input x is 3 ⏎ And the rule same gives 3")]
    [TestCase("Scenario: S ⏎ Given the input x.a is 1 ⏎ And the input x.b is 2 ⏎ " + Rules + "Then the rules give: ⏎ | x.c | one | ⏎ | 1 | 1 |")]
    [TestCase("Scenario: S ⏎ Given the input x is \"the “best”\" ⏎ " + Rules + "Then the rules give: ⏎ | one | # why | ⏎ | 1 | “said so” |")]
    [TestCase("Scenario Outline: S ⏎ Given the input x is \"<x>\" ⏎ " + Holds + " ⏎ Examples: ⏎ | x | ⏎ | “Hi” |")]
    [TestCase("Scenario: S ⏎ Given the input x is \"Flat # 5 and all is well\" ⏎ " + Holds)]
    public void A_sound_file_passes_without_a_word(string lines)
    {
        var report = Check(lines);
        report.Passed.ShouldBe(1, report.ToString());
        report.ToJson().ShouldNotContain("warnings");
    }

    [TestCase("\"<none>\"")]
    [TestCase("<none>")]
    [TestCase("\"<none> <x> <none>\"")]
    public void Text_in_angle_brackets_still_passes_beside_a_column_of_notes(string value)
    {
        var report = Check($"Scenario Outline: S ⏎ Given the input x is {value} ⏎ {Rules}Then the rule same gives {value} ⏎ Examples: ⏎ | remark | ⏎ | a |");
        report.Passed.ShouldBe(1, report.ToString());
        report.ToString().ShouldContain("<none> is no heading");
        report.ToString().ShouldContain("No step uses the column \"remark\"");
    }

    [TestCase("en-GB", "1,234", "1234")]
    [TestCase("en-ZA", "1,234", "1.234")]
    [TestCase("de-DE", "1.234", "1234")]
    [TestCase("de-CH", "1.234", "1.234")]
    [TestCase("fr-CH", "1,234", "1.234")]
    [TestCase("es-PE", "1,234", "1234")]
    [TestCase("es-AR", "1,234", "1.234")]
    [TestCase("en-US", "03/04/2026", "2026-03-04")]
    [TestCase("es-PR", "03/04/2026", "2026-03-04")]
    [TestCase("en-IN", "03/04/2026", "2026-04-03")]
    [TestCase("fr", "03/04/2026", "2026-04-03")]
    [TestCase("en", "03/04/2026", null)]
    [TestCase("en-CA", "03/04/2026", null)]
    public void A_cell_is_read_as_its_region_writes(string language, string cell, string? meaning)
    {
        var words = new Gherkin.GherkinDialectProvider().GetDialect(language[..2], location: null);
        var (given, then) = (words.GivenStepKeywords[^1], words.ThenStepKeywords[^1]);
        var kind = cell.Contains('/') ? "date" : "number";
        var report = CheckText($"""
            # language: {language}
            {words.FeatureKeywords[0]}: F
            {words.ScenarioKeywords[0]}: S
            {given}the rules:
            ```
            input x
            x is a {kind}
            shown = concat("=", x)
            ```
            {given}the input x is {cell}
            {then}the rule shown gives ={meaning}
            """);
        report.Mistakes.ShouldBeEmpty();
        report.Failed.Select(failure => failure.Message.Contains("must be a date")).ShouldBe(meaning is null ? [true] : [], report.ToString());
    }

    [TestCase("# padding padding padding padding padding padding padding padding\n", 90_000, "5,000,000 characters")]
    [TestCase("#\n", 100_002, "100,000 lines")]
    [TestCase("|", 500_001, "500,000 cells")]
    public void A_vast_file_is_refused(string piece, int times, string limit) =>
        CheckText(string.Concat(Enumerable.Repeat(piece, times))).Mistakes.ShouldHaveSingleItem().Message.ShouldContain(limit);

    [Test]
    public void An_outline_that_stands_for_a_vast_file_is_refused()
    {
        var steps = string.Concat(Enumerable.Repeat("And the input x is <x> ⏎ ", 1_000));
        var rows = string.Concat(Enumerable.Repeat(" ⏎ | 1 | 1 |", 1_000));
        Check($"{Outline}{steps}Examples: ⏎ | x | same |{rows}").Mistakes.ShouldHaveSingleItem().Message.ShouldContain("too large");
    }

    [TestCase("\"DE\" and y is 2", 0)]
    [TestCase("\"DE\" # at home", 0)]
    [TestCase("\"A\" and \"B\"", 1)]
    public void Words_after_a_quoted_value_do_not_become_part_of_it_unseen(string value, int passed) =>
        Check($"Scenario: S ⏎ Given the input x is {value} ⏎ {Holds}").Passed.ShouldBe(passed);

    [Test]
    public void A_step_with_a_blank_from_a_word_processor_says_so() =>
        Check($"Scenario: S ⏎ Given the input x is\u00A02 ⏎ {Holds}").ToString().ShouldContain("no-break space");

    [TestCase(99, 1)]
    [TestCase(30_000, 0)]
    public void A_heading_may_be_only_so_deep(int fields, int passed)
    {
        var report = Check($"Scenario: S ⏎ {Rules}Then the rules give: ⏎ | x{string.Concat(Enumerable.Repeat(".a", fields))} | one | ⏎ | 1 | 1 |");
        report.Passed.ShouldBe(passed);
        report.Failed.ShouldAllBe(failure => failure.Message.Contains("limit of 100 fields"));
    }

    private static CheckReport Check(string lines) => CheckText("Feature: F\n" + lines.Replace('⏎', '\n'));

    private static CheckReport CheckText(string feature)
    {
        using var folder = new Shell();
        folder.Write("r.rules", "input x = 0\none = 1\nsame = x\nsize = len(x)"u8.ToArray());
        File.WriteAllText(folder.PathOf("f.feature"), feature);
        return CheckReport.Of([folder.PathOf("f.feature")]);
    }
}
