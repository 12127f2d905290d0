using System.ComponentModel;
using System.Net;
using Calculator.Rules.Rendering;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules;

/// <summary>
/// Builds one HTML page of rules and workings, with no script and nothing to fetch. All that it is given stays text,
/// and whatever is very long is cut.
/// </summary>
public sealed class RulePage
{
    private const int MostRulesInWorking = 300;
    private const int MostRulesInExample = 25;
    private const int MostInputs = 30;

    private readonly Markup _html = new();
    private int _parts;

    /// <summary>Starts the page with its title.</summary>
    public RulePage(string title) => _html
        .Raw("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
        .Raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
        .Raw("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">")
        .Element("title", title)
        .Raw($"<style>{Markup.StyleOf("page.css")}{Markup.StyleOf("working.css")}</style></head><body><main>")
        .Element("h1", title);

    private string NextPrefix => $"p{++_parts}";

    /// <summary>Starts a part of the page.</summary>
    public void AddHeading(string text) => _html.Element("h2", text);

    /// <summary>Starts a smaller part, and says where it comes from.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AddSubheading(string text, string source) =>
        _html.Open("h3").Text(text).Raw(" ").Element("small", source).Close("h3");

    /// <summary>A paragraph.</summary>
    public void AddText(string text) => _html.Element("p", text);

    /// <summary>A message that stands out. Any lines after its first open below it.</summary>
    public void AddProblem(string message)
    {
        _html.Open("div", "finding");
        FindingView.Draw(_html, message);
        _html.Close("div");
    }

    /// <summary>The rules, with their comments as prose, names as links, and each finding at its line.</summary>
    public void AddRules(RuleSet rules, IEnumerable<Finding> findings) =>
        new RulesView(_html, rules.File, findings, NextPrefix).Draw();

    /// <summary>The workings of one case, with its inputs below them.</summary>
    public void AddWorkings(IReadOnlyList<Working> workings, Value inputs)
    {
        new WorkingView(_html, NextPrefix, MostRulesInWorking).Draw(TracesOf(workings), isOpen: true);
        AddInputs(inputs);
    }

    /// <summary>One line that says whether an example holds, and opens to its workings and inputs.</summary>
    /// <param name="summary">Such as: total is 50.78 for qty 10.</param>
    /// <param name="problem">Null if it holds.</param>
    /// <param name="workings">None if it was refused.</param>
    /// <param name="inputs">A record.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AddExample(string summary, string? problem, IReadOnlyList<Working> workings, Value inputs) =>
        AddExample(summary, problem, workings, inputs, notes: []);

    /// <summary>The same, with what its writer has noted beside it.</summary>
    internal void AddExample(string summary, string? problem, IReadOnlyList<Working> workings, Value inputs, IReadOnlyList<string> notes)
    {
        _html.Raw(problem is null ? "<details class=\"example\">" : "<details class=\"example failed\" open>");
        _html.Open("summary").Element("b", problem is null ? "Holds" : "Fails").Raw(" ").Text(summary);
        if (notes.Count > 0)
            _html.Raw(" ").Element("span", string.Join("; ", notes), "notes");
        _html.Close("summary");
        if (problem is not null)
            AddProblem(problem);
        new WorkingView(_html, NextPrefix, MostRulesInExample).Draw(TracesOf(workings), isOpen: false);
        AddInputs(inputs);
        _html.Close("details");
    }

    /// <summary>Some lines to copy, just as they are laid out.</summary>
    internal void AddLines(string introduction, IEnumerable<string> lines)
    {
        _html.Element("p", introduction).Raw("<pre class=\"paste\" tabindex=\"0\">");
        foreach (var line in lines)
            _html.Raw(WebUtility.HtmlEncode(line)).Raw("\n");
        _html.Close("pre");
    }

    /// <summary>The whole page.</summary>
    public override string ToString() => $"{_html}</main></body></html>\n";

    private static List<Trace> TracesOf(IEnumerable<Working> workings) => [.. workings.Select(working => working.Trace)];

    private void AddInputs(Value inputs)
    {
        if (inputs.Kind != ValueKind.Record || inputs.AsRecord().Count == 0)
            return;
        _html.Open("dl", "given");
        foreach (var (name, value) in inputs.AsRecord().Take(MostInputs))
        {
            var text = value.Kind == ValueKind.Text ? Excerpt.Cut(value.AsText()) : ValueWriter.InMessage(value);
            _html.Element("dt", name).Element("dd", text);
        }

        _html.Close("dl");
    }
}
