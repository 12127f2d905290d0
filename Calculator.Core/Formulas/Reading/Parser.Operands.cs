namespace Calculator.Core;

// What may stand where a value is wanted.
internal ref partial struct Parser
{
    /// <summary>Reads any signs and opening brackets, then one value, and stops on the token after it.</summary>
    private void ReadOperand()
    {
        while (_lexer.Kind != TokenKind.Number && TryReadPrefix())
            Advance();
        if (_lexer.Kind == TokenKind.Number)
            ReadNumber();
        else
            ReadOtherValue();
        Advance();
    }

    private bool TryReadPrefix()
    {
        switch (_lexer.Kind)
        {
            case TokenKind.Name or TokenKind.BracketedName or TokenKind.Text when StartsField:
                ReadKey();
                return true;
            case TokenKind.Name or TokenKind.Mod when _lexer.Following == '(' && IsCall():
                OpenCall(TokenKind.Call);
                return true;
            case TokenKind.And or TokenKind.Or when _lexer.Following == '(' && char.IsLetter(_lexer.Spelling[0]):
                OpenCall(_lexer.Kind);
                return true;
            case TokenKind.Open or TokenKind.OpenList:
                var isList = _lexer.Kind == TokenKind.OpenList || _waiting.Last.Sign is TokenKind.In or TokenKind.NotIn;
                OpenBracket(_lexer.Kind, isList ? new Term(TokenKind.List, Here) : null);
                return true;
            case TokenKind.Minus or TokenKind.Plus or TokenKind.Root:
                Wait(_lexer.Kind, Precedence.Prefix);
                return true;
            case TokenKind.Not or TokenKind.Factorial:
                Wait(TokenKind.Not, Precedence.Not);
                return true;
            default:
                return false;
        }
    }

    private void OpenCall(TokenKind kind)
    {
        var name = _lexer.Name;
        var call = set is null ? new Term(kind, Here, name) : new CallTerm(kind, Here, name, scope.Operations.Find(name));
        Advance();
        OpenBracket(TokenKind.Open, call);
    }

    private void ReadNumber()
    {
        var mayStartDate = _lexer.End - _lexer.Start is 2 or 4 && _lexer.At(_lexer.End) is '-' or '/';
        if (mayStartDate)
            Misreadings.RefuseDate(_lexer, _source.Text);
        if (_lexer.Small.Fits && set is null)
            _operands.Add() = new Piece(Here) { Number = _lexer.Small };
        else
            PushRarerNumber();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PushRarerNumber()
    {
        var small = _lexer.Small.Fits ? _lexer.Small : _lexer.Number.Small;
        if (!small.Fits)
            Push(new ConstantTerm(TokenKind.Number, Here, _lexer.Number));
        else if (set is null)
            _operands.Add() = new Piece(Here) { Number = small };
        else
            PushWrittenOut(TokenKind.Number, Here, small, parts: 0, isFolded: false);
    }

    private void ReadOtherValue()
    {
        var mayBeEmpty = _previous is TokenKind.Open or TokenKind.OpenList && Inner.Head is not null;
        switch (_lexer.Kind)
        {
            case TokenKind.Text:
                Push(new ConstantTerm(TokenKind.Text, Here, _lexer.QuotedText));
                break;
            case TokenKind.Name or TokenKind.BracketedName:
                Push(new Term(_lexer.Kind, Here, _lexer.Name));
                break;
            case TokenKind.Close or TokenKind.CloseList when mayBeEmpty:
                CloseBracket();
                break;
            default:
                throw Mistake(WhyValueIsMissing(), Here);
        }
    }

    private readonly string WhyValueIsMissing()
    {
        if (_lexer.Kind != TokenKind.End)
            return $"A value is missing before \"{Typed(Here)}\". Put a number, a name or a bracket there.";
        var isEmpty = _previous is TokenKind.End or TokenKind.Assign && _operands.Count == 0;
        return isEmpty
            ? "There is nothing to calculate. Enter a formula, such as 1 + 2."
            : "The formula stops short. Put a value at the end.";
    }
}
