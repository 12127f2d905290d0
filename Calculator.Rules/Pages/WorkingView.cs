namespace Calculator.Rules;

/// <summary>Draws workings as a bill: a line for each rule, which opens to how it came about.</summary>
/// <param name="html">Where to.</param>
/// <param name="prefix">Keeps its ids apart from those of other workings on the page.</param>
/// <param name="mostRules">Past this many, a rule has its value and nothing to open.</param>
internal sealed class WorkingView(Markup html, string prefix, int mostRules)
{
    private const int DeepestLevel = 12;
    private const int MostChildren = 50;
    private const int Neighbours = 2;
    private const int MostRecords = 24;
    private const int MostColumns = 12;

    // Each rule is drawn in full once, as near the top as it stands.
    private readonly Dictionary<Working, (Working? Parent, int Depth, string Id)> _homes = [];

    public void Draw(IReadOnlyList<Working> workings, bool isOpen)
    {
        var roots = Working.Roots(workings);
        FindHomes(roots);
        html.Open("div", "working");
        DrawAll(roots, parent: null, isOpen);
        html.Close("div");
    }

    private static IEnumerable<Working> ChildrenOf(Working working) => working.UsedRules.Concat(working.KeptCalls);

    private void FindHomes(List<Working> roots)
    {
        var left = new Queue<(Working Working, Working? Parent, int Depth)>();
        foreach (var root in roots.Take(MostChildren))
            left.Enqueue((root, null, 0));
        while (_homes.Count < mostRules && left.TryDequeue(out var next))
        {
            var isNew = _homes.TryAdd(next.Working, (next.Parent, next.Depth, $"{prefix}-{_homes.Count}"));
            foreach (var child in isNew && next.Depth < DeepestLevel ? ChildrenOf(next.Working).Take(MostChildren) : [])
                left.Enqueue((child, next.Working, next.Depth + 1));
        }
    }

    private void DrawAll(List<Working> workings, Working? parent, bool isOpen)
    {
        foreach (var working in workings.Take(MostChildren))
        {
            var hasHome = _homes.TryGetValue(working, out var home);
            if (hasHome && home.Parent == parent)
                DrawInFull(working, home.Id, isOpen);
            else
                DrawBrief(working, home.Id);
        }

        if (workings.Count > MostChildren)
            html.Element("p", $"And {workings.Count - MostChildren} more.", "aside");
    }

    private void DrawBrief(Working working, string? id)
    {
        html.Open("div", "entry").Open("span", "label");
        if (id is null)
            html.Element("span", working.Name, "name").Element("span", "Its working is left out here.", "why");
        else
            html.Link(id, working.Name);
        html.Close("span");
        DrawValue(working);
        html.Close("div");
    }

    private void DrawInFull(Working working, string id, bool isOpen)
    {
        var line = working.Line;
        html.Raw(isOpen ? "<details open>" : "<details>").Open("summary", "entry", id).Open("span", "label");
        html.Element("span", working.Rule.Name, "name").Text(Excerpt.Cut(working.Name[working.Rule.Name.Length..]));
        if (line.Reason() is { } reason)
            html.Raw(" ").Element("span", Excerpt.Cut(reason, most: 120), "why");
        html.Close("span");
        DrawValue(working);
        html.Close("summary").Open("div", "how");
        if (Comments.Of(working.Rule) is { Length: > 0 } comment)
            html.Element("p", comment, "aside");
        if (working.Rule.Table is { Table: var table })
            DrawRows(table, working.WinningRows);
        foreach (var (label, text) in line.Steps())
            html.Open("p", "step").Element("span", label).Raw(" ").Element("code", text).Close("p");
        foreach (var hidden in working.Hidden)
            html.Element("p", hidden, "aside");
        DrawRecords(working);
        html.Close("div");
        DrawAll([.. ChildrenOf(working)], working, isOpen: false);
        html.Close("details");
    }

    // A whole number leaves room for the decimals, so that all units line up.
    private void DrawValue(Working working)
    {
        var text = working.Written ?? ValueWriter.OnPage(working.Value, working.Line.DecimalComma);
        var isWhole = working is { Written: null, Value.Kind: ValueKind.Number } && working.Value.AsNumber().IsInteger;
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
        foreach (var row in shown.Distinct().Order().Select(grid.Rows.ElementAtOrDefault).OfType<SheetRow>())
        {
            var own = won.FindAll(each => ReferenceEquals(each.Source, row));
            html.Raw(own.Count > 0 ? "<tr class=\"won\" aria-current=\"true\">" : "<tr>");
            foreach (var column in columns)
                html.Element("td", grid.TextOf(row, column), own.Exists(each => each.Across == column) ? "won" : null);
            html.Close("tr");
        }

        html.CloseTable();
        html.Element("p", won is [var first, ..] ? $"From {table.SpotOf(first).InFull}." : "No row matches.", "aside");
    }

    private void DrawRecords(Working working)
    {
        if (ValueWriter.RecordsIn(working.Value) is not [var first, ..] records)
            return;
        var names = first.AsRecord().Select(field => field.Key).Take(MostColumns).ToList();
        html.OpenTable(names);
        foreach (var fields in records.Take(MostRecords).Select(record => record.AsRecord()))
        {
            var values = names.Select(name => fields.FirstOrDefault(field => field.Key == name).Value);
            html.Row(values.Select(value => ValueWriter.OnPage(value, working.Line.DecimalComma)));
        }

        html.CloseTable();
        if (records.Count > MostRecords)
            html.Element("p", $"And {records.Count - MostRecords} more.", "aside");
    }
}
