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
        List<int> exits = [];
        foreach (var part in choice.Parts)
        {
            yield return part;
            exits.Add(Add(exit, PlaceOfTest(choice, part), MoveTo(NextSlot - 1)));
        }

        exits.ForEach(Land);
        Push(new Operand(NextSlot, choice.Extent));
    }

    /// <summary>For ?:, if, ifs and switch: a test that fails jumps to the next one, and a branch jumps to the end.</summary>
    private IEnumerator<Term> BindBranches(Term choice, bool hasSubject)
    {
        var (parts, next, slot) = (choice.Parts, 0, NextSlot);
        if (hasSubject)
            yield return parts[next++];
        List<int> exits = [];
        for (; next + 1 < parts.Length; next += 2)
        {
            yield return parts[next];
            if (hasSubject)
                Emit(Code.Equal, new Term(TokenKind.Equal, parts[next].Outer), b: _operands.Pop(), a: _operands.Peek());
            var test = Add(Code.JumpUnless, PlaceOfTest(choice, parts[next]), _operands.Pop());
            yield return Branch(parts[next + 1]);
            exits.Add(Add(Code.Jump, MoveTo(slot).Term));
            Land(test);
        }

        if (next < parts.Length)
        {
            yield return Branch(parts[next]);
            MoveTo(slot);
        }
        else
        {
            Add(hasSubject ? Code.NoCase : Code.NoTest, choice.Place, hasSubject ? _operands.Peek() : default);
        }

        exits.ForEach(Land);
        Take(NextSlot - slot);
        Push(new Operand(slot, choice.Extent));
    }

    // It is reported before it runs, since it may fail.
    private Term Branch(Term branch)
    {
        _findings.Branches.Add(branch.Outer);
        Report(FormulaEventKind.Branch, branch.Outer);
        return branch;
    }

    // A test that is neither true nor false is shown at the operator, or in a call at the argument.
    private static Place PlaceOfTest(Term choice, Term test) => choice.Name is "" ? choice.Place : test.Outer;

    private IEnumerator<Term> BindLoop(Term loop)
    {
        var (gathered, outerLoops) = (Emit(Code.Gather, loop.Parts[1]).Index, _loops.Count);
        foreach (var clause in loop.Parts[1..])
        {
            yield return clause.Parts[^1];
            var (subject, slot, place) = (_operands.Pop(), NextSlot, clause.Parts[^1].Outer);
            if (clause.Kind == TokenKind.Where)
            {
                Add(Code.JumpUnless, place, subject, target: _loops.Peek());
                continue;
            }

            Add(Code.For, place, subject, _loops.Count == outerLoops ? new Operand(gathered) : Constant(Value.Nothing));
            _loops.Push(Add(Code.Next, place));
            _locals.Add(new Local(clause.Parts[0].Name, slot + 2, IsCallsVariable: false));
            while (NextSlot <= slot + 2)
                Push(new Operand(NextSlot));
        }

        yield return loop.Parts[0];
        Add(Code.Collect, loop.Extent, _operands.Pop(), new Operand(gathered));
        while (_loops.Count > outerLoops)
        {
            Add(Code.Jump, loop.Extent, target: _loops.Peek());
            Land(_loops.Pop());
            _locals.RemoveAt(_locals.Count - 1);
        }

        Take(NextSlot - gathered);
        Reported(Push(new Operand(gathered, loop.Extent)));
    }
}
