namespace Calculator.Core;

/// <summary>One formula of a <see cref="FormulaSet"/>.</summary>
/// <param name="Name">What the others call it.</param>
/// <param name="Text">The formula. For an input it is the default, or null for none.</param>
/// <param name="Parameters">Null for a value. Otherwise it is an operation with these parameters.</param>
/// <param name="IsInput">Whether the value comes from the record that an evaluation is given.</param>
public sealed record NamedFormula(string Name, string? Text, IReadOnlyList<string>? Parameters = null, bool IsInput = false);

/// <summary>
/// Named formulas that use each other, like the cells of a spreadsheet. An evaluation is one calculation, in which each value is
/// worked out when it is first needed, and only once. Formulas are known by their positions. Immutable and thread-safe.
/// </summary>
public sealed class FormulaSet
{
    private readonly NamedFormula[] _formulas;
    private readonly Operation[] _operations;
    private readonly CalculatorOptions _options;
    private readonly Compiled _plain;
    private readonly Lazy<Compiled> _reporting;

    /// <summary>Reads and checks the formulas. What is wrong with them is in <see cref="Mistakes"/>.</summary>
    /// <exception cref="CalculatorException">Reading them all is over the work or memory limit.</exception>
    public FormulaSet(IEnumerable<NamedFormula> formulas, CalculatorOptions options, IEnumerable<Operation> operations)
    {
        (_formulas, _options, _operations) = ([.. formulas], options.Checked(), [.. operations]);
        _plain = Compile(reports: false);
        _reporting = new(() => Compile(reports: true), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>Every mistake, with the position of its formula. Values that use each other in a circle are for the host to find.</summary>
    public IEnumerable<(int Formula, CalculatorException Error)> Mistakes => _plain.Mistakes.Select(mistake => (mistake.Formula, mistake.Describe()));

    /// <summary>The formulas and inputs that one names, in any of its branches.</summary>
    public IReadOnlyList<int> UsedBy(int formula) => [.. _plain.Members[formula].Program?.Findings.Uses ?? []];

    /// <summary>Where the branches of a formula's choices stand in its text.</summary>
    public IReadOnlyList<Range> BranchesOf(int formula) => [.. _plain.Members[formula].Program?.Findings.Branches.Select(place => place.Start..place.End) ?? []];

    /// <summary>The value of one formula. An error has the <see cref="CalculatorException.FormulaName"/> of the one that failed.</summary>
    /// <remarks>The formula must have no parameters. The inputs are a record with a field for each that is needed, or nothing.</remarks>
    public Value Evaluate(int formula, Value inputs, CancellationToken cancellationToken = default) =>
        Run(_plain.Starts[formula] ??= Start(_plain, [formula], asList: false), inputs, report: null, cancellationToken);

    /// <summary>The list of the values of several formulas. If <paramref name="report"/> is given, it hears of all that happens on the way.</summary>
    public Value Evaluate(IReadOnlyList<int> formulas, Value inputs, Action<FormulaEvent>? report = null, CancellationToken cancellationToken = default) =>
        Run(Start(report is null ? _plain : _reporting.Value, formulas, asList: true), inputs, report, cancellationToken);

    // Its frame holds the inputs, then the cells, then the values that were asked for.
    private static Program Start(Compiled set, IReadOnlyList<int> formulas, bool asList)
    {
        var first = 1 + set.Members.Length;
        List<Step> steps = [];
        foreach (var member in formulas.Select(formula => set.Members[formula]))
            steps.Add(new Step(Code.Cell, default, first + steps.Count, Member: member.HasCell ? member : throw Fail.InvalidParams($"{Quote.Text(member.Name)} needs arguments.")));
        if (asList)
            steps.Add(new Step(Code.List, default, first, Site: new CallSite(null, [.. steps.Select(step => new Operand(step.Result))])));
        return new Program(new Source("", false, []), set.Scope, [.. steps, new Step(Code.Return, default, A: new Operand(first))], [], first + steps.Count);
    }

    private Value Run(Program start, Value inputs, Action<FormulaEvent>? report, CancellationToken cancellationToken)
    {
        if (inputs.Kind is not (ValueKind.Record or ValueKind.Nothing))
            throw inputs.Unwanted("A record with a field for each input");
        if (_plain.Mistakes.Count > 0)
            throw Mistakes.First().Error;
        var evaluator = Evaluator.Current;
        using var session = evaluator.Calculation.Begin(_options, cancellationToken);
        return Refinement.Settle(session, [inputs], (evaluator, start, inputs, report), static job => job.evaluator.RunSet(job.start, job.inputs, job.report)).In(_options.Notation);
    }

    private Compiled Compile(bool reports)
    {
        // A low work limit is meant for one evaluation, not for reading thousands of formulas.
        using var session = Calculation.Current.Begin(_options with { MaxWork = Math.Max(_options.MaxWork, CalculatorOptions.Default.MaxWork) }, default);
        var (table, names) = (new OperationTable(_operations), new Dictionary<string, Member>(Names.Comparer));
        var set = new Compiled(
            new Scope(_options, () => table, memory: null) { Members = names, Reports = reports },
            [.. _formulas.Select((formula, i) => new Member(i, formula.Name, formula.IsInput, HasCell: formula.Parameters is null))]);
        Source[] sources = [.. _formulas.Select(formula => new Source(formula.Text ?? "", _options.DecimalComma, [.. formula.Parameters ?? []], formula.Name))];
        Check(member =>
        {
            if (!names.TryAdd(member.IsInput || !member.HasCell ? member.Name : Names.ForVariable(member.Name), member))
                throw Fail.InvalidDefinition(member.Name, "is defined twice. Give each its own name.");
            if (table.Find(member.Name) is { GivesWay: false } && !member.HasCell)
                throw Fail.InvalidDefinition(member.Name, "is a built-in operation and cannot be redefined. Choose another name.");
            if (!member.HasCell)
                table.Add(set.Scope.Define(sources[member.Index], member.Name), replace: false);
            Names.ForParameters(sources[member.Index].Parameters);
        });
        Check(member =>
        {
            if (member.IsInput && _formulas[member.Index].Text is null)
                return;
            var isDefined = !member.HasCell && names[member.Name] == member && table.Find(member.Name)?.Definition?.Home == set.Scope;
            var program = member.Program = isDefined ? set.Scope.BodyOf(table.Get(member.Name)).Value : Program.Compile(sources[member.Index], set.Scope, session.Calculation);
            foreach (var mistake in program.Findings.Mistakes.Where(mistake => mistake.IsCertain))
                set.Mistakes.Add((member.Index, () => mistake.Describe().At(program.Source.Text, mistake.Place)));
        });
        return set;

        void Check(Action<Member> check)
        {
            foreach (var member in set.Members)
            {
                try
                {
                    check(member);
                }
                catch (CalculatorException error)
                {
                    session.Calculation.Spend(Cost.Unwinding);
                    set.Mistakes.Add((member.Index, () => error));
                }
            }
        }
    }

    private sealed record Compiled(Scope Scope, Member[] Members)
    {
        public List<(int Formula, Func<CalculatorException> Describe)> Mistakes { get; } = [];
        public Program?[] Starts { get; } = new Program[Members.Length];
    }
}
