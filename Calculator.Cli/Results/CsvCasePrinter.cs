using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Rules.Csv;

namespace Calculator.Cli.Results;

/// <summary>Prints a row for each case: its own columns, then its results.</summary>
internal sealed class CsvCasePrinter(
    CsvStyle style, CsvCases? csv, Case? first, string[] rules, bool hasErrors, bool compares) : CasePrinter
{
    // JSON has no headings, so the fields of its first case serve.
    private readonly string[] _own = csv is null
        ? [.. FieldsOf(first).Select(field => field.Key)]
        : [.. csv.Headings, .. Enumerable.Repeat("", csv.ColumnsInUse - csv.Headings.Count)];

    public override string? Warning
    {
        get
        {
            if (csv?.DecimalComma is not { } hasComma || hasComma == style.DecimalComma)
                return null;
            var (own, other) = hasComma ? ("comma", "point") : ("point", "comma");
            return $"The results have a decimal {other}, since the input showed its {own} too late. Run this again with --input-decimal {own}.";
        }
    }

    public override void Begin(Draft draft)
    {
        if (csv?.NamesSeparator == true)
            draft.Write($"sep={style.Separator}\n");
        string[] results = hasErrors ? [.. rules, "error"] : rules;
        var taken = _own.Select(heading => heading.Trim()).ToHashSet(NameMatching.Comparer);
        var added = results.Concat(compares ? results.Select(name => $"{name} (before)") : []).Select(Unused);
        foreach (var heading in _own.Concat(added))
            style.WriteText(heading, draft);
        CsvStyle.EndRow(draft);

        string Unused(string heading)
        {
            while (!taken.Add(heading))
                heading += " (result)";
            return heading;
        }
    }

    public override void Print(Case done, Answer answer, Draft draft)
    {
        if (answer.Error is { } error && !hasErrors)
        {
            Complain(done, error, draft);
            return;
        }

        WriteOwn(done, draft);
        Write(answer, draft);
        if (compares)
            WriteEmpty(rules.Length + 1, draft);
        EndRow(done, draft);
    }

    public override void Print(Comparison comparison, Draft draft)
    {
        WriteOwn(comparison.Case, draft);
        Write(comparison.Now, draft);
        Write(comparison.Before, draft);
        EndRow(comparison.Case, draft);
    }

    private static IReadOnlyList<KeyValuePair<string, Value>> FieldsOf(Case? done) =>
        done is { Problem: null } ? done.Inputs.AsRecord() : [];

    private void WriteOwn(Case done, Draft draft)
    {
        if (done.Row is null)
            WriteFields(done, draft);
        else if (done.Row.Bytes is { } bytes)
            WriteCells(bytes, draft);
        else
            WriteCells(done.Row, draft);
    }

    private void WriteCells(RowBytes row, Draft draft)
    {
        for (var column = 0; column < _own.Length; column++)
            style.WriteTyped(column < row.Count ? row[column] : [], draft);
    }

    private void WriteCells(CsvCase row, Draft draft)
    {
        for (var column = 0; column < _own.Length; column++)
            style.WriteTyped(OwnCell(row, column), draft);
    }

    private void WriteFields(Case done, Draft draft)
    {
        var fields = FieldsOf(done).ToLookup(field => field.Key, field => field.Value);
        foreach (var name in _own)
            style.Write(fields[name].FirstOrDefault(), draft);
    }

    // A bad row with cells too many keeps them in its last, so that nothing is lost and the results still line up.
    private string OwnCell(CsvCase row, int column)
    {
        if (column >= row.Cells.Count)
            return "";
        var takesRest = row.Problem is not null && column == _own.Length - 1;
        return takesRest ? string.Join(style.Separator, row.Cells.Skip(column)) : row.Cells[column];
    }

    // A column with no heading may first show once the headings are written. Its cells then come after the results.
    private void EndRow(Case done, Draft draft)
    {
        var cells = done.Row is { Problem: null, Bytes: null } row ? row.Cells : [];
        for (var column = _own.Length; column < cells.Count; column++)
            style.WriteTyped(cells[column], draft);
        CsvStyle.EndRow(draft);
    }

    private void Write(Answer answer, Draft draft)
    {
        if (answer.Values.Kind == ValueKind.List)
        {
            for (var i = 0; i < rules.Length; i++)
                style.Write(answer.Values[i], draft);
        }
        else
        {
            WriteEmpty(rules.Length, draft);
        }

        if (hasErrors)
            style.WriteText(answer.Error is { } error ? string.Join(' ', MessagesOf(error)) : "", draft);
    }

    private void WriteEmpty(int count, Draft draft)
    {
        for (var i = 0; i < count; i++)
            style.WriteText("", draft);
    }
}
