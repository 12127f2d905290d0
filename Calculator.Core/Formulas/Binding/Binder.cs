namespace Calculator.Core;

/// <summary>
/// Turns nodes into steps: it settles what each name stands for, checks each call, and gives every value a slot.
/// Parameters and constants are used where they are, so only operators and calls become steps.
/// </summary>
internal sealed partial class Binder(Source source, Scope scope, List<Value>? literals)
{
    // A set keeps the steps of all its formulas, and a second copy that reports, so there they add up.
    private const long BytesPerNode = 120;

    private readonly List<Step> _steps = [];
    private readonly List<Value> _constants = [];
    private readonly Findings _findings = new();
    private readonly Calculation _calculation = Calculation.Current;

    // The values that wait to be used. Each has the slot that goes with its position, whether or not it needs it.
    private readonly List<Operand> _operands = [];

    // The Next step of each open loop.
    private readonly Stack<int> _loops = [];
    private int _slots = source.Parameters.Length + 1;

    private int NextSlot => source.Parameters.Length + _operands.Count;

    public Program Bind(ReadOnlySpan<Node> nodes)
    {
        _calculation.Spend((long)Cost.Item * nodes.Length);
        if (scope.Members is not null)
            _calculation.RequireMemory(scope.BoundBytes += BytesPerNode * nodes.Length * (scope.Reports ? 3 : 2));
        _steps.Capacity = (nodes.Length / 2) + 2;
        if (scope.Reports)
            _steps.Add(new Step(Code.Report, default, B: Constant((int)FormulaEventKind.Begin)));
        for (var i = 0; i < nodes.Length; i++)
            Bind(nodes[i], previous: nodes[Math.Max(i - 1, 0)], next: nodes[Math.Min(i + 1, nodes.Length - 1)]);
        Report(FormulaEventKind.End);
        if (scope.FindMember(source.Name) is { HasCell: true } member)
            _steps.Add(new Step(Code.KeepCell, default, A: _operands[^1], Member: member));
        _steps.Add(new Step(Code.Return, default, A: Pop()));
        MarkEstimates();
        if (nodes[0].Kind != NodeKind.Call || nodes[^1].Kind != NodeKind.Close || nodes[0].Place != nodes[^1].Place)
            _findings.OnlyCall = null;
        return new Program(source, scope, [.. _steps], [.. _constants], _slots) { Findings = _findings };
    }

    private void Bind(in Node node, in Node previous, in Node next)
    {
        switch (node.Kind)
        {
            case NodeKind.Number or NodeKind.Folded:
                Push(Constant(new Value(node.Number), node.Term));
                break;
            case NodeKind.Literal:
                Push(Constant(literals![node.Literal], node.Term));
                break;
            case NodeKind.Name:
                BindName(node, isCompared: next is { Kind: NodeKind.Binary, Token: TokenKind.Equal or TokenKind.NotEqual });
                break;
            case NodeKind.Field or NodeKind.OptionalField:
                Emit(node.Kind == NodeKind.Field ? Code.Field : Code.OptionalField, node, Pop(), Constant(literals![node.Literal]));
                Report(FormulaEventKind.Value);
                break;
            case NodeKind.Unary or NodeKind.Binary:
                BindOperator(node);
                break;
            case NodeKind.List:
                BindList(node);
                break;
            case NodeKind.Call or NodeKind.Choice:
                Open(node, previous);
                break;
            case NodeKind.Argument:
                EndArgument(node, previous);
                break;
            case NodeKind.Close:
                Close(node);
                break;
            default:
                BindLoop(node);
                break;
        }
    }

    // An estimate knows nothing of a size limit below the range of a double.
    private void MarkEstimates()
    {
        var settlesBelow = int.MaxValue;
        for (var i = _steps.Count - 1; i >= 0 && scope.Options.MaxNumberDigits > 300; i--)
        {
            var (step, operation) = (_steps[i], _steps[i].Site?.Operation);
            if (step.Result >= settlesBelow && (operation?.Estimated is not null || step.Code is Code.Add or Code.Subtract or Code.Multiply or Code.Divide or Code.Power or Code.Pi or Code.E))
                _steps[i] = step with { MaySettle = true };
            if (operation is { Settles: true } || step.Code is Code.Equal or Code.NotEqual or Code.Less or Code.LessOrEqual or Code.Greater or Code.GreaterOrEqual)
                settlesBelow = Math.Min(settlesBelow, step.Result);
        }
    }

    private void BindOperator(in Node node)
    {
        var function = node.Token switch
        {
            TokenKind.Mod => StandardOperations.Mod,
            TokenKind.Root => StandardOperations.Sqrt,
            TokenKind.Factorial => StandardOperations.Factorial,
            TokenKind.Degrees => StandardOperations.Radians,
            _ => null,
        };
        if (function is not null)
        {
            var site = Taken(new CallSite(function), function.Arity.Least);
            Emit(Code.Call, node, site.Arguments[0].Operand, site: site);
            return;
        }

        var right = node.Kind == NodeKind.Binary ? Pop() : default;
        Emit(CodeFor(node), node, Pop(), right);
        if (node.Token == TokenKind.NotIn)
            Emit(Code.Not, node, Pop());
    }

    private static Code CodeFor(in Node node) => node.Token switch
    {
        TokenKind.Plus => Code.Add,
        TokenKind.Minus => node.Kind == NodeKind.Unary ? Code.Negate : Code.Subtract,
        TokenKind.Times => Code.Multiply,
        TokenKind.Divide => Code.Divide,
        TokenKind.Power => Code.Power,
        TokenKind.Equal => Code.Equal,
        TokenKind.NotEqual => Code.NotEqual,
        TokenKind.Less => Code.Less,
        TokenKind.LessOrEqual => Code.LessOrEqual,
        TokenKind.Greater => Code.Greater,
        TokenKind.GreaterOrEqual => Code.GreaterOrEqual,
        TokenKind.Not => Code.Not,
        _ => Code.In,
    };

    private void BindList(in Node node)
    {
        var site = Taken(new CallSite(null), node.Count);
        if (site.Arguments.TrueForAll(item => item.Operand.Index < 0))
            Push(Constant(Collection.Of([.. site.Arguments.Select(item => _constants[~item.Operand.Index])]), node.Term));
        else
            Emit(Code.List, node, site: site);
    }

    private void BindLoop(in Node node)
    {
        if (node.Kind == NodeKind.Gather)
        {
            Emit(Code.Gather, node);
        }
        else if (node.Kind == NodeKind.For)
        {
            var (list, slot) = (Pop(), NextSlot);
            Emit(Code.For, node, list);
            Push(new Operand(slot + 1));
            Push(new Operand(slot + 2));
            _locals.Add(new Local(literals![node.Literal].AsText(), slot + 2, IsCallsVariable: false));
            _loops.Push(Jump(Code.Next, node.Place, result: slot));
        }
        else if (node.Kind == NodeKind.Where)
        {
            _steps.Add(new Step(Code.JumpUnless, node.Place, A: Pop(), Result: NextSlot, Target: _loops.Peek()));
        }
        else
        {
            var item = Pop();
            _operands.RemoveRange(_operands.Count - (3 * node.Count), 3 * node.Count);
            _locals.RemoveRange(_locals.Count - node.Count, node.Count);
            _steps.Add(new Step(Code.Collect, node.Place, A: item, B: _operands[^1]));
            for (var i = 0; i < node.Count; i++)
            {
                _steps.Add(new Step(Code.Jump, node.Place, Target: _loops.Peek()));
                Land(_loops.Pop());
            }

            _operands[^1] = _operands[^1] with { Term = node.Term };
            Report(FormulaEventKind.Value);
        }
    }

    /// <summary>In a program that reports, adds a step that tells of the latest operand. Values in a loop are too many to tell.</summary>
    private void Report(FormulaEventKind kind, Member? used = null)
    {
        if (scope.Reports && (kind != FormulaEventKind.Value || _loops.Count == 0 || used is not null))
            _steps.Add(new Step(Code.Report, _operands[^1].Term, A: _operands[^1], B: Constant((int)kind), Member: used));
    }

    /// <summary>Adds a step whose result is the next operand.</summary>
    private void Emit(Code code, in Node node, Operand a = default, Operand b = default, CallSite? site = null)
    {
        _steps.Add(new Step(code, node.Place, NextSlot, a, b, Site: site));
        Push(new Operand(NextSlot, node.Term));
    }

    /// <summary>Adds a step whose target <see cref="Land"/> fills in later.</summary>
    private int Jump(Code code, Place place, Operand a = default, int? result = null, CallSite? site = null)
    {
        _steps.Add(new Step(code, place, result ?? NextSlot, a, Site: site));
        return _steps.Count - 1;
    }

    private void Land(int jump) => _steps[jump] = _steps[jump] with { Target = _steps.Count };

    /// <summary>Takes the latest operand, and puts its value where the branches of a choice meet.</summary>
    private Operand MoveTo(int slot)
    {
        var operand = Pop();
        if (operand.Index != slot)
            _steps.Add(new Step(Code.Move, operand.Term, slot, operand));
        return operand with { Index = slot };
    }

    private CallSite Taken(CallSite site, int count)
    {
        site.Arguments.AddRange(_operands[^count..].Select(operand => new Argument(operand)));
        _operands.RemoveRange(_operands.Count - count, count);
        return site;
    }

    private Operand Constant(Value value, Place term = default)
    {
        _constants.Add(value);
        return new Operand(-_constants.Count, term);
    }

    private void Push(Operand operand)
    {
        _operands.Add(operand);
        _slots = Math.Max(_slots, NextSlot + 1);
    }

    private Operand Pop()
    {
        var operand = _operands[^1];
        _operands.RemoveAt(_operands.Count - 1);
        return operand;
    }
}
