using System.Net;
using System.Text;
using Calculator.Rules.Text;

namespace Calculator.Rules.Rendering;

/// <summary>
/// Writes HTML. Only <see cref="Raw"/> takes markup, so whatever a rule file or an input holds stays text.
/// </summary>
internal sealed class Markup
{
    private const int LongestText = 2_000;

    private readonly StringBuilder _html = new();

    public static string StyleOf(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public Markup Raw(string markup)
    {
        _html.Append(markup);
        return this;
    }

    public Markup Text(string text) => Raw(WebUtility.HtmlEncode(Excerpt.Cut(text, LongestText)));

    public Markup Open(string tag, string? style = null, string? id = null) =>
        Raw($"<{tag}").Attribute("class", style).Attribute("id", id).Raw(">");

    public Markup Close(string tag) => Raw($"</{tag}>");

    public Markup Element(string tag, string text, string? style = null, string? id = null) =>
        Open(tag, style, id).Text(text).Close(tag);

    public Markup Link(string id, string text) => Raw("<a").Attribute("href", $"#{id}").Raw(">").Text(text).Close("a");

    /// <summary>A table that scrolls sideways by itself on a narrow screen, by keyboard too.</summary>
    public Markup OpenTable(IEnumerable<string> headings)
    {
        Raw("<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>");
        foreach (var heading in headings)
            Element("th", heading);
        return Raw("</tr></thead><tbody>");
    }

    public Markup Row(IEnumerable<string> cells, string? style = null, string? id = null)
    {
        Open("tr", style, id);
        foreach (var cell in cells)
            Element("td", Excerpt.Cut(cell, most: 200)).Raw(" ");
        return Close("tr");
    }

    public Markup CloseTable() => Raw("</tbody></table></div>");

    public override string ToString() => _html.ToString();

    private Markup Attribute(string name, string? value) =>
        value is null ? this : Raw($" {name}=\"{WebUtility.HtmlEncode(value)}\"");
}
