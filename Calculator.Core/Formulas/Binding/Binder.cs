namespace Calculator.Core;

/// <summary>
/// Turns a term into steps: it settles what each name stands for, and checks each call. It reads like a recursive
/// compiler, except that <c>yield return part</c> stands for the call to itself. When the method goes on, that part has
/// been bound and is the latest operand. So a deep term needs no deep stack.
/// </summary>
/// <param name="source">The formula's text and parameters.</param>
/// <param name="scope">What its names refer to.</param>
/// <param name="own">Which formula of a set it is, if it is one. Its tree is then left as it is.</param>
internal sealed partial class Binder(Source source, Scope scope, Member? own = null)
{
    private readonly StepWriter _steps = new(source.Parameters.Length);
    private readonly Findings _findings = new();
    private readonly Calculation _calculation = Calculation.Current;

    public Program BindFormula(Term formula)
    {
        if (own is { RemembersCalls: true })
            BindRemembered(formula);
        else
            BindBody(formula);
        if (own is { HasCell: true })
            _steps.Add(Code.KeepCell, default, _steps.Latest, member: own);
        _steps.Add(Code.Return, default, _steps.Pop());

        var isRecorded = scope.HasMemory && source.Name is null;
        if (isRecorded && formula.Kind == TokenKind.Call)
            _findings.OnlyCall = formula;
        return _steps.ToProgram(source, scope, _findings);
    }

    private void BindBody(Term formula)
    {
        Report(FormulaEventKind.Begin, formula, default);
        BindWithAllParts(formula);
        Report(FormulaEventKind.End, formula, formula.Extent, _steps.Latest);
    }

    private void BindRemembered(Term formula)
    {
        var slot = _steps.NextSlot;
        var recall = _steps.Add(Code.Recall, default, member: own);
        BindBody(formula);
        var result = _steps.Push(_steps.PopInto(slot));
        _steps.Add(Code.Remember, default, result, member: own);
        _steps.LandHere(recall);
    }

    private void BindWithAllParts(Term formula)
    {
        Stack<(Term Term, IEnumerator<Term> Parts)> unfinished = [];
        unfinished.Push((formula, Bind(formula)));
        while (unfinished.TryPeek(out var inner))
        {
            if (inner.Parts.MoveNext())
            {
                var part = inner.Parts.Current;
                unfinished.Push((part, Bind(part)));
                continue;
            }

            // Dropping finished parts means that a long formula's tree and its steps are not both held whole.
            unfinished.Pop();
            if (own is null && inner.Term != formula)
                inner.Term.Parts = [];
        }
    }

    private IEnumerator<Term> Bind(Term term)
    {
        _calculation.Spend(2 * Cost.Item);
        if (own is not null)
        {
            // A set keeps the steps of all its formulas, and a second copy that reports, so there they add up.
            scope.BoundBytes += Term.Bytes * (scope.Reports ? 3 : 2);
            _calculation.RequireMemory(scope.BoundBytes);
        }

        return term.Kind switch
        {
            _ when term is ConstantTerm constant => BindConstant(constant),
            _ when _kept is not null && _kept.Remove(term, out var slot) => BindKept(term, slot),
            TokenKind.Call or TokenKind.OptionalCall or TokenKind.GivenCall => BindCall(term),
            TokenKind.Mod => BindPlainCall(term, StandardOperations.Mod),
            TokenKind.Root => BindPlainCall(term, StandardOperations.Sqrt),
            TokenKind.Factorial => BindPlainCall(term, StandardOperations.Factorial),
            TokenKind.Degrees => BindPlainCall(term, StandardOperations.Radians),
            TokenKind.And => BindShortCut(term, Code.JumpUnless),
            TokenKind.Or => BindShortCut(term, Code.JumpIf),
            TokenKind.Coalesce => BindShortCut(term, Code.JumpUnlessNull),
            TokenKind.Colon => BindBranches(term, hasSubject: false),
            TokenKind.Loop => BindLoop(term),
            _ => BindPartsFirst(term),
        };
    }

    private IEnumerator<Term> BindConstant(ConstantTerm constant)
    {
        _steps.PushConstant(constant.Value, constant);
        yield break;
    }

    /// <summary>For the terms that need all their parts, from left to right.</summary>
    private IEnumerator<Term> BindPartsFirst(Term term)
    {
        foreach (var part in term.Parts)
        {
            _compared = term.Kind is TokenKind.Equal or TokenKind.NotEqual ? term.Parts[1] : null;
            yield return part;
        }

        var operands = _steps.Pop(term.Parts.Length);
        switch (term.Kind)
        {
            case TokenKind.Name or TokenKind.BracketedName:
                BindName(term);
                break;
            case TokenKind.Field or TokenKind.OptionalField:
                _steps.Emit(CodeFor(term), term, operands[0], _steps.Constant(term.Name));
                ReportResult(term, term.Extent);
                break;
            case TokenKind.List or TokenKind.Record:
                BindList(term, operands);
                break;
            case TokenKind.NotIn:
                _steps.Emit(Code.In, term, operands[0], operands[1]);
                _steps.Emit(Code.Not, term, _steps.Pop());
                break;
            default:
                _steps.Emit(CodeFor(term), term, operands[0], operands[^1]);
                break;
        }
    }

    private void BindList(Term list, Operand[] items)
    {
        var fields = list is RecordTerm record ? new FieldNames([.. record.Keys]) : null;
        if (Array.TrueForAll(items, item => item.IsConstant))
            _steps.PushConstant(Collection.Of(Array.ConvertAll(items, _steps.ValueOf), fields), list);
        else
            _steps.Emit(Code.List, list, site: new CallSite(null, items) { Fields = fields });
    }

    private static Code CodeFor(Term term) => term.Kind switch
    {
        TokenKind.Field => Code.Field,
        TokenKind.OptionalField => Code.OptionalField,
        TokenKind.Plus => Code.Add,
        TokenKind.Minus => term.Parts.Length == 1 ? Code.Negate : Code.Subtract,
        TokenKind.Times or TokenKind.SideBySide or TokenKind.Of or TokenKind.Positive => Code.Multiply,
        TokenKind.Divide or TokenKind.Percent => Code.Divide,
        TokenKind.Power or TokenKind.Superscript => Code.Power,
        TokenKind.Equal => Code.Equal,
        TokenKind.NotEqual => Code.NotEqual,
        TokenKind.Less => Code.Less,
        TokenKind.LessOrEqual => Code.LessOrEqual,
        TokenKind.Greater => Code.Greater,
        TokenKind.GreaterOrEqual => Code.GreaterOrEqual,
        TokenKind.Not => Code.Not,
        _ => Code.In,
    };

    /// <summary>Notes a mistake, and adds a step that throws it.</summary>
    private void Refuse(
        Term term, Func<CalculatorException> describe, string? unknownName = null, bool isCertain = true)
    {
        _calculation.RequireMemory(10 * Term.Bytes * _findings.Mistakes.Count);
        _steps.Add(Code.Fail, term.Place, target: _findings.Mistakes.Count);
        _findings.Mistakes.Add(new Mistake(term.Place, describe, unknownName, isCertain));
    }

    private void Report(FormulaEventKind kind, Term term, Place text, Operand value = default, Member? used = null)
    {
        if (!scope.Reports)
            return;
        _steps.Add(Code.Report, text, value, _steps.Constant((int)kind), _findings.Reported.Count, used);
        _findings.Reported.Add(term);
    }

    // The values in a loop are too many to tell, but the members that it uses are not.
    private void ReportName(Term name, Member? used = null)
    {
        if (_loops.Count == 0 || used is not null)
            Report(FormulaEventKind.Value, name, name.Extent, _steps.Latest, used);
    }

    // What depends on a call's own variable, such as solve's x, has no one value either.
    private void ReportResult(Term term, Place text, Member? called = null)
    {
        if (!scope.Reports || _loops.Count > 0)
            return;
        if (!_locals.Exists(variable => variable.LatestUse >= text.Start))
            Report(FormulaEventKind.Value, term, text, _steps.Latest, called);
    }
}
