namespace Calculator.Core;

internal ref partial struct Parser
{
    /// <summary>Reads any signs and opening brackets, then one value, and stops on the token after it.</summary>
    private void ReadOperand()
    {
        while (!TryReadValue())
            Advance();
        (_operand, _operandIsPercent) = (_lexer.Kind == TokenKind.Close ? _operand : Here, false);
        Advance();
    }

    private bool TryReadValue()
    {
        switch (_lexer.Kind)
        {
            case TokenKind.Number:
                EmitNumber(_lexer.Number);
                return true;
            case TokenKind.Text:
                EmitLiteral(OpCode.Literal, _lexer.QuotedText);
                return true;
            case TokenKind.Name or TokenKind.Mod when _lexer.Following == '(' && IsCall():
                OpenCall();
                return false;
            case TokenKind.Name:
                EmitName();
                return true;
            case TokenKind.Open:
                OpenBracket(OpCode.Plus, Here.Start, 0);
                return false;
            case TokenKind.Close when IsEmptyCall():
                CloseBracket(isEmpty: true);
                return true;
            case TokenKind.Minus or TokenKind.Plus or TokenKind.Root or TokenKind.Not:
                var (code, binding) = Operators.Prefix(_lexer.Kind);
                _waiting.Add(new Waiting(code, binding, Here, Here.Start));
                return false;
            default:
                throw MissingValue();
        }
    }

    private void EmitNumber(Number number)
    {
        if (number.TryGetSmall(out var small))
        {
            _code.Add(new Instruction(OpCode.Small, Here, Small: small));
            return;
        }

        _calculation.Hold(number.Bytes);
        EmitLiteral(OpCode.Literal, number);
    }

    private void EmitLiteral(OpCode code, Value value)
    {
        var literals = _formula.Literals ??= [];
        Emit(code, Here, literals.Count);
        literals.Add(value);
    }

    private void EmitName()
    {
        _calculation.Spend(5L * _formula.Parameters.Length);
        if (Names.IndexOf(_lexer.Spelling, _formula.Parameters) is >= 0 and var position)
        {
            Emit(OpCode.Parameter, Here, position);
            return;
        }

        var name = _lexer.Spelling.ToString();
        if (Constant(name) is { } constant)
            Emit(constant, Here);
        else if (Names.IsSlot(name))
            Emit(OpCode.Slot, Here, Names.SlotNumber(name));
        else if (Names.Same(name, "true") || Names.Same(name, "false"))
            EmitLiteral(OpCode.Literal, Names.Same(name, "true"));
        else
            EmitLiteral(OpCode.Variable, name);
    }

    private static OpCode? Constant(string name) =>
        name == "π" || Names.Same(name, "pi") ? OpCode.Pi
        : name == "τ" || Names.Same(name, "tau") ? OpCode.Tau
        : Names.Same(name, "e") ? OpCode.E
        : Names.IsLast(name) ? OpCode.Last
        : null;

    // price(1 + rate) multiplies, because price is a value and no operation. A definition's body takes no notice of
    // the variables and definitions that happen to exist, so that it means the same when it is restored.
    private readonly bool IsCall()
    {
        var name = _lexer.Spelling.ToString();
        _calculation.Spend(5L * _formula.Parameters.Length);
        var isValue = Names.IndexOf(name, _formula.Parameters) >= 0 || Constant(name) is not null || Names.IsSlot(name)
            || (_defining is null && _scope.HasVariable(name));
        return !isValue || Names.Same(name, _defining) || (_scope.Operations.Find(name) is not null && (_defining is null || !_scope.IsDefined(name)));
    }

    private void OpenCall()
    {
        var calls = _formula.Calls ??= [];
        var start = Here.Start;
        Emit(OpCode.Enter, Here, calls.Count);
        calls.Add(new CallSite(_formula, _lexer.Spelling.ToString()));
        Advance();
        OpenBracket(OpCode.Call, start, _code.Count - 1);
    }

    private void OpenBracket(OpCode code, int start, int enter)
    {
        if (++_nesting > _calculation.Options.MaxNesting)
            throw Fail.Limit($"Brackets go deeper than the nesting limit of {_calculation.Options.MaxNesting:N0}.");
        _waiting.Add(new Waiting(code, Binding.Bracket, Here, start, Mark: enter, Flag: _inCall));
        _inCall = code == OpCode.Call;
    }

    private readonly bool IsEmptyCall() => _waiting.Count > 0 && _waiting.Last.Code == OpCode.Call && _waiting.Last.Mark == _code.Count - 1;

    private void EndArgument()
    {
        var enter = _waiting.Last.Mark;
        var arguments = _formula.Calls![_code.Items[enter].Operand].Arguments;
        arguments.Add((arguments.Count == 0 ? enter + 1 : arguments[^1].To, _code.Count, _operand));
    }

    private void CloseBracket(bool isEmpty)
    {
        Reduce(Binding.Or);
        if (_waiting.Count == 0)
            throw Mistake("This bracket closes nothing. Remove it, or add \"(\" before it.", Here);

        var bracket = _waiting.Last;
        if (bracket.Code == OpCode.Call)
        {
            if (!isEmpty)
                EndArgument();
            var enter = _code.Items[bracket.Mark];
            _formula.Calls![enter.Operand].End = _code.Count;
            _code.Add(enter with { Code = OpCode.Call });
            _operandIsPercent = false;
        }

        _waiting.Drop(1);
        (_operand, _inCall) = (new Place(bracket.Start, Here.End), bracket.Flag);
        _nesting--;
    }

    private readonly CalculatorException MissingValue()
    {
        if (_lexer.Kind != TokenKind.End)
            return Mistake($"A value is missing before \"{Typed(Here.Start, Here.End)}\". Put a number, a name or a bracket there.", Here);
        return _waiting.Count == 0
            ? Mistake("There is nothing to calculate. Enter a formula, such as 1 + 2.", Here)
            : Mistake("The formula stops short. Put a value at the end.", Here);
    }
}
