using Calculator.Rules.Analysis;

namespace Calculator.Rules;

/// <summary>
/// Evaluates a rule set on examples, and keeps track of what none of them has reached. It belongs to one thread at a
/// time.
/// </summary>
/// <param name="rules">The rule set.</param>
public sealed class Coverage(RuleSet rules)
{
    private readonly ReachedParts _reached = new(rules.File);
    private readonly BlindSpots _blindSpots = new(rules.File);

    /// <summary>
    /// A phrase for each rule, each branch of an if, ifs or switch, and each row of a table that no example has
    /// reached. The rows of a CSV file are data, and do not count.
    /// </summary>
    public IReadOnlyList<string> Untried => [.. _reached.Missing().Select(each => each.Phrase)];

    /// <summary>
    /// All of <see cref="Untried"/> with its places. Also each band of a <c>lookup</c> that no example has reached,
    /// each field left of <c>??</c> that none has supplied, and each <c>iferror</c> that hid a missing input or field.
    /// </summary>
    public IReadOnlyList<Finding> Findings =>
    [
        .. _reached.Missing().Select(each => each.Finding)
            .Concat(_blindSpots.Findings())
            .OrderBy(finding => (finding.File, finding.Line)),
    ];

    /// <summary>
    /// As <see cref="RuleSet.Evaluate(string, Value, CancellationToken)"/>. What a failed example reached counts too.
    /// </summary>
    public Value Evaluate(string rule, Value inputs)
    {
        _blindSpots.NoteSupplied(inputs);
        return Reach(rule, inputs);
    }

    /// <summary>For a case that was made from the rules. Its fields are spelled as theirs are, and so show no misspelling.</summary>
    internal Value Reach(string rule, Value inputs)
    {
        try
        {
            var value = rules.Run(rules.PositionsOf([rule]), inputs, Record, CancellationToken.None)[0];
            _blindSpots.NoteSuccess();
            return value;
        }
        finally
        {
            _reached.KeepAttempt();
        }
    }

    private void Record(FormulaEvent report)
    {
        _reached.Record(report);
        _blindSpots.Record(report);
    }
}
