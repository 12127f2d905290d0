namespace Calculator.Core;

/// <summary>
/// Turns a term into steps: it settles what each name stands for, checks each call, and gives every value a slot.
/// Parameters and constants are used where they are, so only operators and calls become steps.
/// Where a method would call itself for a part of its term it yields that part, and goes on once the part is the latest operand.
/// </summary>
internal sealed partial class Binder(Source source, Scope scope)
{
    private readonly List<Step> _steps = [];
    private readonly List<Value> _constants = [];
    private readonly Findings _findings = new();
    private readonly Calculation _calculation = Calculation.Current;

    // The values that wait to be used. Each has the slot that goes with its position, whether or not it needs it.
    private readonly Stack<Operand> _operands = [];
    private int _slots = source.Parameters.Length + 1;

    private int NextSlot => source.Parameters.Length + _operands.Count;

    public Program BindFormula(Term formula)
    {
        Report(FormulaEventKind.Begin, default);
        for (var open = new Stack<(Term Term, IEnumerator<Term> Parts)>([(formula, Bind(formula))]); open.TryPeek(out var inner);)
        {
            if (inner.Parts.MoveNext())
                open.Push((inner.Parts.Current, Bind(inner.Parts.Current)));
            else if (open.Pop().Term != formula)
                inner.Term.Parts = []; // So that a long formula's tree and its steps are not both held whole.
        }

        Report(FormulaEventKind.End, formula.Extent, _operands.Peek());
        if (scope.FindMember(source.Name) is { HasCell: true } member)
            Add(Code.KeepCell, default, _operands.Peek(), member: member);
        Add(Code.Return, default, _operands.Pop());
        MarkEstimates();
        _findings.OnlyCall = formula.Kind == TokenKind.Call && scope.HasMemory && source.Name is null ? formula : null;
        return new Program(source, scope, [.. _steps], [.. _constants], _slots) { Findings = _findings };
    }

    private IEnumerator<Term> Bind(Term term)
    {
        _calculation.Spend(2 * Cost.Item);

        // A set keeps the steps of all its formulas, and a second copy that reports, so there they add up.
        if (scope.Members is not null)
            _calculation.RequireMemory(scope.BoundBytes += Term.Bytes * (scope.Reports ? 3 : 2));
        return term.Kind switch
        {
            TokenKind.Call => BindCall(term),
            TokenKind.Mod => BindCall(term, StandardOperations.Mod),
            TokenKind.Root => BindCall(term, StandardOperations.Sqrt),
            TokenKind.Factorial => BindCall(term, StandardOperations.Factorial),
            TokenKind.Degrees => BindCall(term, StandardOperations.Radians),
            TokenKind.And => BindShortCut(term, Code.JumpUnless),
            TokenKind.Or => BindShortCut(term, Code.JumpIf),
            TokenKind.Coalesce => BindShortCut(term, Code.JumpUnlessNull),
            TokenKind.Colon => BindBranches(term, hasSubject: false),
            TokenKind.Loop => BindLoop(term),
            _ => BindPlain(term),
        };
    }

    private IEnumerator<Term> BindPlain(Term term)
    {
        foreach (var part in term.Parts)
        {
            _compared = term.Kind is TokenKind.Equal or TokenKind.NotEqual ? term.Parts[1] : null;
            yield return part;
        }

        var operands = Take(term.Parts.Length);
        if (term is Literal literal)
            Push(Constant(literal.Value, term.Extent));
        else if (term.Kind is TokenKind.Name or TokenKind.BracketedName)
            BindName(term);
        else if (term.Kind is TokenKind.Field or TokenKind.OptionalField)
            Reported(Emit(term.Kind == TokenKind.Field ? Code.Field : Code.OptionalField, term, operands[0], Constant(term.Name)));
        else if (term.Kind == TokenKind.List && Array.TrueForAll(operands, item => item.Index < 0))
            Push(Constant(Collection.Of(Array.ConvertAll(operands, item => _constants[~item.Index])), term.Extent));
        else if (term.Kind == TokenKind.List)
            Emit(Code.List, term, site: new CallSite(null, operands));
        else
            Emit(CodeFor(term), term, operands[0], operands[^1]);
        if (term.Kind == TokenKind.NotIn)
            Emit(Code.Not, term, _operands.Pop());
    }

    private static Code CodeFor(Term term) => term.Kind switch
    {
        TokenKind.Plus => Code.Add,
        TokenKind.Minus => term.Parts.Length == 1 ? Code.Negate : Code.Subtract,
        TokenKind.Times => Code.Multiply,
        TokenKind.Divide => Code.Divide,
        TokenKind.Power => Code.Power,
        TokenKind.Equal => Code.Equal,
        TokenKind.NotEqual => Code.NotEqual,
        TokenKind.Less => Code.Less,
        TokenKind.LessOrEqual => Code.LessOrEqual,
        TokenKind.Greater => Code.Greater,
        TokenKind.GreaterOrEqual => Code.GreaterOrEqual,
        TokenKind.Not => Code.Not,
        _ => Code.In,
    };

    // An estimate knows nothing of a size limit below the range of a double.
    private void MarkEstimates()
    {
        var settlesBelow = int.MaxValue;
        for (var i = _steps.Count - 1; i >= 0 && scope.Options.MaxNumberDigits > 300; i--)
        {
            var (step, operation) = (_steps[i], _steps[i].Site?.Operation);
            if (step.Result >= settlesBelow && (operation?.Estimated is not null || step.Code is Code.Add or Code.Subtract or Code.Multiply or Code.Divide or Code.Power or Code.Pi or Code.E))
                _steps[i] = step with { MaySettle = true };
            if (operation is { Settles: true } || step.Compares)
                settlesBelow = Math.Min(settlesBelow, step.Result);
        }
    }

    private void Report(FormulaEventKind kind, Place text, Operand value = default, Member? used = null)
    {
        if (scope.Reports)
            Add(Code.Report, text, value, Constant((int)kind), member: used);
    }

    // The values in a loop are too many to tell.
    private void Reported(Operand operand, Member? used = null)
    {
        if (_loops.Count == 0 || used is not null)
            Report(FormulaEventKind.Value, operand.Term, operand, used);
    }

    /// <summary>Adds a step whose result is the next operand.</summary>
    private Operand Emit(Code code, Term term, Operand a = default, Operand b = default, CallSite? site = null, Member? member = null)
    {
        Add(code, term.Place, a, b, site, member);
        return Push(new Operand(NextSlot, term.Extent));
    }

    /// <summary>Gives the step's index, so that <see cref="Land"/> can fill in its target later.</summary>
    private int Add(Code code, Place place, Operand a = default, Operand b = default, CallSite? site = null, Member? member = null, int target = 0, int? result = null)
    {
        _steps.Add(new Step(code, place, result ?? NextSlot, a, b, target, site, member));
        return _steps.Count - 1;
    }

    private void Land(int jump) => _steps[jump] = _steps[jump] with { Target = _steps.Count };

    /// <summary>Takes the latest operand, and puts its value where the branches of a choice meet.</summary>
    private Operand MoveTo(int slot)
    {
        var operand = _operands.Pop();
        if (operand.Index != slot)
            Add(Code.Move, operand.Term, operand, result: slot);
        return operand with { Index = slot };
    }

    private Operand Constant(Value value, Place term = default)
    {
        _constants.Add(value);
        return new Operand(-_constants.Count, term);
    }

    private Operand Push(Operand operand)
    {
        _operands.Push(operand);
        _slots = Math.Max(_slots, NextSlot + 1);
        return operand;
    }

    private Operand[] Take(int count)
    {
        var taken = count == 0 ? [] : new Operand[count];
        while (count-- > 0)
            taken[count] = _operands.Pop();
        return taken;
    }
}
