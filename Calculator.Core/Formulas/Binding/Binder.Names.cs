namespace Calculator.Core;

internal sealed partial class Binder
{
    // The variables of the loops and calls that are open, innermost last.
    private readonly List<Local> _locals = [];

    // An operation's own variable has a value only in the arguments that it reads as functions. Elsewhere the name
    // means what it does outside the call.
    private void BindName(in Node node, bool isCompared)
    {
        var name = literals![node.Literal].AsText();
        _calculation.Spend(5L * (_locals.Count + source.Parameters.Length));
        List<int>? ifSet = null;
        var index = _locals.Count - 1;
        for (; index >= 0 && (_locals[index].IsCallsVariable || !Names.Same(name, _locals[index].Name)); index--)
        {
            if (Names.Same(name, _locals[index].Name))
                (ifSet ??= []).Add(Jump(Code.JumpUnlessNull, node.Place, new Operand(_locals[index].Slot)));
        }

        if (index >= 0)
            Push(new Operand(_locals[index].Slot, node.Term));
        else
            BindOuterName(name, node, isCompared, isCertain: ifSet is null);
        if (ifSet is null)
            return;
        Push(MoveTo(NextSlot - 1));
        ifSet.ForEach(Land);
    }

    private void BindOuterName(string name, in Node node, bool isCompared, bool isCertain)
    {
        if (Names.IndexOf(name, source.Parameters) is >= 0 and var position)
        {
            _findings.Names.Add(name);
            Push(new Operand(position, node.Term));
            if (isCertain)
                Report(FormulaEventKind.Value);
        }
        else if (scope.FindMember(name) is { HasCell: true } member)
        {
            _steps.Add(new Step(Code.Cell, node.Place, NextSlot, Member: member));
            Push(new Operand(NextSlot, node.Term));
            Report(FormulaEventKind.Value, member);
            if (isCertain)
                _findings.Uses.Add(member.Index);
        }
        else if (scope.Variables.ContainsKey(name))
        {
            Emit(Code.Variable, node, Constant(literals![node.Literal]));
        }
        else if (node.Token == TokenKind.BracketedName || !TryBindBuiltIn(name, node))
        {
            string[] locals = _locals.Count == 0 ? [] : [.. _locals.TakeLast(20).Select(local => local.Name)];
            Refuse(node, () => UnknownName(name, locals, isCompared), name, isCertain);
            Push(new Operand(NextSlot, node.Term));
        }
    }

    private bool TryBindBuiltIn(string name, in Node node)
    {
        if (Names.IsLast(name) || Names.IsSlot(name))
        {
            if (!scope.HasMemory)
                Refuse(node, () => Fail.UnknownName(name, "Only a calculator has a memory. Pass the value as a parameter."));
            Emit(Names.IsLast(name) ? Code.Last : Code.Slot, node, Names.IsLast(name) ? default : Constant(name));
            return true;
        }

        if (Names.IsBuiltInValue(name))
            Emit(Names.Same(name, "e") ? Code.E : name is "π" || Names.Same(name, "pi") ? Code.Pi : Code.Tau, node);
        else if (Names.Same(name, "true") || Names.Same(name, "false"))
            Push(Constant(Names.Same(name, "true"), node.Term));
        else if (Names.Same(name, "null"))
            Push(Constant(Value.Nothing.Named("null"), node.Term));
        else
            return false;
        _findings.Names.Add(name);
        return true;
    }

    private void Refuse(in Node node, Func<CalculatorException> describe, string? unknownName = null, bool isCertain = true)
    {
        _calculation.RequireMemory(10 * BytesPerNode * _findings.Mistakes.Count);
        _steps.Add(new Step(Code.Fail, node.Place, Target: _findings.Mistakes.Count));
        _findings.Mistakes.Add(new Mistake(node.Place, describe, unknownName, isCertain));
    }

    private CalculatorException UnknownName(string name, string[] locals, bool isCompared)
    {
        string[] offered = [.. locals, .. source.Parameters.Concat(scope.Members?.Keys.Take(1000) ?? []).Take(1000)];
        var quotes = isCompared || (name.Length > 1 && name.All(char.IsUpper)) ? $"If it is text, put it in quotes: {Quote.Text(name)}. " : "";
        return Fail.UnknownName(name, quotes + (LikelyMeaning(name, offered) ?? HowToSupply(name, offered)));
    }

    private string? LikelyMeaning(string name, string[] offered)
    {
        if (scope.Operations.Find(name) is { GivesWay: false } or { Definition: not null })
            return $"It is an operation, so it needs brackets: {Quote.Short(name)}(…).";
        if (name.Any(c => c is '+' or '*' or '/' or ',') || name.All(char.IsAsciiDigit))
            return "Square brackets hold a name. Use round brackets to group, {1, 2} for a list, and index(list, 1) for an item.";
        if (offered.FirstOrDefault(other => other.StartsWith(name, StringComparison.OrdinalIgnoreCase) && other[name.Length..] is [' ' or '.', ..]) is { } longer)
            return $"Did you mean {Names.Written(longer)}?";
        return Spelling.Suggest(name, [.. offered, .. scope.Variables.Keys.Take(1000), .. Names.Constants, "LAST"]);
    }

    private string HowToSupply(string name, string[] offered) =>
        scope.HasMemory ? $"Give it a value first, as in {Names.Written(name)} = 1."
        : scope.Members is not null ? "Define it, or declare it as an input."
        : offered.Length == 0 ? "This formula has no parameters."
        : $"This formula can use: {Quote.Short(string.Join(", ", offered), 200)}.";

    private readonly record struct Local(string Name, int Slot, bool IsCallsVariable);
}
