using Calculator.Rules.Csv;
using Calculator.Rules.Model;
using Calculator.Rules.Text;

namespace Calculator.Rules.Slips;

/// <summary>One small change to a rule file.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Kind">What sort it is.</param>
/// <param name="Positions">The rule that it changes, or all the results of a table.</param>
/// <param name="Show">The text around it, before and after.</param>
/// <param name="Apply">Gives all the rules with the change made, or null if they would not load.</param>
internal sealed record Slip(
    FilePlace Place, SlipKind Kind, int[] Positions, Func<(string Was, string Would)> Show, Func<List<Rule>?> Apply)
{
    /// <summary>How many cells must be read again to make it.</summary>
    public int Cells { get; init; }

    /// <summary>For a slip in a rule's formula, the term that it is in.</summary>
    public Term? Term { get; init; }

    /// <summary>For a slip in a table, its row or the headings.</summary>
    public CellRow? Row { get; init; }

    public string InWords()
    {
        var (was, would) = Show();
        return $"\"{was}\" were \"{would}\"";
    }
}
