using System.ComponentModel;

namespace Calculator.Checking;

/// <summary>The table below a step.</summary>
/// <param name="headings">Its first row.</param>
/// <param name="rows">The others.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StepTable(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
{
    internal string[] Headings { get; } = [.. headings];
    internal string[][] Rows { get; } = [.. rows.Select(row => row.ToArray())];
}
