using System.ComponentModel;

namespace Calculator.Rules;

/// <summary>A slip that no example notices, and what shows it in a <see cref="Suggestion"/>.</summary>
/// <param name="Finding">Its place, and the change in words.</param>
/// <param name="Rule">A rule that the examples check.</param>
/// <param name="Gives">What that gives as the file stands.</param>
/// <param name="WouldGive">What it would give with the slip.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record UnnoticedSlip(Finding Finding, string Rule, Verdict Gives, Verdict WouldGive);

/// <summary>An example to add.</summary>
/// <param name="Inputs">A record of its inputs.</param>
/// <param name="Origin">The example that it was made from.</param>
/// <param name="Slips">Those that it would notice, the most telling first.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Suggestion(Value Inputs, Example Origin, IReadOnlyList<UnnoticedSlip> Slips);

/// <summary>What <see cref="RuleSet.FindSlips"/> found. The same rules and examples always give the same.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SlipReport
{
    internal SlipReport()
    {
    }

    /// <summary>The most telling first.</summary>
    public IReadOnlyList<Suggestion> Suggestions { get; internal init; } = [];

    /// <summary>
    /// Slips that no example notices, for which no inputs were found that change a checked result, though there may be some.
    /// </summary>
    public IReadOnlyList<Finding> Unsettled { get; internal init; } = [];

    /// <summary>Those of them that are in a place which no example reaches, or in a test that always comes out one way.</summary>
    internal IReadOnlyList<Finding> Untried { get; init; } = [];

    /// <summary>Changes that have been shown to make no difference.</summary>
    internal IReadOnlyList<Finding> Harmless { get; init; } = [];

    /// <summary>Rules that could have slips, and that no checked result depends on.</summary>
    public IReadOnlyList<Finding> Unchecked { get; internal init; } = [];

    /// <summary>Where a limit cut the search short, or null if none did.</summary>
    public Finding? CutShort { get; internal init; }
}
