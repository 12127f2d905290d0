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

        var precedence = _lexer.Kind is TokenKind.Plus or TokenKind.Minus ? Precedence.Sum : Precedence.Product;
        Reduce(precedence);
        _waiting.Add() = new Waiting(_lexer.Kind, precedence, Here);
        Advance();
        return true;
    }

    private bool ReadOtherOperator()
    {
        var token = _lexer.Kind;
        if (token == TokenKind.Assign && _lexer.IsLast)
            return false;
        var isWord = token == TokenKind.Name && StartsWordOperator(_lexer);
        if (!isWord && (token is TokenKind.Name or TokenKind.BracketedName or TokenKind.Open or TokenKind.Root || (token, _previous) is (TokenKind.Number, TokenKind.Close)))
        {
            WaitSideBySide();
            return true;
        }

        if (_lexer.IsWord("of"))
            WaitSideBySide();
        else if (_lexer.IsWord("for") || _lexer.IsWord("where"))
            ReadLoopClause();
        else if (token == TokenKind.Separator && Inner.Head is not null)
            ReadSeparator();
        else if (token == TokenKind.Colon)
            ReadColon();
        else
            ReadBinary(token switch { TokenKind.Assign => TokenKind.Equal, TokenKind.Percent => TokenKind.Mod, TokenKind.Name => TokenKind.In, _ => token });
        Advance();
        return true;
    }

    private bool TryReadPostfix()
    {
        switch (_lexer.Kind)
        {
            case TokenKind.Close or TokenKind.CloseList:
                CloseBracket();
                return true;
            case TokenKind.Factorial when _previous == TokenKind.Factorial:
                throw Fail.Ambiguous("!!", $"Write ({Typed(Latest.Text)})! for the factorial of a factorial, or multiply a double factorial out, as in 5 * 3 * 1.");
            case TokenKind.Factorial or TokenKind.Degrees or TokenKind.Field:
                Push(new Term(_lexer.Kind, Here, _lexer.Kind == TokenKind.Field ? _lexer.Name : ""), parts: 1);
                return true;
            case TokenKind.Superscript:
                ApplyWith(_lexer.Number, TokenKind.Power, Here);
                return true;
            case TokenKind.Percent when !IsModSign():
                ApplyWith(100, TokenKind.Divide, Here);
                Latest.IsPercent = true;
                return true;
            default:
                return false;
        }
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
            ? throw Misreadings.Percent(Typed(Latest.Text))
            : true;
    }

    // Where one of these words cannot be an operator it is a name, as in 5 in.
    private readonly bool StartsWordOperator(in Lexer lexer) => lexer.Spelling.Length <= 5 && (
        (IsWord(lexer, "in") && (lexer.ValueFollows || lexer.Following is '"' or '\''))
        || (IsWord(lexer, "of") && _previous == TokenKind.Percent && lexer.ValueFollows)
        || (IsWord(lexer, "for") && lexer.Peek() is { Kind: TokenKind.Name or TokenKind.BracketedName } variable && variable.Peek().IsWord("in"))
        || (lexer.IsWord("where") && Inner.IsAfterFor));

    private void ReadBinary(TokenKind sign)
    {
        sign = sign == TokenKind.Not && _lexer.Peek().IsWord("in") ? TokenKind.NotIn : sign;
        var precedence = sign switch
        {
            TokenKind.Power => Precedence.Power,
            TokenKind.Mod => Precedence.Product,
            TokenKind.Equal or TokenKind.NotEqual or TokenKind.In or TokenKind.NotIn => Precedence.Comparison,
            TokenKind.Less or TokenKind.LessOrEqual or TokenKind.Greater or TokenKind.GreaterOrEqual => Precedence.Comparison,
            TokenKind.And => Precedence.And,
            TokenKind.Or => Precedence.Or,
            TokenKind.Coalesce => Precedence.Coalesce,
            TokenKind.Question => Precedence.Choice,
            _ => throw MissingOperator(Typed(Latest.Text), Typed(Here)),
        };

        // Powers, ?? and ?: go from right to left, and comparisons not at all.
        Reduce(precedence is Precedence.Power or Precedence.Comparison or Precedence.Coalesce or Precedence.Choice ? precedence + 1 : precedence);
        if (precedence == Precedence.Comparison && _waiting.Last.Precedence == precedence)
            throw Mistake("Comparisons cannot be chained. Join them with \"and\", as in 1 < x and x < 3.", Here);
        _waiting.Add() = new Waiting(sign, precedence, Here);
        for (var left = Latest.Term; sign == TokenKind.Coalesce && left?.Kind == TokenKind.Field; left = left.Parts[0])
            left.Kind = TokenKind.OptionalField;
        if (sign == TokenKind.NotIn)
            Advance();
    }

    // After a division this is ambiguous. The error waits until the factor has been read, so that it can quote it.
    private void WaitSideBySide()
    {
        Reduce(Precedence.Prefix);
        var afterDivision = _waiting.Last.Sign is TokenKind.Divide or TokenKind.Mod;
        if (!afterDivision)
            Reduce(Precedence.Product);
        _waiting.Add() = new Waiting(TokenKind.Times, afterDivision ? Precedence.Ambiguous : Precedence.Product, Here);
    }

    private void ReadColon()
    {
        Reduce(Precedence.Coalesce);
        while (_waiting.Last.Sign == TokenKind.Colon)
            Apply(_waiting.Pop());
        if (_waiting.Last.Sign != TokenKind.Question)
            throw Mistake("\":\" belongs after a \"?\", as in test ? a : b. Divide with \"/\".", Here);
        _waiting.Last = _waiting.Last with { Sign = TokenKind.Colon };
    }

    private readonly CalculatorException MissingOperator(string before, string after) => Mistake(
        _lexer.Kind == TokenKind.Separator ? $"\"{after}\" separates the arguments of an operation, but this is not inside one. Remove it, or check the brackets."
        : scope.Operations.Find(before) is not null ? $"An operation needs brackets: write {before}({after})."
        : $"An operator is missing between \"{before}\" and \"{after}\". Put one there, such as + or *.", Here);
}
