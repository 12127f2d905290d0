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
        _operandIsPercent = false;
        Advance();
    }

    private void ReadNumber()
    {
        _operand = Here;
        if (_lexer.Range.End - _lexer.Range.Start is 2 or 4 && _lexer.At(_lexer.Range.End) is '-' or '/')
            Misreadings.RefuseDate(_lexer, _source.Text);
        if (_lexer.Small.Fits)
            _nodes.Add() = new Node(NodeKind.Number, Here, Here, Number: _lexer.Small);
        else
            EmitNumber(_lexer.Number);
    }

    private bool TryReadValue()
    {
        _operand = Here;
        switch (_lexer.Kind)
        {
            case TokenKind.Text:
                EmitLiteral(NodeKind.Literal, _lexer.QuotedText);
                return true;
            case TokenKind.Name or TokenKind.Mod when _lexer.Following == '(' && IsCall():
            case TokenKind.And or TokenKind.Or when _lexer.Following == '(' && char.IsLetter(_lexer.Spelling[0]):
                OpenCall();
                return false;
            case TokenKind.Name or TokenKind.BracketedName:
                EmitLiteral(NodeKind.Name, _lexer.Name);
                return true;
            case TokenKind.Open:
                OpenBracket(_waiting.Last.Token is TokenKind.In or TokenKind.NotIn ? BracketKind.Candidates : BracketKind.Group, Here.Start);
                return false;
            case TokenKind.OpenList:
                OpenBracket(BracketKind.List, Here.Start);
                return false;
            case TokenKind.Close or TokenKind.CloseList when _previous is TokenKind.Open or TokenKind.OpenList && Inner.Kind != BracketKind.Group:
                CloseBracket(isEmpty: true);
                return true;
            case TokenKind.Minus or TokenKind.Plus or TokenKind.Root:
                _waiting.Add() = new Waiting(_lexer.Kind, Precedence.Prefix, Here, Here.Start);
                return false;
            case TokenKind.Not or TokenKind.Factorial:
                _waiting.Add() = new Waiting(TokenKind.Not, Precedence.Not, Here, Here.Start);
                return false;
            default:
                throw MissingValue();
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

    private readonly CalculatorException MissingValue()
    {
        if (_lexer.Kind != TokenKind.End)
            return Mistake($"A value is missing before \"{Typed(Here)}\". Put a number, a name or a bracket there.", Here);
        return _previous is TokenKind.End or TokenKind.Assign && _nodes.Count == 0
            ? Mistake("There is nothing to calculate. Enter a formula, such as 1 + 2.", Here)
            : Mistake("The formula stops short. Put a value at the end.", Here);
    }
}
