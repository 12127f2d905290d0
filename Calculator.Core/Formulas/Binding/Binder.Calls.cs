namespace Calculator.Core;

internal sealed partial class Binder
{
    private IEnumerator<Term> BindCall(Term call)
    {
        var operation = Find(call);
        return operation == StandardOperations.If || operation == StandardOperations.Ifs ? BindBranches(call, hasSubject: false)
            : operation == StandardOperations.Switch ? BindBranches(call, hasSubject: true)
            : operation == StandardOperations.Coalesce ? BindShortCut(call, Code.JumpUnlessNull)
            : operation is { DefersArguments: true } ? BindOnDemand(call, operation)
            : BindCall(call, operation);
    }

    /// <summary>With no operation the call has been refused, and is bound only for the mistakes in its arguments.</summary>
    private IEnumerator<Term> BindCall(Term call, Operation? operation)
    {
        var body = operation?.Definition is null ? null : scope.BodyOf(operation);
        if (body is not null && scope.FindMember(operation!.Name) is { HasCell: false } member)
            _findings.Uses.Add(member.Index);
        foreach (var argument in call.Parts)
            yield return argument;

        var arguments = Take(call.Parts.Length);
        var original = operation?.Original ?? operation;
        var code = body is not null ? Code.CallDefinition
            : original == StandardOperations.Round ? Code.Round
            : original == StandardOperations.Power ? Code.Power
            : original == StandardOperations.Min && arguments.Length == 2 ? Code.Min
            : original == StandardOperations.Max && arguments.Length == 2 ? Code.Max
            : Code.Call;
        var result = Emit(code, call, arguments.FirstOrDefault(), arguments.Length > 1 ? arguments[1] : Constant(0), new CallSite(operation, arguments) { Body = body });
        if (body is not null)
            Reported(result);
    }

    private IEnumerator<Term> BindOnDemand(Term call, Operation operation)
    {
        // The result's slot holds the operation's variable until then.
        var result = Emit(Code.Move, call, Constant(Value.Nothing));
        _locals.Add(new Local(operation.Variable ?? "", result.Index, IsCallsVariable: true));
        var site = new CallSite(operation, new Operand[call.Parts.Length]) { Steps = new Range[call.Parts.Length] };
        var jump = Add(Code.CallOnDemand, call.Place, site: site, result: result.Index);
        foreach (var (index, argument) in call.Parts.Index())
        {
            var first = _steps.Count;
            yield return argument;
            site.Arguments[index] = _operands.Pop() with { Term = argument.Outer };
            Add(Code.Return, argument.Outer, site.Arguments[index]);
            site.Steps[index] = first.._steps.Count;
        }

        _locals.RemoveAt(_locals.Count - 1);
        Land(jump);
    }

    private Operation? Find(Term call)
    {
        var (name, count) = (call.Name, call.Parts.Length);
        var operation = scope.Operations.Find(name);
        _calculation.Spend(5L * _locals.Count);
        var isValue = _locals.Exists(local => Names.Same(name, local.Name)) || (operation is null && scope.Variables.ContainsKey(name));
        if (isValue && (operation is null || (operation.GivesWay && count == 1)))
            Refuse(call, () => Fail.UnknownOperation(name, "It is a variable: to multiply by it, put * before the bracket."));
        else if (operation is null)
            Refuse(call, () => scope.Operations.Unknown(name));
        else if (!operation.Takes(count))
            Refuse(call, () => operation.WrongCount(count));
        else if (operation.Definition is not null && scope.FaultIn(operation) is { } fault)
            Refuse(call, () => fault);
        else
            return operation;
        return null;
    }
}
