namespace Calculator.Core;

internal sealed partial class Binder
{
    private IEnumerator<Term> BindCall(Term call)
    {
        var operation = call is CallTerm { Kind: TokenKind.GivenCall } given ? given.Operation : FindOrRefuse(call);
        if (operation == StandardOperations.If || operation == StandardOperations.Ifs)
            return BindBranches(call, hasSubject: false);
        if (operation == StandardOperations.Switch)
            return BindBranches(call, hasSubject: true);
        if (operation == StandardOperations.Coalesce)
            return BindShortCut(call, Code.JumpUnlessNull);
        if (operation is { DefersArguments: true })
            return BindOnDemand(call, operation);
        if (operation is { Definition: not null })
            return BindCallToDefinition(call, operation);
        if (operation == StandardOperations.Count)
            return BindCount(call);
        if (operation == StandardOperations.Index && call.Kind == TokenKind.OptionalCall)
            return BindPlainCall(call, StandardOperations.OptionalIndex);
        return BindPlainCall(call, operation);
    }

    // Whoever writes count(x > 5 for x in xs) means those that pass. If the item is no test on its face, as in
    // count(line.taxable for line in lines), only its values can tell.
    private IEnumerator<Term> BindCount(Term call)
    {
        var items = call.Parts.Select(part => part.Kind == TokenKind.Loop ? part.Parts[0] : part);
        if (items.Any(item => item.IsTest))
            Refuse(call, StandardOperations.CountsTests);
        var worksItemsOut = call.Parts is [{ Kind: TokenKind.Loop, Parts: [{ Parts.Length: > 0 } and not ConstantTerm, ..] }];
        return BindPlainCall(call, worksItemsOut ? StandardOperations.CountOfLoop : StandardOperations.Count);
    }

    /// <summary>With no operation the call was refused, and is bound only for the mistakes in its arguments.</summary>
    private IEnumerator<Term> BindPlainCall(Term call, Operation? operation)
    {
        foreach (var argument in call.Parts)
            yield return argument;
        var site = new CallSite(operation, _steps.Pop(call.Parts.Length)) { Term = call as CallTerm };
        EmitCall(CodeFor(site), call, site);
    }

    private IEnumerator<Term> BindCallToDefinition(Term call, Operation operation)
    {
        var body = scope.BodyOf(operation);
        var member = scope.FindMember(operation.Name);
        if (member is { HasCell: false })
            _findings.Uses.Add(member.Index);
        foreach (var argument in call.Parts)
            yield return argument;
        EmitCall(Code.CallDefinition, call, new CallSite(operation, _steps.Pop(call.Parts.Length)) { Body = body });
        ReportResult(call, call.Extent, member);
    }

    // The quick steps read only A and B. A missing second argument is 0, which is the default for round's decimals.
    private void EmitCall(Code code, Term call, CallSite site)
    {
        var first = site.Arguments.FirstOrDefault();
        var second = site.Arguments.Length > 1 ? site.Arguments[1] : _steps.Constant(0);
        _steps.Emit(code, call, first, second, site);
    }

    private static Code CodeFor(CallSite site)
    {
        var operation = site.Operation?.Original ?? site.Operation;
        if (operation == StandardOperations.Round)
            return Code.Round;
        if (operation == StandardOperations.Power)
            return Code.Power;
        if (operation == StandardOperations.Min && site.Arguments.Length == 2)
            return Code.Min;
        if (operation == StandardOperations.Max && site.Arguments.Length == 2)
            return Code.Max;
        return Code.Call;
    }

    private IEnumerator<Term> BindOnDemand(Term call, Operation operation)
    {
        // Until there is a result, its slot holds the operation's variable, which starts with no value.
        var slot = _steps.Emit(Code.Move, call, _steps.Constant(Value.Nothing)).Index;
        var outer = _locals.LastOrDefault();
        _locals.Add(new Local(operation.Variable ?? "", slot, belongsToCall: true, outer));

        var count = call.Parts.Length;
        var site = new CallSite(operation, new Operand[count]) { Term = call as CallTerm, Steps = new Range[count], Outer = outer };
        var jump = _steps.Add(new Step(Code.CallOnDemand, call.Place, slot, Site: site));
        foreach (var (index, argument) in call.Parts.Index())
        {
            var firstStep = _steps.Count;
            yield return argument;
            site.Arguments[index] = _steps.Pop() with { Text = argument.Outer };
            _steps.Add(Code.Return, argument.Outer, site.Arguments[index]);
            site.Steps[index] = firstStep.._steps.Count;
        }

        _locals.RemoveAt(_locals.Count - 1);
        _steps.LandHere(jump);
    }

    private Operation? FindOrRefuse(Term call)
    {
        var name = call.Name;
        var count = call.Parts.Length;
        var operation = scope.Operations.Find(name);
        if (IsMeantAsProduct(call, operation))
        {
            const string Advice = "It is a variable: to multiply by it, put * before the bracket.";
            Refuse(call, () => Fail.UnknownOperation(name, Advice));
        }
        else if (operation is null && Habits.AdviceFor(name) is { Length: > 0 } advice)
        {
            Refuse(call, () => Fail.UnknownOperation(name, advice.TrimStart()));
        }
        else if (operation is null)
        {
            Refuse(call, () => scope.Operations.Unknown(name));
        }
        else if (!operation.Takes(count))
        {
            Refuse(call, () => operation.WrongCount(count));
        }
        else if (scope.FaultIn(operation) is { } fault)
        {
            Refuse(call, () => fault);
        }
        else
        {
            return operation;
        }

        return null;
    }

    // The parser reads most products as such. It cannot for a loop's variable, which is named after its use.
    private bool IsMeantAsProduct(Term call, Operation? operation)
    {
        _calculation.Spend((long)Cost.Name * _locals.Count);
        var isLocal = _locals.Exists(local => Names.Same(call.Name, local.Name));
        if (operation is null)
            return isLocal || scope.Variables.ContainsKey(call.Name);
        return isLocal && operation.GivesWay && call.Parts.Length == 1;
    }
}
