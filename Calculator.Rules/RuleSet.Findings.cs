using System.ComponentModel;
using Calculator.Rules.Analysis;
using Calculator.Rules.SlipSearch;

namespace Calculator.Rules;

public sealed partial class RuleSet
{
    /// <summary>The values for which a table has no row. Each gap comes with values that fall in it.</summary>
    public IReadOnlyList<Finding> FindGaps()
    {
        var domains = new Domains(File);
        return [.. File.Tables.SelectMany(table => new Gaps(table, domains.Of(table)).Find())];
    }

    /// <summary>
    /// What is sure to be wrong in a formula, but does not keep it from loading: a <c>switch</c> with the same case
    /// twice, and a <c>lookup</c> whose written lists differ in length or do not rise.
    /// </summary>
    public IReadOnlyList<Finding> FindWarnings() => [.. File.Rules.SelectMany(rule => new Warnings(File.Language, rule).Find())];

    /// <summary>
    /// The small changes to the rules that none of the examples would notice, with examples that would.
    /// </summary>
    /// <param name="examples">Examples that pass.</param>
    /// <param name="progress">Hears how many slips are done, and of how many.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public SlipReport FindSlips(
        IEnumerable<Example> examples,
        Action<int, int>? progress = null,
        CancellationToken cancellationToken = default) =>
        new SlipFinder(File, examples, PositionOf).Find(progress, cancellationToken);
}
