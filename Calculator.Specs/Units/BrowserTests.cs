using Calculator.Checking;
using PuppeteerSharp;

namespace Calculator.Specs;

/// <summary>The pages, in a real browser as narrow as a phone.</summary>
[Category("command")]
public sealed class BrowserTests
{
    private const string Rules = """
        input qty
        total = net + 1
        net = qty * (1 - discount)
        discount = table
          | qty   | discount |
          | < 10  | 0%       |
          | >= 10 | 5%       |
        """;

    private static readonly string[] Browsers = ["/usr/bin/chromium", "/usr/bin/chromium-browser", "/usr/bin/google-chrome"];

    private IBrowser? _browser;

    [OneTimeSetUp]
    public async Task Start()
    {
        const string Skipped = "The pages are not tested in a browser, since Chromium is not installed.";
        if (Array.Find(Browsers, File.Exists) is not { } path)
        {
            await TestContext.Progress.WriteLineAsync(Skipped);
            Assert.Ignore(Skipped);
            return;
        }

        // Chromium has no sandbox for root, which is who CI runs as.
        string[] arguments = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        _browser = await Puppeteer.LaunchAsync(new() { ExecutablePath = path, Pipe = true, Args = arguments, DefaultViewport = new() { Width = 360, Height = 300 } });
    }

    [OneTimeTearDown]
    public void Stop() => _browser?.Dispose();

    [Test]
    public async Task The_keyboard_opens_a_rule_and_then_the_row_that_won()
    {
        using var folder = new Shell();
        var page = await Open(folder, RuleSet.Parse(Rules).Explain("total", Value.From(new { Qty = 12 })).ToHtml());
        (await IsSeen(page, "tr.won")).ShouldBeFalse();

        foreach (var key in new[] { "Tab", "Tab", "Enter", "Tab", "Enter" })
            await page.Keyboard.PressAsync(key);

        (await IsSeen(page, "tr.won")).ShouldBeTrue();
        (await page.EvaluateExpressionAsync<string>("document.querySelector('tr.won').innerText")).ShouldBe(">= 10\t5%");
    }

    [Test]
    public async Task A_name_leads_to_its_rule_and_a_finding_stands_below_its_row()
    {
        using var folder = new Shell();
        File.WriteAllText(folder.PathOf("r.rules"), Rules);
        folder.Write("f.feature", "Feature: F\nScenario: S\nGiven the rules in \"r.rules\"\nAnd the input qty is 9\nThen the rule total gives 10"u8.ToArray());
        var page = await Open(folder, CheckReport.Of([folder.PathOf("")]).ToHtml());

        await page.ClickAsync(".line a");

        (await page.EvaluateExpressionAsync<string>("document.querySelector(':target').innerText")).ShouldBe("net");
        (await page.EvaluateExpressionAsync<double>("document.querySelector(':target').getBoundingClientRect().top")).ShouldBeInRange(0, 300);
        var below = await page.EvaluateExpressionAsync<string>("[...document.querySelectorAll('tr.marked')].find(row => row.innerText.includes('5%')).nextElementSibling.innerText");
        below.ShouldContain("if \"| >= 10 | 5% |\" were");
        (await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(360);
    }

    [Test]
    public async Task A_deep_working_fits_a_phone_and_prints_only_the_row_that_won()
    {
        using var folder = new Shell();
        var chain = Enumerable.Range(1, 9).Select(i => $"step{i} = {(i == 1 ? "total" : $"step{i - 1}")} + 1000000.25");
        var html = RuleSet.Parse(string.Join('\n', chain.Prepend(Rules))).Explain("step9", Value.From(new { Qty = 12 })).ToHtml();
        var page = await Open(folder, html.Replace("<details>", "<details open>"));

        (await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(360);
        (await page.EvaluateExpressionAsync<double>("Math.min(...[...document.querySelectorAll('.step code')].map(code => code.offsetWidth))")).ShouldBeGreaterThan(200);

        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
        (await IsSeen(page, "tr.won"), await IsSeen(page, "tr.near")).ShouldBe((true, false));
    }

    private static Task<bool> IsSeen(IPage page, string selector) => page.EvaluateExpressionAsync<bool>($"document.querySelector('{selector}').checkVisibility()");

    private async Task<IPage> Open(Shell folder, string html)
    {
        File.WriteAllText(folder.PathOf("page.html"), html);
        var page = await _browser!.NewPageAsync();
        await page.GoToAsync(new Uri(folder.PathOf("page.html")).AbsoluteUri);
        return page;
    }
}
