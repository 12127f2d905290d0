namespace Calculator.Core;

internal ref partial struct Parser
{
    /// <summary>Reads what follows a value, up to the start of the next one. Gives false at the end of the formula.</summary>
    private bool ReadOperator()
    {
        var previous = TokenKind.Number;
        for (; TryReadPostfix(previous); Advance())
            previous = _lexer.Kind;

        switch (_lexer.Kind)
        {
            case TokenKind.End:
            case TokenKind.Assign when _lexer.IsLast:
                return false;
            case TokenKind.Name or TokenKind.Open or TokenKind.Root:
            case TokenKind.Number when previous == TokenKind.Close:
                WaitSideBySide();
                return true;
            case TokenKind.Separator when _inCall:
                Reduce(Binding.Or);
                EndArgument();
                break;
            default:
                WaitBinary();
                break;
        }

        Advance();
        return true;
    }

    private bool TryReadPostfix(TokenKind previous)
    {
        switch (_lexer.Kind)
        {
            case TokenKind.Close:
                CloseBracket(isEmpty: false);
                return true;
            case TokenKind.Factorial when previous == TokenKind.Factorial:
                throw Fail.Ambiguous("!!", $"Write ({Typed(_operand.Start, _operand.End)})! for the factorial of a factorial, or multiply a double factorial out, as in 5 * 3 * 1.");
            case TokenKind.Factorial or TokenKind.Percent or TokenKind.Degrees:
                Emit(Operators.Postfix(_lexer.Kind), Here);
                break;
            case TokenKind.Superscript:
                EmitNumber(_lexer.Number);
                Emit(OpCode.Power, Here);
                break;
            default:
                return false;
        }

        (_operand, _operandIsPercent) = (_operand with { End = Here.End }, _lexer.Kind == TokenKind.Percent);
        return true;
    }

    private void WaitBinary()
    {
        var (code, binding) = Operators.Binary(_lexer.Kind);
        if (binding == Binding.Bracket)
            throw MissingOperator();

        // Powers go from right to left, and comparisons not at all.
        Reduce(binding is Binding.Power or Binding.Comparison ? binding + 1 : binding);
        if (binding == Binding.Comparison && _waiting.Count > 0 && _waiting.Last.Binding == binding)
            throw Mistake("Comparisons cannot be chained. Join them with \"and\", as in 1 < x and x < 3.", Here);

        _waiting.Add(new Waiting(code, binding, Here, _operand.Start, Mark: _code.Count, Flag: _operandIsPercent));
        if (code is OpCode.And or OpCode.Or)
            Emit(code, Here);
    }

    // After a division this is ambiguous. The error waits until the factor has been read, so that it can quote it.
    private void WaitSideBySide()
    {
        Reduce(Binding.Prefix);
        var afterDivision = _waiting.Count > 0 && _waiting.Last.Code is OpCode.Divide or OpCode.Mod;
        if (!afterDivision)
            Reduce(Binding.Product);
        _waiting.Add(new Waiting(OpCode.Multiply, afterDivision ? Binding.Ambiguous : Binding.Product, Here, _operand.Start));
    }

    /// <summary>Emits the waiting operators that bind at least this tightly: their operands are complete.</summary>
    private void Reduce(Binding least)
    {
        while (_waiting.Count > 0 && _waiting.Last.Binding >= least)
        {
            var waiting = _waiting.Last;
            _waiting.Drop(1);
            var (code, isPercent) = (waiting.Code, false);
            switch (code)
            {
                case OpCode.Add or OpCode.Subtract when _operandIsPercent:
                    // 200 + 10% takes a share of the 200, but 10% + 20% is a plain sum, and still a percentage.
                    isPercent = waiting.Flag;
                    code = isPercent ? code : code == OpCode.Add ? OpCode.AddPercent : OpCode.SubtractPercent;
                    break;
                case OpCode.Negate or OpCode.Plus:
                    isPercent = _operandIsPercent;
                    break;
                case OpCode.And or OpCode.Or:
                    _code.Items[waiting.Mark] = _code.Items[waiting.Mark] with { Operand = _code.Count + 1 };
                    code = OpCode.RequireTruth;
                    break;
                case OpCode.Multiply when waiting.Binding == Binding.Ambiguous:
                    throw AmbiguousProduct(_waiting.Last, waiting);
            }

            Emit(code, waiting.Place);
            (_operand, _operandIsPercent) = (_operand with { Start = waiting.Start }, isPercent);
        }
    }

    private readonly CalculatorException AmbiguousProduct(Waiting division, Waiting product)
    {
        var dividend = Typed(division.Start, division.Place.Start);
        var sign = division.Code == OpCode.Divide ? "/" : " mod ";
        string divisor = Typed(product.Start, product.Place.Start), factor = Typed(product.Place.Start, _operand.End);
        var place = new Place(division.Start, _operand.End);
        var advice = $"Write ({dividend}{sign}{divisor})*{factor} or {dividend}{sign}({divisor}*{factor}).";
        return Fail.Ambiguous(place.In(_formula.Source), advice).At(_formula.Source, place);
    }

    private readonly CalculatorException MissingOperator()
    {
        var before = Typed(_operand.Start, _operand.End);
        return Mistake(_lexer.Kind switch
        {
            TokenKind.Assign => "\"=\" defines a name, as in rate = 5%, and only at the start of a calculator's line. To compare, write \"==\".",
            TokenKind.Separator => $"\"{Typed(Here.Start, Here.End)}\" parts the arguments of an operation, but this is not inside one. Remove it, or check the brackets.",
            _ when _scope.Operations.Find(before) is not null => $"An operation needs brackets: write {before}({Typed(Here.Start, Here.End)}).",
            _ => $"An operator is missing between \"{before}\" and \"{Typed(Here.Start, Here.End)}\". Put one there, such as + or *.",
        }, Here);
    }

    /// <summary>An operator that waits for its right operand, or a bracket that waits to be closed.</summary>
    /// <param name="Code">The step that it will become. For a bracket, only whether it is a call.</param>
    /// <param name="Binding">How tightly it binds.</param>
    /// <param name="Place">Where it stands.</param>
    /// <param name="Start">Where the whole term starts, its left operand or name included.</param>
    /// <param name="Mark">The index of the step that opens a call, or that jumps for "and" and "or".</param>
    /// <param name="Flag">For an operator, whether its left operand is a percentage; for a bracket, whether it is inside a call.</param>
    private readonly record struct Waiting(OpCode Code, Binding Binding, Place Place, int Start, int Mark = 0, bool Flag = false);
}
