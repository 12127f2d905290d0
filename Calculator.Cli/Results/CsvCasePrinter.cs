using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;

namespace Calculator.Cli.Results;

/// <summary>Prints a row for each case: its own columns, then its results.</summary>
internal sealed class CsvCasePrinter(
    CsvStyle style, CsvCases? csv, Case? first, string[] rules, bool hasErrors, bool compares) : CasePrinter
{
    // JSON has no headings, so the fields of its first case serve.
    private readonly string[] _own = [.. csv?.Headings ?? FieldsOf(first).Select(field => field.Key)];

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
        CsvStyle.EndRow(draft);
    }

    public override void Print(Comparison comparison, Draft draft)
    {
        WriteOwn(comparison.Case, draft);
        Write(comparison.Now, draft);
        Write(comparison.Before, draft);
        CsvStyle.EndRow(draft);
    }

    private static IReadOnlyList<KeyValuePair<string, Value>> FieldsOf(Case? done) =>
        done is { Problem: null } ? done.Inputs.AsRecord() : [];

    private void WriteOwn(Case done, Draft draft)
    {
        if (done.Row is { } row)
        {
            foreach (var cell in Fitted(row.Cells as string[] ?? [.. row.Cells]))
                style.WriteTyped(cell, draft);
            return;
        }

        var fields = FieldsOf(done).ToLookup(field => field.Key, field => field.Value);
        foreach (var name in _own)
            style.Write(fields[name].FirstOrDefault(), draft);
    }

    // A row with cells too many keeps them in its last, so that nothing is lost and the results still line up.
    private string[] Fitted(string[] cells) => (cells.Length - _own.Length) switch
    {
        0 => cells,
        < 0 => [.. cells, .. Enumerable.Repeat("", _own.Length - cells.Length)],
        _ => [.. cells[..(_own.Length - 1)], string.Join(style.Separator, cells[(_own.Length - 1)..])],
    };

    private void Write(Answer answer, Draft draft)
    {
        if (answer.Error is null)
        {
            for (var i = 0; i < rules.Length; i++)
                style.Write(answer.Values[i], draft);
        }
        else
        {
            WriteEmpty(rules.Length, draft);
        }

        if (hasErrors)
            style.WriteText(answer.Error?.Message ?? "", draft);
    }

    private void WriteEmpty(int count, Draft draft)
    {
        for (var i = 0; i < count; i++)
            style.WriteText("", draft);
    }
}
