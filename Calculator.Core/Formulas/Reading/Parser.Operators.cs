namespace Calculator.Core;

internal ref partial struct Parser
{
    /// <summary>Reads what follows a value, up to the start of the next one. Gives false at the end of the formula.</summary>
    private bool ReadOperator()
    {
        while (_lexer.Kind is not (TokenKind.Plus or TokenKind.Minus or TokenKind.Times or TokenKind.Divide))
        {
            if (_lexer.Kind == TokenKind.End)
                return false;
            if (!TryReadPostfix())
                return ReadOtherOperator();
            Advance();
        }

        WaitArithmetic(_lexer.Kind is TokenKind.Plus or TokenKind.Minus ? Precedence.Sum : Precedence.Product);
        Advance();
        return true;
    }

    private bool ReadOtherOperator()
    {
        switch (_lexer.Kind)
        {
            case TokenKind.Assign when _lexer.IsLast:
                return false;
            case TokenKind.Name when StartsWordOperator(_lexer):
                ReadWordOperator();
                break;
            case TokenKind.Name or TokenKind.BracketedName or TokenKind.Open or TokenKind.Root:
            case TokenKind.Number when _previous == TokenKind.Close:
                WaitSideBySide();
                return true;
            case TokenKind.Separator when Inner.Kind is not (BracketKind.Formula or BracketKind.Group):
                ReadSeparator();
                break;
            case TokenKind.Not when _lexer.Peek().IsWord("in"):
                WaitBinary(TokenKind.NotIn);
                Advance();
                break;
            case TokenKind.Colon:
                ReadColon();
                break;
            default:
                WaitBinary(_lexer.Kind switch { TokenKind.Assign => TokenKind.Equal, TokenKind.Percent => TokenKind.Mod, var token => token });
                break;
        }

        Advance();
        return true;
    }

    private bool TryReadPostfix()
    {
        var token = _lexer.Kind;
        if (token is TokenKind.Close or TokenKind.CloseList)
        {
            CloseBracket(isEmpty: false);
            return true;
        }

        if (token is not (TokenKind.Factorial or TokenKind.Degrees or TokenKind.Superscript or TokenKind.Field) && (token != TokenKind.Percent || IsModSign()))
            return false;
        if (token == TokenKind.Factorial && _previous == token)
            throw Fail.Ambiguous("!!", $"Write ({Typed(_operand)})! for the factorial of a factorial, or multiply a double factorial out, as in 5 * 3 * 1.");

        (_operand, _operandIsPercent) = (_operand with { End = Here.End }, token == TokenKind.Percent);
        if (token is TokenKind.Percent or TokenKind.Superscript)
        {
            EmitNumber(token == TokenKind.Percent ? 100 : _lexer.Number);
            EmitBinary(token == TokenKind.Percent ? TokenKind.Divide : TokenKind.Power, Here);
        }
        else if (token == TokenKind.Field)
        {
            EmitLiteral(NodeKind.Field, _lexer.Name);
        }
        else
        {
            EmitUnary(token, Here);
        }

        return true;
    }

    // Before a value % is mod, unless it is written the way that a percentage is.
    private readonly bool IsModSign()
    {
        var ahead = _lexer.Peek();
        if (!_lexer.ValueFollows || StartsWordOperator(ahead) || (IsWord(ahead, "of") && ahead.ValueFollows))
            return _lexer.SignedValueFollows;
        var (start, end) = _lexer.Range;
        var isAttached = !char.IsWhiteSpace(_lexer.At(start - 1));
        return isAttached && (char.IsWhiteSpace(_lexer.At(end)) || (scope.Options.Strict && _previous == TokenKind.Number))
            ? throw Misreadings.Percent(Typed(_operand))
            : true;
    }

    // Where one of these words cannot be an operator it is a name, as in 5 in.
    private readonly bool StartsWordOperator(in Lexer lexer) => lexer.Spelling.Length <= 5 && (
        (IsWord(lexer, "in") && (lexer.ValueFollows || lexer.Following is '"' or '\''))
        || (IsWord(lexer, "of") && _previous == TokenKind.Percent && lexer.ValueFollows)
        || (IsWord(lexer, "for") && lexer.Peek() is { Kind: TokenKind.Name or TokenKind.BracketedName } variable && variable.Peek().IsWord("in"))
        || (lexer.IsWord("where") && Inner.Clause.Kind == NodeKind.For));

    private void ReadWordOperator()
    {
        if (_lexer.IsWord("in"))
            WaitBinary(TokenKind.In);
        else if (_lexer.IsWord("of"))
            WaitSideBySide();
        else
            ReadLoopClause();
    }

    private void WaitArithmetic(Precedence precedence)
    {
        Reduce(precedence);
        var leftIsOne = scope.Options.Strict && _nodes.Last is { Kind: NodeKind.Number } left && left.Number.Numerator == left.Number.Denominator;
        _waiting.Add() = new Waiting(_lexer.Kind, precedence, Here, _operand.Start, _operandIsPercent, leftIsOne);
    }

    private void WaitBinary(TokenKind token)
    {
        var precedence = token switch
        {
            TokenKind.Power => Precedence.Power,
            TokenKind.Mod => Precedence.Product,
            TokenKind.Equal or TokenKind.NotEqual or TokenKind.In or TokenKind.NotIn => Precedence.Comparison,
            TokenKind.Less or TokenKind.LessOrEqual or TokenKind.Greater or TokenKind.GreaterOrEqual => Precedence.Comparison,
            TokenKind.And => Precedence.And,
            TokenKind.Or => Precedence.Or,
            TokenKind.Coalesce => Precedence.Coalesce,
            TokenKind.Question => Precedence.Choice,
            _ => throw MissingOperator(),
        };

        // Powers, ?? and ?: go from right to left, and comparisons not at all.
        Reduce(precedence is Precedence.Power or Precedence.Comparison or Precedence.Coalesce or Precedence.Choice ? precedence + 1 : precedence);
        if (precedence == Precedence.Comparison && _waiting.Last.Precedence == precedence)
            throw Mistake("Comparisons cannot be chained. Join them with \"and\", as in 1 < x and x < 3.", Here);

        _waiting.Add() = new Waiting(token, precedence, Here, _operand.Start);
        if (precedence > Precedence.And)
            return;
        for (var i = _nodes.Count - 1; token == TokenKind.Coalesce && _nodes.Items[i].Kind == NodeKind.Field; i--)
            _nodes.Items[i].Kind = NodeKind.OptionalField;
        Emit(NodeKind.Choice, Here, token, count: token == TokenKind.Question ? 3 : 2);
    }

    // After a division this is ambiguous. The error waits until the factor has been read, so that it can quote it.
    private void WaitSideBySide()
    {
        Reduce(Precedence.Prefix);
        var afterDivision = _waiting.Last.Token is TokenKind.Divide or TokenKind.Mod;
        if (!afterDivision)
            Reduce(Precedence.Product);
        _waiting.Add() = new Waiting(TokenKind.Times, afterDivision ? Precedence.Ambiguous : Precedence.Product, Here, _operand.Start);
    }

    private void ReadColon()
    {
        Reduce(Precedence.Coalesce);
        while (_waiting.Last.Token == TokenKind.Colon)
            ReduceLast();
        if (_waiting.Last.Token != TokenKind.Question)
            throw Mistake("\":\" belongs after a \"?\", as in test ? a : b. Divide with \"/\".", Here);
        Emit(NodeKind.Argument, Here);
        _waiting.Last = _waiting.Last with { Token = TokenKind.Colon };
    }

    /// <summary>Emits the waiting operators that bind at least this tightly: their operands are complete.</summary>
    private void Reduce(Precedence least)
    {
        while (_waiting.Last.Precedence >= least)
            ReduceLast();
    }

    private void ReduceLast()
    {
        ref readonly var last = ref _waiting.Last;
        _waiting.Drop(1);
        if (last.Precedence is Precedence.Sum or Precedence.Product && !_operandIsPercent)
        {
            _operand = new Place(last.Start, _operand.End);
            EmitBinary(last.Token, last.Place);
        }
        else
        {
            ReduceOther(last);
        }
    }

    private void ReduceOther(Waiting last)
    {
        var (right, rightIsPercent) = (_operand, _operandIsPercent);
        if (last.Token is TokenKind.And or TokenKind.Or or TokenKind.Coalesce or TokenKind.Colon)
            Emit(NodeKind.Argument, last.Place);

        // 10% + 20% is a plain sum, and still a percentage, as is -10%.
        _operand = right with { Start = last.Start };
        _operandIsPercent &= last.Token is TokenKind.Plus or TokenKind.Minus && (last.LeftIsPercent || last.Precedence == Precedence.Prefix);
        switch (last.Token, last.Precedence)
        {
            case (TokenKind.Question, _):
                throw Mistake("This \"?\" needs a \":\" and a value for when the test fails, as in test ? a : b.", last.Place);
            case (_, Precedence.Ambiguous):
                throw AmbiguousProduct(_waiting.Last, last, right);
            case (TokenKind.And or TokenKind.Or or TokenKind.Coalesce or TokenKind.Colon, _):
                Emit(NodeKind.Close, last.Place);
                break;
            case (TokenKind.Plus, Precedence.Prefix):
                EmitNumber(1);
                EmitBinary(TokenKind.Times, last.Place);
                break;
            case (_, Precedence.Prefix or Precedence.Not):
                EmitUnary(last.Token, last.Place);
                break;
            case (_, Precedence.Sum) when rightIsPercent && !last.LeftIsPercent:
                EmitShare(last, right);
                break;
            default:
                EmitBinary(last.Token, last.Place);
                break;
        }
    }

    // 200 + 10% is 200 * (10% + 1).
    private void EmitShare(Waiting sum, Place share)
    {
        if (scope.Options.Strict && !sum.LeftIsOne)
            throw Misreadings.Share(Typed(new Place(sum.Start, sum.Place.Start)), Typed(sum.Place), Typed(share)).At(_source.Text, _operand);
        if (sum.Token == TokenKind.Minus)
            EmitUnary(TokenKind.Minus, sum.Place);
        EmitNumber(1);
        EmitBinary(TokenKind.Plus, sum.Place);
        EmitBinary(TokenKind.Times, sum.Place);
    }

    private readonly CalculatorException AmbiguousProduct(Waiting division, Waiting product, Place factor)
    {
        var sign = division.Token == TokenKind.Divide ? "/" : " mod ";
        string dividend = Typed(new Place(division.Start, division.Place.Start)), divisor = Typed(new Place(product.Start, product.Place.Start));
        var place = new Place(division.Start, factor.End);
        var advice = $"Write ({dividend}{sign}{divisor})*{Typed(factor)} or {dividend}{sign}({divisor}*{Typed(factor)}).";
        return Fail.Ambiguous(place.In(_source.Text), advice).At(_source.Text, place);
    }

    private readonly CalculatorException MissingOperator() => Mistake(
        _lexer.Kind == TokenKind.Separator ? $"\"{Typed(Here)}\" separates the arguments of an operation, but this is not inside one. Remove it, or check the brackets."
        : scope.Operations.Find(Typed(_operand)) is not null ? $"An operation needs brackets: write {Typed(_operand)}({Typed(Here)})."
        : $"An operator is missing between \"{Typed(_operand)}\" and \"{Typed(Here)}\". Put one there, such as + or *.", Here);

    /// <summary>
    /// An operator that waits for its right operand. Its term starts at <paramref name="Start"/>, with any left operand.
    /// Each bracket puts a default one on the stack, which nothing reduces.
    /// </summary>
    internal readonly record struct Waiting(TokenKind Token, Precedence Precedence, Place Place, int Start, bool LeftIsPercent = false, bool LeftIsOne = false);
}
