namespace Calculator.Rules;

/// <summary>Draws a rule set for reading: its inputs, then each rule, with every finding below its line.</summary>
internal sealed class RulesView
{
    private const int MostRules = 400;
    private const int MostRows = 100;
    private const int MostColumns = 40;
    private const int MostLinesOfRule = 100;
    private const int MostFindings = 400;
    private const int MostLinksInLine = 100;

    private readonly Markup _html;
    private readonly RuleFile _file;
    private readonly string _prefix;
    private readonly Dictionary<(string? File, int Line), List<Finding>> _unplaced;
    private readonly List<Rule> _shown;
    private readonly Dictionary<string, string> _ids = new(StringComparer.OrdinalIgnoreCase);

    public RulesView(Markup html, RuleFile file, IEnumerable<Finding> findings, string prefix)
    {
        _html = html;
        _file = file;
        _prefix = prefix;
        _unplaced = findings.Take(MostFindings).GroupBy(each => (each.File, each.Line))
            .ToDictionary(same => same.Key, same => same.ToList());
        _shown = [.. file.Rules.Where(
            (rule, i) => i < MostRules || _unplaced.ContainsKey((rule.Text.Name, rule.Spot.Line)))];
        foreach (var (i, rule) in _shown.Index())
            _ids[rule.Name] = $"{prefix}-{i}";
    }

    public void Draw()
    {
        if (Comments.AtTopOf(_file.Texts[0]) is { Length: > 0 } opening)
            _html.Element("p", opening, "lead");
        DrawInputs(_shown.FindAll(rule => rule.Formula.IsInput));
        var rules = _shown.FindAll(rule => !rule.Formula.IsInput);
        foreach (var sameLine in rules.GroupBy(rule => (rule.Text, rule.Spot.Line)))
            DrawRule([.. sameLine]);
        if (_file.Rules.Count > _shown.Count)
            _html.Element("p", $"And {_file.Rules.Count - _shown.Count} more rules, which are not shown.", "aside");
        foreach (var (file, line) in _unplaced.Keys.ToList())
            DrawFindings(file, line, where: $"{file ?? "Line"}:{line}: ");
    }

    private void DrawInputs(List<Rule> inputs)
    {
        if (inputs.Count == 0)
            return;
        _html.Element("h3", "Inputs").Open("div", "inputs").OpenTable(["Name", "Must be", "If left out", "Note"]);
        foreach (var rule in inputs)
        {
            var input = _file.Requirements.Called(rule.Name);
            var demands = input.Requirements.Select(each => each.Fields.Count == 0 ? each.Demand : each.ToString());
            _html.Row([rule.Name, string.Join(
                "; ", demands), input.DefaultFormula ?? "", Comments.Of(rule)], id: _ids[rule.Name]);
            DrawFindingsInTable(rule.Text, rule.Spot.Line, columns: 4);
        }

        _html.CloseTable().Close("div");
    }

    /// <summary>The results of one table share a line.</summary>
    private void DrawRule(List<Rule> rules)
    {
        var rule = rules[0];
        if (Comments.LooseAbove(rule) is { Length: > 0 } loose)
            _html.Element("p", loose, "loose");
        _html.Open("section", "rule").Open("h3");
        foreach (var each in rules)
            _html.Raw(each == rule ? "" : ", ").Element("span", each.Name, id: _ids[each.Name]);
        _html.Raw(" ").Element("small", rule.Spot.InFull).Close("h3");
        if (Comments.Of(rule) is { Length: > 0 } comment)
            _html.Element("p", comment);

        var last = rule.Table is null ? rule.Text.LineOf(rule.FormulaStart + rule.Formula.Text!.Length - 1) : 0;
        var count = Math.Clamp(last - rule.Spot.Line + 1, 1, MostLinesOfRule);
        foreach (var line in Enumerable.Range(rule.Spot.Line, count))
        {
            _html.Open("pre", IsMarked(rule.Text, line) ? "line marked" : "line");
            DrawLinked(line == rule.Spot.Line ? Comments.CodeOf(rule.Text, line) : rule.Text.LineText(line), rule);
            _html.Close("pre");
            DrawFindings(rule.Text.Name, line);
        }

        if (rule.Table is { Table: var table })
            DrawTable(table.Grid, rule);
        _html.Close("section");
    }

    private void DrawTable(Grid grid, Rule rule)
    {
        var columns = Enumerable.Range(0, Math.Min(MostColumns, grid.Headings.Cells.Length)).ToList();
        _html.Raw("<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>");
        foreach (var column in columns)
        {
            _html.Open("th");
            DrawLinked(grid.TextOf(grid.Headings, column), rule);
            _html.Close("th");
        }

        _html.Raw("</tr></thead><tbody>");
        DrawFindingsInTable(grid.Source, grid.Headings.Line, columns.Count);
        var rows = grid.Rows.Where((row, i) => i < MostRows || IsMarked(grid.Source, row.Line)).ToList();
        foreach (var row in rows)
        {
            _html.Row(
                columns.Select(column => grid.TextOf(row, column)), IsMarked(grid.Source, row.Line) ? "marked" : null);
            DrawFindingsInTable(grid.Source, row.Line, columns.Count);
        }

        _html.CloseTable();
        if (grid.Rows.Count > rows.Count)
            _html.Element("p", $"And {(Number)(grid.Rows.Count - rows.Count):N0} more rows.", "aside");
    }

    private void DrawLinked(string code, Rule within)
    {
        var done = 0;
        var names = FormulaScanner.Scan(code).Where(token => token.Kind == FormulaTokenKind.Name).Take(MostLinksInLine);
        foreach (var token in names)
        {
            var name = RuleSyntax.Bare(code[token.Start..token.End]);
            var isOwn = (within.Formula.Parameters ?? []).Append(within.Name).Contains(name, _ids.Comparer);
            if (isOwn || code.AsSpan(token.End).StartsWith(':') || !_ids.TryGetValue(name, out var id))
                continue;
            _html.Text(code[done..token.Start]).Link(id, code[token.Start..token.End]);
            done = token.End;
        }

        _html.Text(code[done..]);
    }

    private bool IsMarked(Source source, int line) => _unplaced.ContainsKey((source.Name, line));

    private void DrawFindingsInTable(Source source, int line, int columns)
    {
        if (!IsMarked(source, line))
            return;
        _html.Raw($"<tr><td class=\"findings\" colspan=\"{columns}\">");
        DrawFindings(source.Name, line);
        _html.Raw("</td></tr>");
    }

    private void DrawFindings(string? file, int line, string where = "")
    {
        if (!_unplaced.Remove((file, line), out var findings))
            return;
        _html.Open("div", "finding", $"{_prefix}-finding-{_unplaced.Count}");
        foreach (var finding in findings)
            FindingView.Draw(_html, where + finding.Message);
        _html.Close("div");
    }
}
