namespace Calculator.Specs;

/// <summary>No feature file can pass without checking anything.</summary>
public sealed class FeatureFileTests
{
    // A scenario that runs reports its own problems. This finds those of text that never became a test.
    [Test]
    [Category("features")]
    public void Every_scenario_that_is_written_can_run()
    {
        var problems = FeatureFile.All.SelectMany(file => Proofreader.Problems(file).Except(file.Scenarios
            .Where(each => !each.Scenario.Examples.Any() || each.Scenario.Examples.Any(examples => examples.TableBody?.Any() == true))
            .SelectMany(each => Proofreader.Problems(file, each.Scenario, each.Backgrounds)))).ToList();
        if (problems.Count > 0)
            throw new ExampleFailedException(string.Join('\n', problems));
    }

    [TestCase("Scenario: A ⏎ given a calculator ⏎ when I enter \"1 + 1\" ⏎ then the result is 3", "x.feature:3: This line would be skipped: given a calculator")]
    [TestCase("Scenario: A ⏎ Gvien a calculater ⏎ Then the history is empty", "x.feature:3: This line would be skipped")]
    [TestCase("Scenario: A ⏎ a calculator ⏎ Then the history is empty", "x.feature:3: This line would be skipped")]
    [TestCase("Background: ⏎ Given: a calculator ⏎ Scenario: A ⏎ Then the history is empty", "x.feature:3: This line would be skipped")]
    [TestCase("scenario: A ⏎ Then the result is 3 ⏎ Scenario: B ⏎ Then the result is 3", "x.feature:2: This line would be skipped: scenario: A")]
    [TestCase("Senario: A ⏎ Then the result is 3 ⏎ Scenario: B ⏎ Then the result is 3", "x.feature:3: This line would be skipped")]
    [TestCase("Scenario: A ⏎ Given a calculator ⏎ When I enter \"1 + 1\"", "x.feature:2: \"A\" has no Then step")]
    [TestCase("Scenario Outline: A ⏎ Then the result is 1 ⏎ Examples: ⏎ | a |", "x.feature:2: \"A\" has no rows")]
    [TestCase("Scenario: A ⏎ Then the result should be 6", "x.feature:3: This phrase is not known: Then the result should be 6\nThe nearest one is: Then the result is 66")]
    [TestCase("Scenario: A ⏎ Given a calculator ⏎ And I enter \"1\" ⏎ Then the result is 1", "x.feature:4: This phrase is not known: Given I enter")]
    [TestCase("Only words", "x.feature:1: This file has no scenario")]
    public void What_would_check_nothing_is_found(string lines, string start) =>
        Proofreader.Problems(new FeatureFile(Checkout.PathOf("x.feature"), "Feature: X\n" + lines.Replace(" ⏎ ", "\n"))).First().ShouldStartWith(start, Case.Sensitive);

    // A stakeholder's new file need not be listed, but a link must lead somewhere.
    [Test]
    public void The_contents_link_to_files_that_exist() => File.ReadAllText(Checkout.PathOf("features", "README.md")).Split("](").Skip(1)
        .Select(link => link.Split(')', '#')[0]).Where(link => !Path.Exists(Checkout.PathOf("features", link))).ShouldBeEmpty();

    [Test]
    public void A_wrong_value_says_what_was_expected_and_what_came() =>
        Should.Throw<ShouldAssertException>(() => Expect.Number(5, "€6.00")).Message.ShouldBe("Expected: €6.00\nBut got:  5");
}
