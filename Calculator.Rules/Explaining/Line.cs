namespace Calculator.Rules;

/// <summary>
/// One line of a working while its rule is worked out. A formula has one part to fill in. A table has one for each
/// heading, and one for each winning cell that is a formula.
/// </summary>
internal sealed partial class Line
{
    private const int MostRowsShown = 10;

    private readonly Rule _rule;
    private readonly IReadOnlyList<Range> _branches;
    private readonly bool _decimalComma;
    private readonly List<Part> _parts = [];

    public Line(string name, Rule rule, IReadOnlyList<Range> branches, bool decimalComma)
    {
        Working = new Working(name, rule, this);
        _rule = rule;
        _branches = branches;
        _decimalComma = decimalComma;
        foreach (var part in rule.Table is null ? [0..rule.Formula.Text!.Length] : rule.Tree!.Parts.Take(rule.Table.Table.Subjects.Length).Select(each => each.Outer.Range))
            AddPart(part);
    }

    public Working Working { get; }

    public void Take(Range branch)
    {
        if (PartAt(branch) is { } part)
            part.Filling.Take(branch.Within(part.Place));
    }

    // A call that is the whole formula shows its arguments instead, since its value follows anyway.
    public void Put(Range place, Value value, bool isCall, string? written)
    {
        if (PartAt(place) is not { } part)
            return;
        if (!isCall || _rule.Table is not null || !part.Filling.IsWhole(place))
            part.Filling.Put(place.Within(part.Place), value, written);
    }

    public void NoteRows(IReadOnlyList<int> rows)
    {
        var table = _rule.Table!.Table;
        Working.WinningRows = [.. rows.Take(MostRowsShown)];
        foreach (var row in Working.WinningRows)
        {
            Working.RowsShown.Add($"{table.SpotOf(table.Rows[row])}: {table.Show(table.Rows[row])}");
            if (table.Head.Policy != Policy.All && _rule.Table.ArgumentOf(row) is { } cell)
                AddPart(_rule.Tree!.Parts[cell].Outer.Range);
        }

        if (rows.Count > MostRowsShown)
            Working.RowsShown.Add($"and {rows.Count - MostRowsShown} more rows");
    }

    public void End(Value value)
    {
        Working.Value = value;
        Working.ValueText = ValueWriter.InMessage(value, _decimalComma);
        Working.Written = WrittenPercentage(value);
        if (_rule.Table is not { Table.Subjects: var subjects })
        {
            Working.Formula = _parts[0].Filling.Formula;
            Working.WithValues = _parts[0].Filling.WithValues();
            return;
        }

        var filled = _parts.ConvertAll(part => part.Filling.WithValues());
        Working.Formula = AsCall(subjects.Select(subject => subject.Heading));
        Working.WithValues = AsCall(subjects.Zip(filled, (each, text) => text == each.Formula ? each.Heading : text));
        Working.CellWithValues = filled.ElementAtOrDefault(subjects.Length);
    }

    private string AsCall(IEnumerable<string> parts) =>
        Excerpt.OneLine($"table({string.Join(_decimalComma ? "; " : ", ", parts)})");

    private void AddPart(Range place)
    {
        var branches = _branches.Where(branch => place.Holds(branch)).Select(branch => branch.Within(place));
        _parts.Add(new Part(place, new Filling(_rule.Formula.Text![place], [.. branches], _decimalComma)));
    }

    private Part? PartAt(Range place) => _parts.Find(part => part.Place.Holds(place));

    private sealed record Part(Range Place, Filling Filling);
}
