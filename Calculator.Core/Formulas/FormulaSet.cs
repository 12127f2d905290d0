namespace Calculator.Core;

/// <summary>
/// Named formulas that use each other, like the cells of a spreadsheet. An evaluation is one calculation, in which each
/// value is worked out when it is first needed, and only once. Formulas are known by their positions. Immutable and
/// thread-safe.
/// </summary>
public sealed class FormulaSet
{
    private readonly CalculatorOptions _options;
    private readonly BoundSet _plain;

    // A second copy has the steps that report, so that plain evaluation does not pay for them.
    private readonly Lazy<BoundSet> _reporting;

    /// <summary>Reads and checks the formulas. What is wrong with them is in <see cref="Mistakes"/>.</summary>
    /// <exception cref="CalculatorException">Reading them all is over the work or memory limit.</exception>
    public FormulaSet(IEnumerable<NamedFormula> formulas, CalculatorOptions options, IEnumerable<Operation> operations)
    {
        _options = options.Checked();
        Operation[] allOperations = [.. operations];
        _plain = Bind(formulas, reports: false);
        _reporting = new(() => Bind(Formulas, reports: true), LazyThreadSafetyMode.PublicationOnly);

        BoundSet Bind(IEnumerable<NamedFormula> all, bool reports) => new(all, _options, allOperations, reports);
    }

    /// <summary>
    /// Every mistake, with the position of its formula. Values that use each other in a circle are for the host to
    /// find, from <see cref="UsedBy"/>.
    /// </summary>
    public IEnumerable<(int Formula, CalculatorException Error)> Mistakes =>
        _plain.Mistakes.Select(mistake => (mistake.Formula, mistake.Describe()));

    /// <summary>The formulas, each with its tree if it could be read.</summary>
    internal IReadOnlyList<NamedFormula> Formulas => _plain.Formulas;

    /// <summary>What each name means in a call, the set's own operations included.</summary>
    internal OperationTable Operations => _plain.Operations;

    /// <summary>The formulas and inputs that one names, in any of its branches.</summary>
    public IReadOnlyList<int> UsedBy(int formula) => [.. FindingsOf(formula).Uses];

    /// <summary>Where the branches of a formula's choices stand in its text.</summary>
    public IReadOnlyList<Range> BranchesOf(int formula) =>
        [.. FindingsOf(formula).Branches.Select(place => place.Range)];

    /// <summary>
    /// The value of a formula that has no parameters. The inputs are a record with a field for each that is needed, or
    /// nothing. An error has the <see cref="CalculatorException.FormulaName"/> of the formula that failed.
    /// </summary>
    public Value Evaluate(int formula, Value inputs, CancellationToken cancellationToken = default) =>
        Run(_plain.EntryFor(formula), inputs, report: null, cancellationToken);

    /// <summary>
    /// The list of the values of several formulas. If <paramref name="report"/> is given, it hears of all that happens
    /// on the way.
    /// </summary>
    public Value Evaluate(
        IReadOnlyList<int> formulas,
        Value inputs,
        Action<FormulaEvent>? report = null,
        CancellationToken cancellationToken = default)
    {
        var set = report is null ? _plain : _reporting.Value;
        return Run(set.EntryFor(formulas), inputs, report, cancellationToken);
    }

    private Findings FindingsOf(int formula) => _plain.Members[formula].Program?.Findings ?? Findings.None;

    private Value Run(Program entry, Value inputs, Action<FormulaEvent>? report, CancellationToken cancellationToken)
    {
        if (inputs.Kind is not (ValueKind.Record or ValueKind.Nothing))
            throw inputs.Unwanted("A record with a field for each input");
        if (_plain.Mistakes.Count > 0)
            throw Mistakes.First().Error;

        var evaluator = Evaluator.Current;
        using var session = evaluator.Calculation.Begin(_options, cancellationToken);
        var result = Refinement.Settle(
            session,
            [inputs],
            (evaluator, entry, inputs, report),
            static job => job.evaluator.RunSet(job.entry, job.inputs, job.report));
        return result.In(_options.Notation);
    }
}
