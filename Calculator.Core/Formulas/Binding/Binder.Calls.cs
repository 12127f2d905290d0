namespace Calculator.Core;

internal sealed partial class Binder
{
    private readonly Stack<OpenCall> _calls = [];

    private enum Form
    {
        Plain,
        OnDemand,
        Tests,
        Cases,
        FirstValue,
        And,
        Or,
    }

    private void Open(in Node node, in Node previous)
    {
        var operation = node.Kind == NodeKind.Choice || node.Token is TokenKind.And or TokenKind.Or ? null : Find(node);
        var form = node.Token == TokenKind.And ? Form.And
            : node.Token == TokenKind.Or ? Form.Or
            : node.Token == TokenKind.Question || operation == StandardOperations.If || operation == StandardOperations.Ifs ? Form.Tests
            : node.Token == TokenKind.Coalesce || operation == StandardOperations.Coalesce ? Form.FirstValue
            : operation == StandardOperations.Switch ? Form.Cases
            : operation is { DefersArguments: true } ? Form.OnDemand
            : Form.Plain;
        var site = new CallSite(operation) { Body = operation?.Definition is null ? null : scope.BodyOf(operation) };
        var call = new OpenCall(form, site, node.Count, Slot: node.Kind == NodeKind.Choice ? NextSlot - 1 : NextSlot);
        _calls.Push(call);
        site.Arguments.Capacity = node.Count;
        if (site.Body is not null && scope.FindMember(operation!.Name) is { HasCell: false } member)
            _findings.Uses.Add(member.Index);
        if (form is Form.And or Form.Or && node.Count == 0)
            Refuse(node, () => Fail.InvalidParams($"AND and OR take at least 1 argument, but were given 0."));
        if (form == Form.OnDemand)
        {
            // The result's slot holds the operation's variable until then.
            Emit(Code.Move, node, Constant(Value.Nothing));
            _locals.Add(new Local(operation!.Variable ?? "", call.Slot, IsCallsVariable: true));
            call.Exits.Add(Jump(Code.CallOnDemand, node.Place, result: call.Slot, site: site));
        }

        call.FirstStep = _steps.Count;
        if (node.Kind == NodeKind.Choice)
            EndArgument(node, previous);
    }

    private Operation? Find(in Node node)
    {
        var (name, count) = (literals![node.Literal].AsText(), node.Count);
        var operation = scope.Operations.Find(name);
        _calculation.Spend(5L * _locals.Count);
        var isValue = _locals.Exists(local => Names.Same(name, local.Name)) || (operation is null && scope.Variables.ContainsKey(name));
        if (isValue && (operation is null || (operation.GivesWay && count == 1)))
            Refuse(node, () => Fail.UnknownOperation(name, "It is a variable: to multiply by it, put * before the bracket."));
        else if (operation is null)
            Refuse(node, () => scope.Operations.Unknown(name));
        else if (!operation.Takes(count))
            Refuse(node, () => operation.WrongCount(count));
        else if (operation.Definition is not null && scope.FaultIn(operation) is { } fault)
            Refuse(node, () => fault);
        else
            return operation;
        return null;
    }

    private void EndArgument(in Node node, in Node previous)
    {
        var call = _calls.Peek();
        var (index, operand) = (call.Site.Arguments.Count, _operands[^1] = _operands[^1] with { Term = node.Term });
        var isLast = index == call.Count - 1;
        var isLiteral = operand.Index < 0 && previous.Kind is NodeKind.Number or NodeKind.Literal or NodeKind.Name;
        switch (call.Form)
        {
            case Form.OnDemand:
                _steps.Add(new Step(Code.Return, node.Term, A: Pop()));
                break;
            case Form.And or Form.Or:
                call.Exits.Add(Jump(call.Form == Form.And ? Code.JumpUnless : Code.JumpIf, node.Place, MoveTo(call.Slot)));
                break;
            case Form.FirstValue when !isLast:
                call.Exits.Add(Jump(Code.JumpUnlessNull, node.Place, Pop()));
                break;
            case Form.FirstValue:
                MoveTo(call.Slot);
                break;
            case Form.Tests when index % 2 == 0 && !isLast:
                call.Test = Jump(Code.JumpUnless, node.Place, Pop());
                break;
            case Form.Cases when index % 2 == 1 && !isLast:
                Emit(Code.Equal, node, b: Pop(), a: call.Site.Arguments[0].Operand);
                call.Test = Jump(Code.JumpUnless, node.Place, Pop());
                break;
            case Form.Tests:
            case Form.Cases when index > 0:
                EndBranch(call);
                break;
        }

        call.Site.Arguments.Add(new Argument(operand, isLiteral ? _constants[~operand.Index] : (Value?)null, call.FirstStep, _steps.Count - call.FirstStep));
        call.FirstStep = _steps.Count;

        // The next argument may be a branch, which is reported before it runs, since it may fail. Until then this step does nothing.
        if (scope.Reports && call.Form is Form.Tests or Form.Cases && !isLast)
            Land(Jump(Code.Jump, node.Place));
    }

    private void EndBranch(OpenCall call)
    {
        var place = MoveTo(call.Slot).Term;
        _findings.Branches.Add(place);
        if (scope.Reports)
            _steps[call.FirstStep] = new Step(Code.Report, place, B: Constant((int)FormulaEventKind.Branch));
        call.HasOtherwise = call.Test is null;
        if (call.Test is not { } test)
            return;
        call.Exits.Add(Jump(Code.Jump, place));
        Land(test);
        call.Test = null;
    }

    private void Close(in Node node)
    {
        var call = _calls.Pop();
        var (site, arguments) = (call.Site, call.Site.Arguments);
        _operands.RemoveRange(call.Slot - source.Parameters.Length, NextSlot - call.Slot);
        _findings.OnlyCall = site.Operation is null ? null : site;
        if (call.Form == Form.OnDemand)
            _locals.RemoveAt(_locals.Count - 1);
        if (call.Form is Form.Tests or Form.Cases && !call.HasOtherwise)
            _steps.Add(new Step(call.Form == Form.Tests ? Code.NoTest : Code.NoCase, node.Place, A: arguments[0].Operand));
        call.Exits.ForEach(Land);

        if (call.Form != Form.Plain || site.Operation is null)
            Push(new Operand(call.Slot, node.Term));
        else
            Emit(CodeFor(site), node, arguments.Count > 0 ? arguments[0].Operand : default, arguments.Count > 1 ? arguments[1].Operand : Constant(0), site);
        if (site.Body is not null)
            Report(FormulaEventKind.Value);
    }

    private static Code CodeFor(CallSite site) => (site.Operation!.Original ?? site.Operation, site.Arguments.Count) switch
    {
        _ when site.Body is not null => Code.CallDefinition,
        var (operation, _) when operation == StandardOperations.Round => Code.Round,
        var (operation, _) when operation == StandardOperations.Power => Code.Power,
        (var operation, 2) when operation == StandardOperations.Min => Code.Min,
        (var operation, 2) when operation == StandardOperations.Max => Code.Max,
        _ => Code.Call,
    };

    /// <summary>A call or a choice whose <paramref name="Count"/> arguments are being bound. Its result goes to <paramref name="Slot"/>.</summary>
    private sealed record OpenCall(Form Form, CallSite Site, int Count, int Slot)
    {
        /// <summary>The jumps to its end.</summary>
        public List<int> Exits { get; } = [];

        /// <summary>The jump past the branch that is being bound, for when its test fails.</summary>
        public int? Test { get; set; }

        public bool HasOtherwise { get; set; }

        /// <summary>Where the current argument's steps start.</summary>
        public int FirstStep { get; set; }
    }
}
