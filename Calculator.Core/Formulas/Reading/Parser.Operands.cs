namespace Calculator.Core;

internal ref partial struct Parser
{
    /// <summary>Reads any signs and opening brackets, then one value, and stops on the token after it.</summary>
    private void ReadOperand()
    {
        while (_lexer.Kind != TokenKind.Number && !TryReadValue())
            Advance();
        if (_lexer.Kind == TokenKind.Number)
            ReadNumber();
        Advance();
    }

    private void ReadNumber()
    {
        if (_lexer.Range.End - _lexer.Range.Start is 2 or 4 && _lexer.At(_lexer.Range.End) is '-' or '/')
            Misreadings.RefuseDate(_lexer, _source.Text);
        if (_lexer.Small.Fits)
            _operands.Add() = new Piece(Here) { Number = _lexer.Small };
        else
            Push(_lexer.Number, Here);
    }

    private bool TryReadValue()
    {
        switch (_lexer.Kind)
        {
            case TokenKind.Name or TokenKind.Mod when _lexer.Following == '(' && IsCall():
            case TokenKind.And or TokenKind.Or when _lexer.Following == '(' && char.IsLetter(_lexer.Spelling[0]):
                var call = new Term(_lexer.Kind is TokenKind.And or TokenKind.Or ? _lexer.Kind : TokenKind.Call, Here, _lexer.Name);
                OpenBracket(Advance(), call);
                return false;
            case TokenKind.Open or TokenKind.OpenList:
                var isList = _lexer.Kind == TokenKind.OpenList || _waiting.Last.Sign is TokenKind.In or TokenKind.NotIn;
                OpenBracket(_lexer.Kind, isList ? new Term(TokenKind.List, Here) : null);
                return false;
            case TokenKind.Minus or TokenKind.Plus or TokenKind.Root:
                _waiting.Add() = new Waiting(_lexer.Kind, Precedence.Prefix, Here);
                return false;
            case TokenKind.Not or TokenKind.Factorial:
                _waiting.Add() = new Waiting(TokenKind.Not, Precedence.Not, Here);
                return false;
            case TokenKind.Text:
                Push(new Literal(TokenKind.Text, Here, _lexer.QuotedText));
                return true;
            case TokenKind.Name or TokenKind.BracketedName:
                Push(new Term(_lexer.Kind, Here, _lexer.Name));
                return true;
            case TokenKind.Close or TokenKind.CloseList when _previous is TokenKind.Open or TokenKind.OpenList && Inner.Head is not null:
                CloseBracket();
                return true;
            default:
                throw Mistake(
                    _lexer.Kind != TokenKind.End ? $"A value is missing before \"{Typed(Here)}\". Put a number, a name or a bracket there."
                    : _previous is TokenKind.End or TokenKind.Assign && _operands.Count == 0 ? "There is nothing to calculate. Enter a formula, such as 1 + 2."
                    : "The formula stops short. Put a value at the end.", Here);
        }
    }

    // price(1 + rate) multiplies, because price is a value and no operation. A definition's body takes no notice of the
    // variables and definitions that happen to exist, so that it means the same when it is restored.
    private readonly bool IsCall()
    {
        var name = _lexer.Name;
        var (operation, isDefinition) = (scope.Operations.Find(name), _source.Name is not null);
        if (Names.Same(name, _source.Name))
            return true;
        var isValue = IsParameter(name) || IsCallsVariable(name) || Names.IsBuiltInValue(name) || scope.FindMember(name) is { HasCell: true }
            || (scope.Variables.ContainsKey(name) && (!isDefinition || operation is { GivesWay: true }));
        return !isValue || operation switch
        {
            null => false,
            { GivesWay: true } => !BracketHoldsOneTerm(),
            _ => !isDefinition || operation.Definition is null,
        };
    }

    private readonly bool IsParameter(string name)
    {
        calculation.Spend(5L * _source.Parameters.Length);
        return Names.IndexOf(name, _source.Parameters) >= 0;
    }

    // In plot(x(x + 1), 0, 1), what looks like a call is a product.
    private readonly bool IsCallsVariable(string name)
    {
        calculation.Spend((long)Cost.Call * _brackets.Count);
        foreach (ref readonly var bracket in _brackets.Items)
        {
            if (bracket.Head is { } call && Names.Same(name, scope.Operations.Find(call.Name)?.Variable))
                return true;
        }

        return false;
    }

    /// <summary>Whether the lexer stands on this word of the language, and no name of the user's has taken it.</summary>
    private readonly bool IsWord(in Lexer lexer, string word) => lexer.IsWord(word) && !IsParameter(word) && !scope.IsTaken(word);

    // rate(48, -200, 8000) cannot be a product, whatever rate is.
    private readonly bool BracketHoldsOneTerm()
    {
        var (ahead, depth, tokens) = (_lexer, 0, 0);
        try
        {
            do
            {
                calculation.Spend(Cost.Call);
                var kind = ahead.Next(inCall: depth > 1);
                depth += kind is TokenKind.Open or TokenKind.OpenList ? 1 : kind is TokenKind.Close or TokenKind.CloseList ? -1 : 0;
                if (depth == 1 && (kind == TokenKind.Separator || IsWord(ahead, "for")))
                    return false;
                tokens++;
            }
            while (depth > 0 && ahead.Kind != TokenKind.End);
            return tokens > 2;
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // 1,5 may have been meant as one number, which the parser will say.
            return !ahead.Spelling.Contains(',') || ahead.Following == ')';
        }
    }
}
