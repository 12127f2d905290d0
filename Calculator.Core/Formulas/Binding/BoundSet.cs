namespace Calculator.Core;

/// <summary>The trees and programs of a <see cref="FormulaSet"/>, and the mistakes that making them found.</summary>
internal sealed class BoundSet
{
    private const int MostCallsPerRound = 10;

    private readonly NamedFormula[] _formulas;
    private readonly Scope _scope;
    private readonly SetReader _reader;
    private readonly Program?[] _entries;

    // A batch asks for the same list again and again.
    private ListEntry? _latestList;

    public BoundSet(IEnumerable<NamedFormula> formulas, CalculatorOptions options, Operation[] operations, bool reports)
    {
        // A low work limit is meant for one evaluation, not for reading thousands of formulas.
        var forReading = options with { MaxWork = Math.Max(options.MaxWork, CalculatorOptions.Default.MaxWork) };
        using var session = Calculation.Current.Begin(forReading, default);

        _formulas = [.. formulas];
        _scope = new Scope(options, new OperationTable(operations))
        {
            Members = new Dictionary<string, Member>(Names.Comparer),
            Reports = reports,
            CallsPerRound = Math.Clamp(_formulas.Count(formula => formula.CallsItself), 1, MostCallsPerRound),
        };
        _reader = new SetReader(_scope);
        _entries = new Program[_formulas.Length];
        Members = [.. _formulas.Select(MemberFor)];

        // Any formula may use any other, so all are declared before the first is bound.
        ForEachMember(Declare);
        ForEachMember(Bind);
        NoteNamesakes();
    }

    public IReadOnlyList<NamedFormula> Formulas => _formulas;

    public OperationTable Operations => _scope.Operations;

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
                NoteMistake(member, error);
            }
        }
    }

    private void NoteMistake(Member member, CalculatorException error)
    {
        Calculation.Current.Spend(Cost.Unwinding);
        Mistakes.Add((member.Index, () => error));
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
        var formula = _formulas[member.Index];
        if (formula is { IsInput: true, Text: null })
            return;

        var source = SourceOf(member);
        var tree = formula.Tree is { } given ? WithAllRead(given, source, member) : _reader.Read(source);
        if (tree != formula.Tree)
            _formulas[member.Index] = formula with { Tree = tree };
        member.Program = new Binder(source, _scope, member).BindFormula(formula.Around?.Invoke(tree) ?? tree);
        foreach (var mistake in member.Program.Findings.CertainMistakes)
            Mistakes.Add((member.Index, () => mistake.In(source.Text)));
    }

    private Term WithAllRead(Term tree, Source source, Member member)
    {
        if (!Array.Exists(tree.Parts, part => part.Kind == TokenKind.Unread))
            return tree;
        return tree.With([.. tree.Parts.Select(part => part.Kind == TokenKind.Unread ? Read(part, source, member) : part)]);
    }

    /// <summary>An argument that cannot be read counts as null, so that the mistakes in the others are found too.</summary>
    private Term Read(Term argument, Source source, Member member)
    {
        try
        {
            return _reader.Read(source, argument.Place);
        }
        catch (CalculatorException error)
        {
            NoteMistake(member, error);
            return new ConstantTerm(TokenKind.Folded, argument.Place, Value.Nothing);
        }
    }

    private Source SourceOf(Member member)
    {
        var formula = _formulas[member.Index];
        return new Source(formula.Text ?? "", _scope.Options.DecimalComma, [.. formula.Parameters ?? []], formula.Name);
    }

    private sealed record ListEntry(int[] Formulas, Program Program);
}
