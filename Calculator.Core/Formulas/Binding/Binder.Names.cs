namespace Calculator.Core;

internal sealed partial class Binder
{
    // The variables of the loops and calls that are open, innermost last.
    private readonly List<Local> _locals = [];

    // The right side of the latest ==. An unknown name there is often text without its quotes.
    private Term? _compared;

    // An operation's own variable has a value only in the arguments that it reads as functions. Elsewhere the name
    // means what it does outside the call.
    private void BindName(Term term)
    {
        _calculation.Spend(5L * (_locals.Count + source.Parameters.Length));
        var nearest = _locals.FindLastIndex(local => !local.IsCallsVariable && Names.Same(term.Name, local.Name));
        List<int> ifSet = [];
        for (var i = _locals.Count - 1; i > nearest; i--)
        {
            if (Names.Same(term.Name, _locals[i].Name))
                ifSet.Add(Add(Code.JumpUnlessNull, term.Place, new Operand(_locals[i].Slot)));
        }

        if (nearest >= 0)
            Push(new Operand(_locals[nearest].Slot, term.Extent));
        else
            BindOuterName(term, isCertain: ifSet is []);
        if (ifSet is not [])
            Push(MoveTo(NextSlot - 1));
        ifSet.ForEach(Land);
    }

    private void BindOuterName(Term term, bool isCertain)
    {
        var name = term.Name;
        if (Names.IndexOf(name, source.Parameters) is >= 0 and var position)
        {
            _findings.Names.Add(name);
            Push(new Operand(position, term.Extent));
            if (isCertain)
                Reported(_operands.Peek());
        }
        else if (scope.FindMember(name) is { HasCell: true } member)
        {
            Reported(Emit(Code.Cell, term, member: member), member);
            if (isCertain)
                _findings.Uses.Add(member.Index);
        }
        else if (scope.Variables.ContainsKey(name))
        {
            Emit(Code.Variable, term, Constant(name));
        }
        else if (term.Kind == TokenKind.BracketedName || !TryBindBuiltIn(name, term))
        {
            var (locals, isCompared) = (_locals.TakeLast(20).Select(local => local.Name).ToArray(), term == _compared);
            Refuse(term, () => UnknownName(name, locals, isCompared), name, isCertain);
            Push(new Operand(NextSlot, term.Extent));
        }
    }

    private bool TryBindBuiltIn(string name, Term term)
    {
        if (Names.IsLast(name) || Names.IsSlot(name))
        {
            if (!scope.HasMemory)
                Refuse(term, () => Fail.UnknownName(name, "Only a calculator has a memory. Pass the value as a parameter."));
            Emit(Names.IsLast(name) ? Code.Last : Code.Slot, term, Constant(name));
            return true;
        }

        if (Names.IsBuiltInValue(name))
            Emit(Names.Same(name, "e") ? Code.E : name is "π" || Names.Same(name, "pi") ? Code.Pi : Code.Tau, term);
        else if (bool.TryParse(name, out var truth))
            Push(Constant(truth, term.Extent));
        else if (Names.Same(name, "null"))
            Push(Constant(Value.Nothing.Named("null"), term.Extent));
        else
            return false;
        _findings.Names.Add(name);
        return true;
    }

    private void Refuse(Term term, Func<CalculatorException> describe, string? unknownName = null, bool isCertain = true)
    {
        _calculation.RequireMemory(10 * Term.Bytes * _findings.Mistakes.Count);
        Add(Code.Fail, term.Place, target: _findings.Mistakes.Count);
        _findings.Mistakes.Add(new Mistake(term.Place, describe, unknownName, isCertain));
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
