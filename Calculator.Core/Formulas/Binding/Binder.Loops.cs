namespace Calculator.Core;

internal sealed partial class Binder
{
    // The Next step of each open loop.
    private readonly Stack<int> _loops = [];

    // Where each invariant of those loops is kept. The slot holds null until it is first needed.
    private Dictionary<Term, Operand>? _kept;

    private Invariants Invariants => field ??= new Invariants(scope);

    private IEnumerator<Term> BindLoop(Term loop)
    {
        Invariants.FindIn(loop);
        var item = loop.Parts[0];
        var clauses = loop.Parts[1..];
        var outerLoops = _loops.Count;
        var gathered = new Operand(_steps.Emit(Code.Gather, clauses[0]).Index);
        foreach (var clause in clauses)
        {
            Invariants.During(clause).ForEach(MakeRoomToKeep);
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

    private void MakeRoomToKeep(Term invariant)
    {
        _kept ??= [];
        _kept[invariant] = new Operand(_steps.Emit(Code.Move, invariant, _steps.Constant(Value.Nothing)).Index);
    }

    /// <summary>It stays where it stands, so a branch that is not taken never runs it, and an error comes when it did.</summary>
    private IEnumerator<Term> BindKept(Term invariant, Operand kept)
    {
        var slot = _steps.NextSlot;
        var reuse = _steps.Add(Code.Reuse, invariant.Place, kept);
        yield return invariant;
        var value = _steps.PopInto(slot);
        _steps.Add(Invariants.PicksAnArgument(invariant) ? Code.KeepIfExact : Code.Keep, invariant.Place, value, kept);
        _steps.Push(value);
        _steps.LandHere(reuse);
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
