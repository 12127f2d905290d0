namespace Calculator.Core;

internal sealed partial class Binder
{
    // The Next step of each open loop.
    private readonly Stack<int> _loops = [];

    /// <summary>For and, or, ?? and coalesce: each part may be the result, and then jumps to the end.</summary>
    private IEnumerator<Term> BindShortCut(Term choice, Code exit)
    {
        if (choice.Parts is [])
            Refuse(choice, () => Fail.InvalidParams($"AND and OR take at least 1 argument, but were given 0."));

        var slot = _steps.NextSlot;
        List<int> exits = [];
        foreach (var part in choice.Parts)
        {
            yield return part;
            var value = _steps.PopInto(slot);
            exits.Add(_steps.Add(exit, PlaceOfTest(choice, part), value));
        }

        exits.ForEach(_steps.LandHere);
        _steps.CollapseTo(slot, choice);
    }

    /// <summary>For ?:, if, ifs and switch: a test that fails jumps to the next, and a branch to the end.</summary>
    private IEnumerator<Term> BindBranches(Term choice, bool hasSubject)
    {
        var slot = _steps.NextSlot;
        var parts = new Queue<Term>(choice.Parts);
        if (hasSubject)
            yield return parts.Dequeue();

        var cases = hasSubject ? WrittenCases(choice) : null;
        List<int> exits = [];
        while (parts.Count >= 2)
        {
            var test = parts.Dequeue();
            yield return test;
            if (hasSubject)
                CompareWithSubject(test, cases);
            var skip = _steps.Add(Code.JumpUnless, PlaceOfTest(choice, test), _steps.Pop());

            yield return Branch(parts.Dequeue());
            var value = _steps.PopInto(slot);
            exits.Add(_steps.Add(Code.Jump, value.Text));
            _steps.LandHere(skip);
        }

        if (parts.TryDequeue(out var otherwise))
        {
            yield return Branch(otherwise);
            _steps.PopInto(slot);
        }
        else if (hasSubject)
        {
            _steps.Add(Code.NoCase, choice.Place, _steps.Latest);
        }
        else
        {
            _steps.Add(Code.NoTest, choice.Place);
        }

        exits.ForEach(_steps.LandHere);
        _steps.CollapseTo(slot, choice);
    }

    /// <summary>
    /// For a switch whose written cases have a text among them, which its subject may be no match for.
    /// </summary>
    private Operand? WrittenCases(Term choice)
    {
        var candidates = choice.Parts[..^1].Where((_, position) => int.IsOddInteger(position));
        Value[] written = [.. candidates.OfType<ConstantTerm>().Select(literal => literal.Value)];
        var hasText = Array.Exists(written, value => value.Kind == ValueKind.Text);
        return hasText && written.Length > 1 ? _steps.Constant(Collection.Of(written)) : null;
    }

    private void CompareWithSubject(Term candidate, Operand? cases)
    {
        var value = _steps.Pop();
        var subject = _steps.Latest;
        var code = cases is null ? Code.Equal : Code.Case;
        _steps.Add(code, candidate.Outer, subject, value, target: cases?.ConstantIndex ?? 0);
        _steps.Push(new Operand(_steps.NextSlot, candidate.Outer));
    }

    // It is reported before it runs, since it may fail.
    private Term Branch(Term branch)
    {
        _findings.Branches.Add(branch.Outer);
        Report(FormulaEventKind.Branch, branch, branch.Outer);
        return branch;
    }

    // A test that is neither true nor false is shown at the operator, or in a call at the argument.
    private static Place PlaceOfTest(Term choice, Term test) => choice.Name is "" ? choice.Place : test.Outer;

    private IEnumerator<Term> BindLoop(Term loop)
    {
        var item = loop.Parts[0];
        var clauses = loop.Parts[1..];
        var outerLoops = _loops.Count;
        var gathered = new Operand(_steps.Emit(Code.Gather, clauses[0]).Index);
        foreach (var clause in clauses)
        {
            var subject = clause.Parts[^1];
            yield return subject;
            if (clause.Kind == TokenKind.Where)
                _steps.Add(Code.JumpUnless, subject.Outer, _steps.Pop(), target: _loops.Peek());
            else
                OpenLoop(clause, _loops.Count == outerLoops ? gathered : _steps.Constant(Value.Nothing));
        }

        yield return item;
        _steps.Add(Code.Collect, loop.Extent, _steps.Pop(), gathered);
        while (_loops.Count > outerLoops)
            CloseLoop(loop);
        _steps.CollapseTo(gathered.Index, loop);

        // Brackets that only group a loop would make a list of a list once its value stood in them.
        ReportResult(loop, loop.Outer);
    }

    /// <summary>Only the first "for" is given the list to make room in, since the later ones run many times.</summary>
    private void OpenLoop(Term clause, Operand makeRoomIn)
    {
        var variable = clause.Parts[0].Name;
        var place = clause.Parts[1].Outer;
        var list = _steps.Pop();
        _steps.Add(Code.For, place, list, makeRoomIn);
        _loops.Push(_steps.Add(Code.Next, place));
        _findings.Loops.Add(new Loop(_loops.Peek(), place));
        var slot = _steps.NextSlot + LoopSlots.Item;
        _locals.Add(new Local(variable, slot, belongsToCall: false, _locals.LastOrDefault()));
        for (var i = 0; i < LoopSlots.Count; i++)
            _steps.Push(new Operand(_steps.NextSlot));
    }

    private void CloseLoop(Term loop)
    {
        var next = _loops.Pop();
        _steps.Add(Code.Jump, loop.Extent, target: next);
        _steps.LandHere(next);
        _locals.RemoveAt(_locals.Count - 1);
    }
}
