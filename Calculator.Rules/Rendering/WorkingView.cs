using Calculator.Rules.Csv;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>Draws workings as a bill: a line for each rule, which opens to how it came about.</summary>
/// <param name="html">Where to.</param>
/// <param name="prefix">Keeps its ids apart from those of other workings on the page.</param>
/// <param name="mostRules">Past this many, a rule has its value and nothing to open.</param>
internal sealed class WorkingView(Markup html, string prefix, int mostRules)
{
    private const int DeepestLevel = 12;
    private const int MostChildren = 50;
    private const int Neighbours = 2;
    private const int MostRecords = 50;
    private const int MostColumns = 12;

    // Each rule is drawn in full once, as near the top as it stands.
    private readonly Dictionary<Trace, (Trace? Parent, int Depth, string Id)> _homes = [];

    public void Draw(IReadOnlyList<Trace> traces, bool isOpen)
    {
        var roots = WorkingText.Roots(traces);
        FindHomes(roots);
        html.Open("div", "working");
        DrawAll(roots, parent: null, isOpen);
        html.Close("div");
    }

    private static IEnumerable<Trace> ChildrenOf(Trace trace) => trace.Uses.Concat(trace.Calls);

    // A number that is only written or handed on may be a postcode.
    private static bool IsCalculated(Trace trace) =>
        trace.ResultFormula is { } formula
        && trace.InnermostBranchOf(formula) is not ConstantTerm and var result
        && result.Path() is []
        && !result.Terms().Any(term => term.UsualName() == "year");

    private void FindHomes(List<Trace> roots)
    {
        var left = new Queue<(Trace Trace, Trace? Parent, int Depth)>();
        foreach (var root in roots.Take(MostChildren))
            left.Enqueue((root, null, 0));
        while (_homes.Count < mostRules && left.TryDequeue(out var next))
        {
            var isNew = _homes.TryAdd(next.Trace, (next.Parent, next.Depth, $"{prefix}-{_homes.Count}"));
            foreach (var child in isNew && next.Depth < DeepestLevel ? ChildrenOf(next.Trace).Take(MostChildren) : [])
                left.Enqueue((child, next.Trace, next.Depth + 1));
        }
    }

    private void DrawAll(List<Trace> traces, Trace? parent, bool isOpen)
    {
        foreach (var trace in traces.Take(MostChildren))
        {
            var hasHome = _homes.TryGetValue(trace, out var home);
            if (hasHome && home.Parent == parent)
                DrawInFull(trace, home.Id, isOpen);
            else
                DrawBrief(trace, home.Id);
        }

        if (traces.Count > MostChildren)
            html.Element("p", $"And {traces.Count - MostChildren} more.", "aside");
    }

    private void DrawBrief(Trace trace, string? id)
    {
        html.Open("div", "entry").Open("span", "label");
        if (id is null)
            html.Element("span", trace.Name, "name").Element("span", "Its working is left out here.", "why");
        else
            html.Link(id, trace.Name);
        html.Close("span");
        DrawValue(trace);
        html.Close("div");
    }

    private void DrawInFull(Trace trace, string id, bool isOpen)
    {
        var reasons = new Reasons(trace);
        html.Raw(isOpen ? "<details open>" : "<details>").Open("summary", "entry", id).Open("span", "label");
        html.Element("span", trace.Rule.Name, "name").Text(Excerpt.Cut(trace.Name[trace.Rule.Name.Length..]));
        if (reasons.Summary() is { } reason)
            html.Raw(" ").Element("span", Excerpt.Cut(reason, most: 200), "why");
        html.Close("span");
        DrawValue(trace);
        html.Close("summary").Open("div", "how");
        if (Comments.Of(trace.Rule) is { Length: > 0 } comment)
            html.Element("p", comment, "aside");
        if (trace.Rule.Table is { Table: var table })
            DrawRows(table, trace.WinningRows);
        foreach (var (label, text) in reasons.Steps())
            html.Open("p", "step").Element("span", label).Raw(" ").Element("code", text).Close("p");
        BandsView.Draw(trace, html);
        foreach (var hidden in trace.Hidden)
            html.Element("p", hidden, "aside");
        DrawRecords(trace);
        html.Close("div");
        DrawAll([.. ChildrenOf(trace)], trace, isOpen: false);
        if (trace.CallsLeftOut > 0)
            html.Element("p", $"Calls that are not shown: {trace.CallsLeftOut}.", "aside");
        html.Close("details");
    }

    // A whole number leaves room for the decimals, so that all units line up.
    private void DrawValue(Trace trace)
    {
        var value = trace.Value;
        var isAmount = trace.Percentage is null && value.Kind == ValueKind.Number;
        var text = isAmount && IsCalculated(trace)
            ? ValueWriter.AsAmount(value.AsNumber(), trace.DecimalComma)
            : trace.Percentage ?? ValueWriter.OnPage(value, trace.DecimalComma);
        var isWhole = isAmount && value.AsNumber() is { IsInteger: true, FixedDecimals: null or 0 };
        html.Raw(" ").Element("span", text, isWhole ? "amount whole" : "amount");
    }

    private void DrawRows(Table table, int[] winners)
    {
        var grid = table.Grid;
        var won = winners.Select(row => table.Rows[row]).ToList();
        var across = won.FirstOrDefault()?.Across ?? 0;
        var columns = Enumerable.Range(0, grid.Headings.Cells.Length)
            .Where(column => column < MostColumns || Math.Abs(column - across) <= 1)
            .ToList();
        var places = won.Select(row => grid.Rows.FindIndex(each => ReferenceEquals(each, row.Source)));
        var shown = places.SelectMany(place => Enumerable.Range(place - Neighbours, (2 * Neighbours) + 1));
        html.OpenTable(columns.Select(column => grid.TextOf(grid.Headings, column)));
        foreach (var row in shown.Distinct().Order().Select(grid.Rows.ElementAtOrDefault).OfType<CellRow>())
        {
            var own = won.FindAll(each => ReferenceEquals(each.Source, row));
            html.Raw(own.Count > 0 ? "<tr class=\"won\" aria-current=\"true\">" : "<tr class=\"near\">");
            foreach (var column in columns)
                html.Element("td", grid.TextOf(row, column), own.Exists(each => each.Across == column) ? "won" : null);
            html.Close("tr");
        }

        html.CloseTable();
        var lines = won.Select(row => table.PlaceOf(row).InFull).Distinct();
        html.Element("p", won.Count > 0 ? $"From {string.Join(", ", lines)}." : "No row matches.", "aside");
    }

    private void DrawRecords(Trace trace)
    {
        if (ValueWriter.RecordsIn(trace.Value) is not [var first, ..] records)
            return;
        var names = first.AsRecord().Select(field => field.Key).Take(MostColumns).ToList();
        html.OpenTable(names);
        foreach (var fields in records.Take(MostRecords).Select(record => record.AsRecord()))
        {
            var values = names.Select(name => fields.FirstOrDefault(field => field.Key == name).Value);
            html.Row(values.Select(value => ValueWriter.OnPage(value, trace.DecimalComma)));
        }

        html.CloseTable();
        if (records.Count > MostRecords)
            html.Element("p", $"And {records.Count - MostRecords} more.", "aside");
    }
}
