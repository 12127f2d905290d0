namespace Calculator.Core;

internal sealed partial class Binder
{
    private const int MostLocalsOffered = 20;

    // The variables of the loops and calls that are open, innermost last.
    private readonly List<Local> _locals = [];

    // The right side of the latest ==. An unknown name there is often text without its quotes.
    private Term? _compared;

    // A call's own variable, such as plot's x, has a value only in the arguments that are read as functions. Which
    // those are is not known until it runs, so it is tried first, and if it is null the name means what it did outside.
    private void BindName(Term term)
    {
        _calculation.Spend((long)Cost.Name * (_locals.Count + source.Parameters.Length));
        var loop = _locals.FindLastIndex(local => !local.BelongsToCall && Names.Same(term.Name, local.Name));
        List<int> exits = [];
        for (var i = _locals.Count - 1; i > loop; i--)
        {
            if (!Names.Same(term.Name, _locals[i].Name))
                continue;
            _locals[i].LatestUse = term.Place.Start;
            exits.Add(_steps.Add(Code.JumpUnlessNull, term.Place, new Operand(_locals[i].Slot)));
        }

        var slot = _steps.NextSlot;
        if (loop >= 0)
            _steps.Push(new Operand(_locals[loop].Slot, term.Extent));
        else
            BindOuterName(term, isCertain: exits is []);
        if (exits is [])
            return;
        _steps.Push(_steps.PopInto(slot));
        exits.ForEach(_steps.LandHere);
    }

    /// <summary>It is not certain if a call's variable may stand in for it.</summary>
    private void BindOuterName(Term term, bool isCertain)
    {
        var name = term.Name;
        var parameter = Names.IndexOf(name, source.Parameters);
        if (parameter >= 0)
        {
            _findings.Names.Add(name);
            _steps.Push(new Operand(parameter, term.Extent));
            if (isCertain)
                ReportName(term);
        }
        else if (scope.FindMember(name) is { HasCell: true } member)
        {
            _steps.Emit(Code.Cell, term, member: member);
            ReportName(term, member);
            if (isCertain)
                _findings.Uses.Add(member.Index);
        }
        else if (scope.Variables.ContainsKey(name))
        {
            _steps.Emit(Code.Variable, term, _steps.Constant(name));
        }
        else if (term.Kind == TokenKind.BracketedName)
        {
            RefuseName(term, isCertain);
        }
        else if (Names.IsLast(name) || Names.IsSlot(name))
        {
            BindMemory(term);
        }
        else if (!TryBindConstant(term))
        {
            RefuseName(term, isCertain);
        }
    }

    private void BindMemory(Term term)
    {
        const string Advice = "Only a calculator has a memory. Pass the value as a parameter.";
        if (!scope.HasMemory)
            Refuse(term, () => Fail.UnknownName(term.Name, Advice));
        _steps.Emit(Names.IsLast(term.Name) ? Code.Last : Code.Slot, term, _steps.Constant(term.Name));
    }

    private bool TryBindConstant(Term term)
    {
        var name = term.Name;
        if (Names.Same(name, "e"))
            _steps.Emit(Code.E, term);
        else if (name is "π" || Names.Same(name, "pi"))
            _steps.Emit(Code.Pi, term);
        else if (name is "τ" || Names.Same(name, "tau"))
            _steps.Emit(Code.Tau, term);
        else if (bool.TryParse(name, out var truth))
            _steps.PushConstant(truth, term);
        else if (Names.Same(name, "null"))
            _steps.PushConstant(Value.Nothing.Named("null"), term);
        else
            return false;
        _findings.Names.Add(name);
        return true;
    }

    private void RefuseName(Term term, bool isCertain)
    {
        string[] locals = [.. _locals.TakeLast(MostLocalsOffered).Select(local => local.Name)];
        var unknown = new UnknownName(term.Name, locals, source.Parameters, scope, isCompared: term == _compared);
        Refuse(term, unknown.Describe, term.Name, isCertain);
        _steps.Push(new Operand(_steps.NextSlot, term.Extent));
    }

}
