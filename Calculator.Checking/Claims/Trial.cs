using Calculator.Checking.Features;
using Calculator.Rules.Text;

namespace Calculator.Checking.Claims;

/// <summary>A claim that has been tried.</summary>
/// <param name="Claim">What the example says.</param>
/// <param name="Scenario">The one that it stands in, if the runner tells.</param>
/// <param name="Step">Where it stands, if the runner tells.</param>
/// <param name="Cells">How its file writes values.</param>
/// <param name="Problem">Null if it holds.</param>
internal sealed record Trial(Claim Claim, WrittenScenario? Scenario, FilePlace? Step, Cells Cells, Problem? Problem)
{
    public string? Feature => Step?.File.Name;

    /// <summary>The table that it is a row of, if more rows can be added to that.</summary>
    public CaseTable? Table { get; init; }
}
