namespace Calculator.Checking;

/// <summary>The table below a step.</summary>
/// <param name="headings">Its first row.</param>
/// <param name="rows">The others.</param>
public sealed class StepTable(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
{
    internal string[] Headings { get; } = [.. headings];
    internal string[][] Rows { get; } = [.. rows.Select(row => row.ToArray())];

    /// <summary>The headings without their brackets or quotes.</summary>
    internal List<string> Names()
    {
        List<string> names = [.. Headings.Select(Column.Bare)];
        Column.RequireDistinct(names.Where(name => !name.StartsWith('#')));
        return names;
    }
}
