using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Rendering;

/// <summary>Draws a rule set for reading: its inputs, then each rule, with every finding below its line.</summary>
internal sealed class RulesView
{
    private const int MostRules = 400;
    private const int MostRows = 100;
    private const int MostColumns = 40;
    private const int MostLinesOfRule = 100;
    private const int MostFindings = 400;
    private const int MostOpenFindings = 3;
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
        _shown = [.. file.Rules.Where((rule, i) => i < MostRules || IsMarked(rule.Text, rule.Place.Line))];
        foreach (var (i, rule) in _shown.Index())
            _ids[rule.Name] = $"{prefix}-{i}";
    }

    public void Draw()
    {
        if (Comments.AtTopOf(_file.Texts[0]) is { Length: > 0 } opening)
            _html.Element("p", opening, "lead");
        DrawInputs(_shown.FindAll(rule => rule.Formula.IsInput));
        var rules = _shown.FindAll(rule => !rule.Formula.IsInput);
        foreach (var sameLine in rules.GroupBy(rule => (rule.Text, rule.Place.Line)))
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
            var demands = input.Requirements.Select(each => each.Fields.Count == 0 ? each.Words : each.ToString());
            string[] cells = [rule.Name, string.Join("; ", demands), input.DefaultFormula ?? "", Comments.Of(rule)];
            _html.Row(cells, id: _ids[rule.Name]);
            DrawFindingsInTable(rule.Text, rule.Place.Line, columns: 4);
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
        _html.Raw(" ").Element("small", rule.Place.InFull).Close("h3");
        if (Comments.Of(rule) is { Length: > 0 } comment)
            _html.Element("p", comment);

        DrawLines(rule);
        foreach (var requirement in rules.SelectMany(each => _file.Requirements.Of(each.Name)))
            _html.Element("pre", requirement.ToString(), "line");

        if (rule.Table is { Table: var table })
            DrawTable(table, rule);
        _html.Close("section");
    }

    /// <summary>Of a table, only the line that opens it.</summary>
    private void DrawLines(Rule rule)
    {
        var text = rule.Text;
        var first = rule.Place.Line;
        var last = rule.Table is null ? text.LineOf(rule.FormulaStart + rule.Formula.Text!.Length - 1) : first;
        var links = rule.Table is null ? LinksIn(rule.Tree!, rule) : [];
        foreach (var line in Enumerable.Range(first, Math.Clamp(last - first + 1, 1, MostLinesOfRule)))
        {
            _html.Open("pre", IsMarked(text, line) ? "line marked" : "line");
            var code = line == first && Comments.EndsFirstLineWithOwn(rule) ? Comments.CodeOf(text, line) : text.LineText(line);
            DrawLinked(code, links, formulaStart: rule.FormulaStart - text.StartOf(line - 1));
            _html.Close("pre");
            DrawFindings(text.Name, line);
        }
    }

    private void DrawTable(Table table, Rule rule)
    {
        var grid = table.Grid;
        var columns = Enumerable.Range(0, Math.Min(MostColumns, grid.Headings.Cells.Length)).ToList();
        _html.Raw("<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>");
        foreach (var column in columns)
        {
            _html.Open("th");
            DrawLinked(grid.TextOf(grid.Headings, column), LinksInHeading(column, rule), formulaStart: 0);
            _html.Close("th");
        }

        _html.Raw("</tr></thead><tbody>");
        DrawFindingsInTable(grid.Source, grid.Headings.Line, columns.Count);
        var rows = grid.Rows.Where((row, i) => i < MostRows || IsMarked(grid.Source, row.Line)).ToList();
        foreach (var row in rows)
        {
            var cells = columns.Select(column => grid.TextOf(row, column));
            _html.Row(cells, IsMarked(grid.Source, row.Line) ? "marked" : null);
            DrawFindingsInTable(grid.Source, row.Line, columns.Count);
        }

        _html.CloseTable();
        if (grid.Rows.Count > rows.Count)
            _html.Element("p", $"And {(Number)(grid.Rows.Count - rows.Count):N0} more rows.", "aside");
    }

    private IEnumerable<Link> LinksInHeading(int column, Rule rule) =>
        rule.Table!.Table.Layout.Tests.Where(test => test.Index == column).SelectMany(test => LinksIn(test, rule));

    // Two columns may spell one name in two ways, so a name is linked where this column has it.
    private IEnumerable<Link> LinksIn(TestColumn test, Rule rule)
    {
        var isName = rule.Table!.Table.Subjects[test.Subject].Name is not null;
        var distance = test.Place.Start - rule.Table.StartOf(test.Subject);
        var links = LinksIn(rule.Tree!.Parts[test.Subject], rule);
        return links.Select(link => link with { Place = isName ? test.Place : link.Place.MovedBy(distance) });
    }

    /// <summary>The names of other rules and of inputs, from left to right. A parameter or a loop may hide one.</summary>
    private List<Link> LinksIn(Term formula, Rule within)
    {
        var loopVariables = formula.Terms().Where(term => term.Kind == TokenKind.For).Select(clause => clause.Parts[0].Name);
        var own = loopVariables.Concat(within.Formula.Parameters ?? []).Append(within.Name).ToHashSet(_ids.Comparer);
        var names = formula.Terms().Where(term => term.IsName() || term is CallTerm { Operation.Definition: not null });
        var linked = names.Where(name => !own.Contains(name.Name) && _ids.ContainsKey(name.Name));
        return [.. linked.Select(name => new Link(name.Place, _ids[name.Name]))];
    }

    /// <param name="code">A line or a heading.</param>
    /// <param name="links">Those that fall outside it are left out.</param>
    /// <param name="formulaStart">Where their places count from. It is negative in a later line.</param>
    private void DrawLinked(string code, IEnumerable<Link> links, int formulaStart)
    {
        var moved = links.Select(link => link with { Place = link.Place.MovedBy(formulaStart) });
        var done = 0;
        foreach (var (place, id) in moved.Where(link => link.Place.Start >= 0 && link.Place.End <= code.Length).Take(MostLinksInLine))
        {
            _html.Text(code[done..place.Start]).Link(id, code[place.Range]);
            done = place.End;
        }

        _html.Text(code[done..]);
    }

    private bool IsMarked(SourceFile source, int line) => _unplaced.ContainsKey((source.Name, line));

    private void DrawFindingsInTable(SourceFile source, int line, int columns)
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
        var messages = findings.ConvertAll(finding => where + finding.Message);
        var shown = messages.Count > MostOpenFindings ? MostOpenFindings - 1 : messages.Count;
        messages[..shown].ForEach(message => FindingView.Draw(_html, message));
        if (shown < messages.Count)
            FindingView.DrawClosed(_html, messages[shown..]);
        _html.Close("div");
    }

    private sealed record Link(Place Place, string Id);
}
