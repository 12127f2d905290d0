using Calculator.Rules.Text;

namespace Calculator.Checking.Claims;

/// <summary>A table of the team's in which a row is a case: that of a step, or the Examples of an outline.</summary>
/// <param name="Place">Where it starts.</param>
/// <param name="Headings">As they were typed.</param>
/// <param name="Columns">Those that are no notes.</param>
internal sealed record CaseTable(FilePlace Place, IReadOnlyList<string> Headings, IReadOnlyList<Column> Columns)
{
    /// <summary>The columns of an outline whose steps put quotes around them.</summary>
    public IReadOnlyList<int> InQuotes { get; init; } = [];
}
