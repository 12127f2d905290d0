using Calculator.Rules.Text;

namespace Calculator.Checking.Claims;

/// <summary>A claim that has been tried.</summary>
/// <param name="Claim">What the example says.</param>
/// <param name="Scenario">The title of its scenario.</param>
/// <param name="Step">Where it stands, if the runner tells.</param>
/// <param name="Cells">How its file writes values.</param>
/// <param name="Problem">Null if it holds.</param>
internal sealed record Trial(Claim Claim, string Scenario, FilePlace? Step, Cells Cells, Problem? Problem)
{
    public string? Feature => Step?.File.Name;
}
