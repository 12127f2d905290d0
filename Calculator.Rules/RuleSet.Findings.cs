using System.ComponentModel;
using Calculator.Rules.Analysis;
using Calculator.Rules.Kinds;
using Calculator.Rules.SlipSearch;

namespace Calculator.Rules;

public sealed partial class RuleSet
{
    /// <summary>
    /// What can only fail, or can never hold, but does not keep the rules from loading: text in a result that is added up,
    /// a test that no allowed value meets, a date times a number. Each says what to write. There are 1,000 at most.
    /// </summary>
    public IReadOnlyList<Finding> Warnings
    {
        get
        {
            // The kinds fill themselves in as they are asked.
            lock (_kinds)
                return field ??= Analysis.Warnings.In(File, _kinds);
        }
    }

    /// <summary>
    /// How a file was read, where that could be wrong: one that is not Unicode, say. They are no warnings, since it may well be right.
    /// </summary>
    public IReadOnlyList<Finding> Notes => [.. File.Notes.Select(note => Finding.At(note.Place, note.Message))];

    /// <summary>The values for which a table has no row. Each gap comes with values that fall in it.</summary>
    public IReadOnlyList<Finding> FindGaps()
    {
        lock (_kinds)
        {
            var domains = new Domains { KnowsWholeResults = true };
            return [.. File.Tables.SelectMany(table => new Gaps(table, _kinds.SubjectsOf(table).Select(domains.WithNullOf)).Find())];
        }
    }

    /// <summary>The same as <see cref="Warnings"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<Finding> FindWarnings() => Warnings;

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
        new SlipFinder(new Workbench(File, examples, PositionOf), _kinds).Find(progress, cancellationToken);

    /// <inheritdoc cref="Rates.In"/>
    internal Dictionary<string, bool?> FindRates()
    {
        lock (_kinds)
            return Rates.In(_kinds);
    }
}
