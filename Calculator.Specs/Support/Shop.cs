using System.Text;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Logging;

namespace Calculator.Specs;

/// <summary>The example shop's real host, and the latest thing that it answered.</summary>
public sealed class Shop : IDisposable
{
    private readonly WebApplicationFactory<Program> _factory = new();
    private readonly HttpClient _client;

    /// <summary>With the shop's own rules, unless the path of others is given.</summary>
    public Shop(string rules = "pricing.rules") =>
        _client = _factory.WithWebHostBuilder(host => host.UseSetting("Rules", rules).ConfigureLogging(logging => logging.ClearProviders())).CreateClient();

    public (int Status, string? MediaType, string Body) Answer { get; private set; }

    public string? Fingerprint { get; private set; }

    public IHtmlDocument Page => new HtmlParser().ParseDocument(Answer.Body);

    public Task Post(string json) => Keep(_client.PostAsync("/quotes", new StringContent(json, Encoding.UTF8, "application/json")));

    public Task Get(string address) => Keep(_client.GetAsync(address));

    /// <summary>Opens the page, types into the fields with these labels, and sends the form as a browser would.</summary>
    public async Task FillIn(IEnumerable<(string Label, string Text)> entries)
    {
        await Keep(_client.GetAsync("/"));
        var page = Page;
        foreach (var (label, text) in entries)
            Field(page, label).Value = text;
        var fields = page.Forms[0].Elements.OfType<IHtmlInputElement>().Select(field => $"{field.Name}={Uri.EscapeDataString(field.Value)}");
        await Keep(_client.GetAsync("/?" + string.Join('&', fields)));
    }

    public static IHtmlInputElement Field(IHtmlDocument page, string label) =>
        page.QuerySelectorAll("label").FirstOrDefault(each => each.TextContent.Trim() == label)?.QuerySelector("input") as IHtmlInputElement
        ?? throw new ShouldAssertException($"The page has no field \"{label}\".");

    public void Dispose() => _factory.Dispose();

    private async Task Keep(Task<HttpResponseMessage> request)
    {
        using var response = await request;
        Fingerprint = response.Headers.TryGetValues("Rules-Fingerprint", out var values) ? values.Single() : null;
        Answer = ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType, await response.Content.ReadAsStringAsync());
    }
}
