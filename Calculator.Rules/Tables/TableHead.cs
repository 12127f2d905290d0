using Calculator.Rules.Cells;
using Calculator.Rules.Csv;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>Which of the rows that match gives the result.</summary>
internal enum Policy
{
    Only,
    First,
    All,
}

/// <summary>The line that opens a table, such as <c>zone, days = table "zones.csv"</c>.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Results">The names left of the "=".</param>
/// <param name="Parameters">Null unless the one result has brackets.</param>
/// <param name="Policy">Which row wins.</param>
internal sealed record TableHead(FilePlace Place, string[] Results, string[]? Parameters, Policy Policy)
{
    public const string NeedsRows =
        "A table needs its headings and rows on the lines below, each between bars: | qty | discount |";

    /// <summary>For each result, what the rules want of its cells. Set once the whole file has been read.</summary>
    public Wanted[] Wanted { get; } = new Wanted[Results.Length];

    /// <summary>What a message calls the table.</summary>
    public string Name => Excerpt.Join(Results, ", ", most: 4);

    /// <summary>The result that a column with this heading gives, or null.</summary>
    public string? ResultFor(string heading)
    {
        var name = RuleSyntax.Bare(heading.Trim());
        var fitting = Array.FindAll(Results, result => NameMatching.Comparer.Equals(result, name));
        return Array.Find(fitting, result => result.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? fitting.FirstOrDefault();
    }

    /// <summary>For a <see cref="CsvFile"/>: how much a row looks like this table's headings.</summary>
    public int Judge(string[] cells)
    {
        var results = cells.Select(ResultFor).OfType<string>().Distinct().Count();
        var filled = cells.Count(cell => cell.Length > 0);
        var isTwoWay = Results.Length == 1 && Array.Exists(cells, cell => cell.Contains('\\'));

        // A title may be just the name of the result.
        if ((results == Results.Length || isTwoWay) && filled > Results.Length)
            return CsvFile.Complete;
        return (2 * results) + (filled > 1 ? 1 : 0);
    }
}
