namespace Calculator.Core;

/// <summary>The programs of a <see cref="FormulaSet"/>, and the mistakes that binding them found.</summary>
internal sealed class BoundSet
{
    private const int MostCallsPerRound = 10;

    private readonly NamedFormula[] _formulas;
    private readonly Scope _scope;
    private readonly Program?[] _entries;

    // A batch asks for the same list again and again.
    private ListEntry? _latestList;

    public BoundSet(NamedFormula[] formulas, CalculatorOptions options, Operation[] operations, bool reports)
    {
        // A low work limit is meant for one evaluation, not for reading thousands of formulas.
        var forReading = options with { MaxWork = Math.Max(options.MaxWork, CalculatorOptions.Default.MaxWork) };
        using var session = Calculation.Current.Begin(forReading, default);

        _formulas = formulas;
        _scope = new Scope(options, new OperationTable(operations))
        {
            Members = new Dictionary<string, Member>(Names.Comparer),
            Reports = reports,
            CallsPerRound = Math.Clamp(formulas.Count(formula => formula.CallsItself), 1, MostCallsPerRound),
        };
        _entries = new Program[formulas.Length];
        Members = [.. formulas.Select(MemberFor)];

        // Any formula may use any other, so all are declared before the first is bound.
        ForEachMember(Declare);
        ForEachMember(Bind);
        NoteNamesakes();
    }

    public Member[] Members { get; }

    /// <summary>Each error is made only when it is wanted, since looking for a suggestion is slow.</summary>
    public List<(int Formula, Func<CalculatorException> Describe)> Mistakes { get; } = [];

    /// <summary>The program that gives one member's value.</summary>
    public Program EntryFor(int formula) => _entries[formula] ??= Entry([formula], asList: false);

    /// <summary>The program that gives the list of these members' values.</summary>
    public Program EntryFor(IReadOnlyList<int> formulas)
    {
        var latest = _latestList;
        if (latest is null || !latest.Formulas.AsSpan().SequenceEqual(formulas as int[] ?? [.. formulas]))
            _latestList = latest = new ListEntry([.. formulas], Entry(formulas, asList: true));
        return latest.Program;
    }

    private static Member MemberFor(NamedFormula formula, int position) =>
        new(position, formula.Name, formula.IsInput, HasCell: formula.Parameters is null)
        {
            RemembersCalls = formula is { CallsItself: true, Parameters: not null },
        };

    // Its frame holds the inputs, then the cells, then the values that were asked for.
    private Program Entry(IReadOnlyList<int> formulas, bool asList)
    {
        var firstValue = 1 + Members.Length;
        List<Step> steps = [];
        foreach (var formula in formulas)
        {
            var member = Members[formula];
            if (!member.HasCell)
                throw Fail.InvalidParams($"{Quote.Text(member.Name)} needs arguments.");
            steps.Add(new Step(Code.Cell, default, firstValue + steps.Count, Member: member));
        }

        if (asList)
        {
            var items = new CallSite(null, [.. steps.Select(step => new Operand(step.Result))]);
            steps.Add(new Step(Code.List, default, firstValue, Site: items));
        }

        var slots = firstValue + steps.Count;
        steps.Add(new Step(Code.Return, default, A: new Operand(firstValue)));
        return new Program(new Source("", DecimalComma: false, []), _scope, [.. steps], [], slots);
    }

    /// <summary>A mistake in one member is noted, and does not stop the others.</summary>
    private void ForEachMember(Action<Member> work)
    {
        foreach (var member in Members)
        {
            try
            {
                work(member);
            }
            catch (CalculatorException error)
            {
                Calculation.Current.Spend(Cost.Unwinding);
                Mistakes.Add((member.Index, () => error));
            }
        }
    }

    private void Declare(Member member)
    {
        var name = member.Name;
        if (member is { HasCell: true, IsInput: false })
            Names.ForVariable(name);
        if (!_scope.Members!.TryAdd(name, member))
            throw Fail.InvalidDefinition(name, "is defined twice. Give each its own name.");
        if (member.HasCell)
            return;

        if (_scope.Operations.Find(name) is { GivesWay: false })
            throw Fail.InvalidDefinition(name, "is a built-in operation and cannot be redefined. Choose another name.");
        var source = SourceOf(member);
        _scope.Operations.Add(_scope.Define(source, example: name), replace: false);
        Names.ForParameters(source.Parameters);
    }

    private void NoteNamesakes()
    {
        var inputs = Members.Where(member => member.IsInput);
        foreach (var namesakes in inputs.GroupBy(input => input.Name, NameMatching.Comparer))
        {
            string[] names = [.. namesakes.Select(input => input.Name)];
            foreach (var input in namesakes)
                input.Namesakes = names;
        }
    }

    private void Bind(Member member)
    {
        if (member.IsInput && _formulas[member.Index].Text is null)
            return;

        // A definition whose name was refused is bound all the same, for the mistakes in its body.
        var program = OperationFor(member) is { } operation
            ? _scope.BodyOf(operation).Value
            : Program.Compile(SourceOf(member), _scope, Calculation.Current);
        member.Program = program;
        foreach (var mistake in program.Findings.CertainMistakes)
            Mistakes.Add((member.Index, () => mistake.In(program.Source.Text)));
    }

    private Operation? OperationFor(Member member)
    {
        var operation = _scope.Operations.Find(member.Name);
        var ownsName = !member.HasCell && _scope.FindMember(member.Name) == member;
        return ownsName && operation?.Definition?.Home == _scope ? operation : null;
    }

    private Source SourceOf(Member member)
    {
        var formula = _formulas[member.Index];
        return new Source(formula.Text ?? "", _scope.Options.DecimalComma, [.. formula.Parameters ?? []], formula.Name);
    }

    private sealed record ListEntry(int[] Formulas, Program Program);
}
