using System.Text;
using AngleSharp.Html.Parser;

namespace Calculator.Specs;

public sealed class PageTests
{
    private const string Nasty = "<img src=x onerror=alert(1)>";

    [Test]
    public void Names_comments_cells_and_inputs_stay_text()
    {
        var rules = RuleSet.Parse($"# {Nasty}\ninput k # {Nasty}\n\n# {Nasty}\n[{Nasty}] = table\n| k | [{Nasty}] | # {Nasty} |\n| - | ={{[{Nasty}]: k}} | {Nasty} |");
        var inputs = Value.From(new { K = Nasty });
        var page = new RulePage(Nasty);
        page.AddRules(rules, [new Finding(null, 7, $"{Nasty}\n{Nasty}")]);
        page.AddExample(Nasty, Nasty, rules.Explain([Nasty], inputs), inputs);

        foreach (var html in new[] { page.ToString(), rules.Explain(Nasty, inputs).ToHtml() })
        {
            var document = new HtmlParser().ParseDocument(html);
            document.QuerySelectorAll("img, script, link, [src], [onerror]").ShouldBeEmpty();
            document.Body!.TextContent.ShouldContain(Nasty);
        }
    }

    [TestCase("fee(v) = if(v > 5, 100%, 1)\nx = 7 * fee(9) + 3 * fee(1)", "7 * 100% + 3 * 1", "3 * 100%")]
    [TestCase("x = if(a <= 10, 0, # no overtime\n  a - 10)", "12 - 10", "no overtime")]
    [TestCase("x = a - 10 # overtime", "overtime", "#")]
    [TestCase("x = marginal(a, {0, 10}, {0.30, 0.25})", "2 0.25 0.50", "%")]
    [TestCase("rates = {0, 25%}\nx = marginal(a, {0, 10}, rates)", "2 25% 0.50", "30%")]
    [TestCase("x = sum(marginal(n, {0, 10}, {0, 5%}) for n in {a, 20})", "marginal", "Gives")]
    [TestCase("x = solve(x - marginal(x, {0, 10}, {0, 20%}) - a, 0, 100)", "marginal", "Gives")]
    public void A_page_says_only_what_holds(string rules, string said, string unsaid)
    {
        var html = RuleSet.Parse($"input a\n{rules}").Explain("x", Value.From(new { A = 12 })).ToHtml();
        var words = new HtmlParser().ParseDocument(html).QuerySelector(".how")!.TextContent;
        words.ShouldContain(said);
        words.ShouldNotContain(unsaid);
    }

    [Test]
    public void A_long_chain_of_choices_shows_the_one_that_decided()
    {
        var chain = string.Concat(Enumerable.Range(1, 250).Select(band => $"a < {band} ? {1000 + band} : "));
        var working = RuleSet.Parse($"input a\nx = {chain}0").Explain("x", Value.From(new { A = 199 }));
        var steps = new HtmlParser().ParseDocument(working.ToHtml()).QuerySelectorAll(".step").Select(step => step.TextContent);

        working.WithValues.ShouldContain("199 < 200 ? 1200");
        steps.ShouldContain("True 199 < 200");
        steps.ShouldContain("Left out 190 earlier choices");
    }

    [TestCase("x = rate * qty + fee(2)", "rate|qty|fee")]
    [TestCase("x = sum(rate for rate in {qty})\n  + [Unit Price]", "qty|[Unit Price]")]
    [TestCase("x(qty) = {rate: qty}", "")]
    [TestCase("x = table\n| unit_price >= \\ qty * rate | 1 |\n| 1 | 2 |", "unit_price|qty|rate")]
    [TestCase("x = table\n| QTY > | [qty] <= | x |\n| 1 | 2 | 3 |", "QTY|[qty]")]
    public void The_rule_book_links_the_names_that_mean_a_rule_or_an_input(string rule, string linked)
    {
        var page = new RulePage("Links");
        page.AddRules(RuleSet.Parse($"input qty, [Unit Price]\nrate = 5%\nfee(n) = n\n{rule}"), []);
        var links = new HtmlParser().ParseDocument(page.ToString()).QuerySelectorAll("a");
        string.Join('|', links.Select(link => link.TextContent)).ShouldBe(linked);
    }

    [Test]
    public void A_long_table_and_a_long_chain_give_a_page_of_sensible_size()
    {
        var card = Encoding.UTF8.GetBytes("k,r0\n" + string.Join('\n', Enumerable.Range(0, 100_000).Select(row => $"{row},1")));
        var chain = string.Concat(Enumerable.Range(1, 10_000).Select(i => $"r{i} = r{i - 1} + 1\n"));
        var rules = RuleSet.ParseWithFiles($"input k\nr0 = table \"card.csv\"\n{chain}", _ => new MemoryStream(card));
        var inputs = Value.From(new { K = 70_000 });
        var page = new RulePage("Large");
        page.AddRules(rules, []);
        page.AddWorkings(rules.Explain(["r10000"], inputs), inputs);
        page.AddWorkings(rules.Explain(["r0"], inputs), inputs);

        page.ToString().Length.ShouldBeLessThan(200_000);
        page.ToString().ShouldContain("<td>70000</td>");
    }

    [TestCase(12, 12, 0)]
    [TestCase(60, 50, 1)]
    public void Each_line_of_an_order_opens(int lines, int opened, int notes)
    {
        var working = RuleSet.Parse($"total = sum(amount(i) for i in sequence({lines}))\namount(qty) = qty * price(1)\nprice(n) = 2").Explain("total", Value.Nothing);
        var page = new HtmlParser().ParseDocument(working.ToHtml());

        page.QuerySelectorAll("details details details").Length.ShouldBe(opened);
        page.QuerySelectorAll("p").Count(text => text.TextContent == "Calls that are not shown: 10.").ShouldBe(notes);
        working.Calls.Count.ShouldBe(3);
    }

    [TestCase("if(a >= 10, 5%, 0)", "because a >= 10 (a is 12) 5%")]
    [TestCase("if(a < 10, 1, 2.5)", "because a >= 10 (a is 12) 2.50")]
    [TestCase("ifs(a < 1, 1, a < 2, 2, 3)", "because a >= 2 (a is 12) 3")]
    [TestCase("ifs(a < 1, 1, a = 2, 2, 3)", "because none of its tests is true (a is 12) 3")]
    [TestCase("a > 1 and a < 5", "because a >= 5 (a is 12) no")]
    [TestCase("if(third > 1, 1, 2)\nthird = a / 9", "because third > 1 (third is about 1.3333) 1")]
    [TestCase("table\n| a * 2 | x |\n| > 1 | 5 |", "because a is 12 5")]
    [TestCase("switch(a, 1, 1, 7.5%)", "because a is 12, which is not listed 7.5%")]
    [TestCase("2 * if(a > 1, 5%, 0)", "because a > 1 (a is 12) 0.10")]
    [TestCase("if(a = null, 0, 1)", "because a is given 1")]
    [TestCase("a ≥ 1 ? 1234.5 : 0", "because a ≥ 1 (a is 12) 1,234.50")]
    [TestCase("if([a] ≠ null, -5%, 0)", "because [a] is given -5%")]
    [TestCase("if(a > 20, 10%, (a > 10 ? 5% : 0))", "because a > 10 (a is 12) 5%")]
    [TestCase("a > 60 ? 1 : a > 50 ? 2 : a > 40 ? 3 : a > 30 ? 4 : a > 20 ? 5 : a > 10 ? 6 : 7", "because a > 10 (a is 12) 6")]
    [TestCase("if(a > 30, 1, if(a > 20, 2, 3))", "because none of its tests is true (a is 12) 3")]
    [TestCase("if(a > 1, if(a > 30, 1, if(a > 20, 2, 3)), 4)", "because a > 1 (a is 12), and none of its further tests is true (a is 12) 3")]
    [TestCase("if(a > 1, 10, 20) + if(a > 30, 100, 200)", "because a > 1 (a is 12), and a <= 30 (a is 12) 210")]
    [TestCase("if(a > 30 and a > 1, 1, 2)", "because a <= 30 (a is 12) 2")]
    [TestCase("switch(true, a > 30, 1, a > 1, 2, 3)", "because a > 1 (a is 12) 2")]
    [TestCase("iferror(a > 1 ? 1 / 0 : 2, 7)", "7")]
    [TestCase("table\n| a | x |\n| > 1 | 12.50% |", "because a is 12 12.50%")]
    [TestCase("table\n| a | x |\n| > 1 | =if(a > 10, 1, 2) |", "because a is 12, and a > 10 (a is 12) 1")]
    [TestCase("if(switch(a, 12, 20%, 0) > 19%, 50, 30)", "because switch(a, 12, 20%, 0) > 19% (a is 12) 50")]
    [TestCase("if(a > 1 and a = 5 and a < 3, 1, 2)", "because a is 12, not 5 2")]
    [TestCase("if(a > 1 and pi > 4, 1, 2)", "because (a > 1 and pi > 4) is not true (a is 12) 2")]
    [TestCase("if(not (a > 1), 1, 2)", "because a > 1 (a is 12) 2")]
    [TestCase("sum(if(f(v) > 5 and f(v) < 9, 2, 3) for v in {1, a})\nf(n) = n", "because (f(v) > 5 and f(v) < 9) is not true 6")]
    [TestCase("if(a = null or a < 5, 1, 2)", "because a is given and a >= 5 (a is 12) 2")]
    [TestCase("if(a = 12, 1, 2)", "because a = 12 1")]
    [TestCase("sum(if(v > 0, 2, 3) for v in {1, a})", "because v > 0 4")]
    [TestCase("sum(if(v > 5 and v < 9, 2, 3) for v in {1, a})", "because (v > 5 and v < 9) is not true 6")]
    [TestCase("sum(if(a > 0 and v > 20, 2, 3) for v in {1, a})", "because (a > 0 and v > 20) is not true (a is 12) 6")]
    [TestCase("sum(if(v > 1, 2, 3) for v in {1, a})", "5")]
    public void A_choice_says_why(string formula, string line)
    {
        var html = RuleSet.Parse($"input a\nx = {formula}").Explain("x", Value.From(new { A = 12 })).ToHtml();
        new HtmlParser().ParseDocument(html).QuerySelector("summary")!.TextContent.ShouldBe($"x {line}");
    }
}
