using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CsCheck;

namespace Calculator.Specs;

/// <summary>All that can be asked of a rule file ends, and agrees with plain evaluation.</summary>
public sealed partial class RuleFileLaws
{
    // Only so that a hang fails the test, and does not stop the run.
    private static readonly TimeSpan Forever = TimeSpan.FromMinutes(3);

    [Test]
    public void The_working_and_coverage_give_what_evaluation_gives() => ForRandomRules(300, (text, rules, random) =>
    {
        var inputs = RandomRules.Case(random);
        var coverage = new Coverage(rules);
        var working = rules.Explain("total", inputs);
        var used = WithAllUsed(working).ToList();

        coverage.Evaluate("total", inputs).ShouldBe(rules.Evaluate("total", inputs), text);
        foreach (var rule in used)
            rule.Value.ShouldBe(rules.Evaluate(rule.Name, inputs), text);
        foreach (var name in rules.Names)
        {
            var isUntried = coverage.Untried.Any(phrase => phrase.StartsWith($"the rule {name} ", StringComparison.Ordinal));
            isUntried.ShouldBe(!used.Exists(rule => rule.Name == name), text);
        }

        // A loop shows as its list, and so hides the branches in it.
        var hasUntriedBranch = coverage.Untried.Any(phrase => phrase.StartsWith("in total, the branch", StringComparison.Ordinal));
        if (!working.Formula.Contains(" for "))
            hasUntriedBranch.ShouldBe(working.WithValues.Contains('…'), text);
    });

    [Test]
    public void Rules_that_always_run_have_no_warning() => ForRandomRules(1_000, (text, _, random) =>
    {
        var told = RuleSet.Parse(text + RandomRules.WhatInputsAre + RandomRules.WithMixedKinds(random));
        for (var tries = 0; tries < 5; tries++)
            told.Evaluate(RandomRules.Case(random));

        told.Warnings.ShouldBeEmpty(text);
    });

    [Test]
    public void A_word_that_is_sure_to_be_added_up_gets_a_warning() => ForRandomRules(200, (text, _, _) =>
        RuleSet.Parse($"{text}sum_up = total + card\ncard = table\n| c | card |\n| DE | 1 |\n| otherwise | ask |")
            .Warnings.ShouldHaveSingleItem(text).Message.ShouldContain("\"ask\" is text"));

    [Test]
    public void Each_figure_on_the_page_is_the_value_that_was_used()
    {
        var checkedSteps = 0;
        ForRandomRules(600, (text, rules, random) =>
        {
            var inputs = RandomRules.Case(random);
            var page = new HtmlParser().ParseDocument(rules.Explain("total", inputs).ToHtml());
            foreach (var rule in page.QuerySelectorAll("details"))
            {
                var value = ValueOf(NameIn(rule));
                TableCell.Read(rule.QuerySelector(".amount")!.TextContent).ShouldBe(value, text);
                foreach (var (label, formula) in WholeStepsIn(rule))
                {
                    var expected = label == "Which is" ? value : label == "True";
                    ValueOf(formula).ShouldBe(expected, $"{label} {formula}\n{text}");
                    checkedSteps++;
                }
            }

            Value ValueOf(string formula) => RuleSet.Parse($"{text}shown = {formula}").Evaluate("shown", inputs);
        });
        checkedSteps.ShouldBeGreaterThan(300);
    }

    [Test]
    public void A_slip_would_give_what_the_search_says()
    {
        var checkedSlips = 0;
        ForRandomRules(12, (text, rules, random) =>
        {
            var inputs = RandomRules.Case(random);
            var total = rules.Evaluate("total", inputs);
            var report = rules.FindSlips([new Example("total", inputs, verdict => verdict == new Verdict(total, null))]);
            foreach (var suggestion in report.Suggestions)
            {
                foreach (var slip in suggestion.Slips)
                {
                    slip.Gives.Value.ShouldBe(rules.Evaluate("total", suggestion.Inputs), text);
                    if (WithSlip(text, slip.Finding) is not { } slipped)
                        continue;
                    var wouldGive = slip.WouldGive.Refusal is { } refusal ? "!" + refusal.Kind.Spelled() : slip.WouldGive.Value.ToString();
                    Kinds.Outcome(() => slipped.Evaluate("total", suggestion.Inputs)).ShouldBe(wouldGive, $"{slip.Finding}\n{text}");
                    slipped.Evaluate("total", inputs).ShouldBe(total, $"{slip.Finding}\n{text}");
                    checkedSlips++;
                }
            }
        });
        checkedSlips.ShouldBeGreaterThan(100);
    }

    // Many sets share each file, since the command takes longer to start than to run.
    [Test]
    public void A_comparison_lists_just_the_totals_that_differ()
    {
        var random = new Random(2026);
        var cases = Enumerable.Range(0, 10).Select(_ => RandomRules.Case(random)).ToList();
        var totals = Enumerable.Range(0, 40).Select(set => $"total{set}").ToList();
        using var folder = new Shell();
        var now = Save("new.rules");
        var before = Save("old.rules");
        folder.Write("cases.json", JsonSerializer.SerializeToUtf8Bytes(cases));

        folder.Run($"calculator --rules new.rules --against old.rules --input cases.json {string.Join(' ', totals)}");

        var changes =
            from inputs in cases
            from total in totals
            let values = (Now: now.Evaluate(total, inputs), Before: before.Evaluate(total, inputs))
            where values.Now != values.Before
            select $"  {total} = {values.Now}, was {values.Before}";
        var listed = folder.Latest.Output.Split('\n').Where(line => line.StartsWith("  total", StringComparison.Ordinal));
        listed.ShouldBe(changes, ignoreOrder: true);
        listed.Count().ShouldBeGreaterThan(300);

        RuleSet Save(string name)
        {
            var text = RandomRules.Inputs + string.Concat(totals.Select((_, set) => new RandomRules(random, $"{set}").Write()));
            folder.Write(name, Encoding.UTF8.GetBytes(text));
            return RuleSet.Parse(text);
        }
    }

    private static void ForRandomRules(int count, Action<string, RuleSet, Random> law) => Should.CompleteIn(
        () => Gen.Int.Check(count, seed =>
        {
            var random = new Random(seed);
            var text = RandomRules.Inputs + new RandomRules(random).Write();
            law(text, RuleSet.Parse(text), random);
        }),
        Forever);

    private static IEnumerable<Working> WithAllUsed(Working working) => working.Uses.SelectMany(WithAllUsed).Prepend(working);

    /// <summary>With its arguments, if it is a call.</summary>
    private static string NameIn(IElement rule)
    {
        var label = rule.QuerySelector(".label")!;
        return string.Concat(label.ChildNodes.Where(node => node is not IElement { ClassName: "why" }).Select(node => node.TextContent));
    }

    /// <summary>The steps that have values, and leave nothing out. A loop's item has no one value.</summary>
    private static IEnumerable<(string Label, string Formula)> WholeStepsIn(IElement rule) =>
        from step in rule.QuerySelector(".how")!.QuerySelectorAll(".step")
        let label = step.Children[0].TextContent
        let formula = step.Children[1].TextContent
        where label is "Which is" or "True" or "Not true"
        where !formula.Contains('…') && !TestOfItem().IsMatch(formula)
        select (label, formula);

    /// <summary>The rules with the change that a finding describes. Null unless its words fit just one place in its line.</summary>
    private static RuleSet? WithSlip(string text, Finding slip)
    {
        var change = Change().Match(slip.Message);
        var lines = text.Split('\n');
        if (lines[slip.Line - 1].Split(change.Groups["was"].Value) is not [var start, var end])
            return null;
        lines[slip.Line - 1] = start + change.Groups["would"].Value + end;
        return RuleSet.Parse(string.Join('\n', lines));
    }

    [GeneratedRegex("""^No example would notice if "(?<was>.+)" were "(?<would>.+)"\.$""")]
    private static partial Regex Change();

    [GeneratedRegex(@"^x\b")]
    private static partial Regex TestOfItem();
}
