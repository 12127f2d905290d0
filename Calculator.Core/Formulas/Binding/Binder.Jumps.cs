namespace Calculator.Core;

internal sealed partial class Binder
{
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
}
