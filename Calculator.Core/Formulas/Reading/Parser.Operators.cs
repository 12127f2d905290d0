namespace Calculator.Core;

// What may stand after a value.
internal ref partial struct Parser
{
    /// <summary>Reads what follows a value, up to the start of the next one. False at the end of the formula.</summary>
    private bool TryReadOperator()
    {
        while (_lexer.Kind is not (TokenKind.Plus or TokenKind.Minus or TokenKind.Times or TokenKind.Divide))
        {
            if (_lexer.Kind == TokenKind.End)
                return false;
            if (!TryReadPostfix())
                return TryReadRarerOperator();
            Advance();
        }

        var precedence = _lexer.Kind is TokenKind.Plus or TokenKind.Minus ? Precedence.Sum : Precedence.Product;
        ApplyWaiting(precedence);
        if (_waiting.Last.Sign == TokenKind.Coalesce)
            RefuseStrandedDefault(_lexer.Kind);
        Wait(_lexer.Kind, precedence);
        Advance();
        return true;
    }

    private bool TryReadRarerOperator()
    {
        var token = _lexer.Kind;
        if (token == TokenKind.Assign && _lexer.IsLast && IsWholeFormula)
            return false;
        if (StartsFactor())
        {
            WaitSideBySide(TokenKind.SideBySide);
            return true;
        }

        if (_lexer.IsWord("of"))
            WaitSideBySide(TokenKind.Of);
        else if (_lexer.IsWord("for") || _lexer.IsWord("where"))
            ReadLoopClause();
        else if (token == TokenKind.Separator && Inner.Head is not null)
            ReadSeparator();
        else if (token == TokenKind.Colon)
            ReadColon();
        else
            ReadBinary(BinarySign());
        Advance();
        return true;
    }

    /// <summary>Whether a value follows with no sign before it, as in 2pi or (1 + 2)3.</summary>
    private readonly bool StartsFactor() => _lexer.Kind switch
    {
        TokenKind.Name => !StartsWordOperator(_lexer),
        TokenKind.BracketedName or TokenKind.Open or TokenKind.Root => true,
        TokenKind.Number => _previous == TokenKind.Close,
        _ => false,
    };

    private readonly TokenKind BinarySign() => _lexer.Kind switch
    {
        TokenKind.Assign => TokenKind.Equal,
        TokenKind.Percent => TokenKind.Mod,
        TokenKind.Name => TokenKind.In,
        TokenKind.Not when _lexer.Peek().IsWord("in") => TokenKind.NotIn,
        var sign => sign,
    };

    private bool TryReadPostfix()
    {
        switch (_lexer.Kind)
        {
            case TokenKind.Close or TokenKind.CloseList:
                CloseBracket();
                return true;
            case TokenKind.Factorial when _previous == TokenKind.Factorial:
                throw Misreadings.DoubleFactorial(Typed(Latest.Text));
            case TokenKind.Factorial or TokenKind.Degrees:
                Push(new Term(_lexer.Kind, Here), parts: 1);
                return true;
            case TokenKind.Field:
                Push(new Term(TokenKind.Field, Here, _lexer.Name), parts: 1);
                return true;
            case TokenKind.Superscript:
                ApplyWith(TokenKind.Superscript, _lexer.Number, Here);
                return true;
            case TokenKind.Percent when !IsModSign():
                ApplyWith(TokenKind.Percent, 100, Here);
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
        var startsValue = _lexer.ValueFollows && !StartsWordOperator(ahead);
        if (!startsValue || (IsKeyword(ahead, "of") && ahead.ValueFollows))
            return _lexer.SignedValueFollows;

        var isStrictAfterNumeral = scope.Options.Strict && _previous == TokenKind.Number;
        if (!_lexer.HasBlankBefore && (_lexer.HasBlankAfter || isStrictAfterNumeral))
            throw Misreadings.Percent(Typed(Latest.Text));
        return true;
    }

    private void ReadBinary(TokenKind sign)
    {
        var precedence = sign switch
        {
            TokenKind.Power => Precedence.Power,
            TokenKind.Mod => Precedence.Product,
            TokenKind.Equal or TokenKind.NotEqual => Precedence.Comparison,
            TokenKind.Less or TokenKind.LessOrEqual => Precedence.Comparison,
            TokenKind.Greater or TokenKind.GreaterOrEqual => Precedence.Comparison,
            TokenKind.In or TokenKind.NotIn => Precedence.Comparison,
            TokenKind.And => Precedence.And,
            TokenKind.Or => Precedence.Or,
            TokenKind.Coalesce => Precedence.Coalesce,
            TokenKind.Question => Precedence.Choice,
            _ => throw Mistake(WhyOperatorIsMissing(), Here),
        };

        // Powers, ?? and ?: go from right to left, and comparisons not at all, so their equals keep waiting.
        var goesLeftToRight = precedence is Precedence.Product or Precedence.And or Precedence.Or;
        ApplyWaiting(goesLeftToRight ? precedence : precedence + 1);
        if (precedence == Precedence.Comparison && _waiting.Last.Precedence == Precedence.Comparison)
            throw Mistake("Comparisons cannot be chained. Join them with \"and\", as in 1 < x and x < 3.", Here);

        if (_waiting.Last.Sign == TokenKind.Coalesce)
            RefuseStrandedDefault(sign);
        Wait(sign, precedence);
        if (sign == TokenKind.Coalesce)
            MakeOptional(Latest.Term);
        if (sign == TokenKind.NotIn)
            Advance();
    }

    /// <summary>Left of ??, any field may be missing, and so may the item in <c>index(lines, 9).price</c>.</summary>
    private static void MakeOptional(Term? term)
    {
        while (term?.Kind == TokenKind.Field)
        {
            term.Kind = TokenKind.OptionalField;
            term = term.Parts[0];
        }

        if (term?.Kind == TokenKind.Call)
            term.Kind = TokenKind.OptionalCall;
    }

    /// <summary>
    /// For a sign after the first operand that follows ??. In <c>fee ?? 0 + price</c>, the 0 was meant to stand alone.
    /// </summary>
    private readonly void RefuseStrandedDefault(TokenKind sign)
    {
        var isBare = _previous != TokenKind.Close;
        var literalFollows = char.IsAsciiDigit(_lexer.Following) || _lexer.Following is '"' or '\'';
        if (!isBare || !Misreadings.IsPointlessBefore(Latest, sign, literalFollows))
            return;
        var optional = BeforeLatest.Text;
        var error = Misreadings.Default(Typed(optional), Typed(Latest.Text), Typed(Here));
        throw error.At(_source.Text, optional.With(Here));
    }

    // After a division this is ambiguous. The error waits until the factor has been read, so that it can quote it.
    private void WaitSideBySide(TokenKind product)
    {
        ApplyWaiting(Precedence.Prefix);
        if (_waiting.Last.Sign is TokenKind.Divide or TokenKind.Mod)
        {
            Wait(product, Precedence.Ambiguous);
            return;
        }

        ApplyWaiting(Precedence.Product);
        Wait(product, Precedence.Product);
    }

    /// <summary>The "?" that is waiting becomes a ":", which waits for the third operand.</summary>
    private void ReadColon()
    {
        ApplyWaiting(Precedence.Coalesce);
        while (_waiting.Last.Sign == TokenKind.Colon)
            Apply(_waiting.Pop());
        if (_waiting.Last.Sign != TokenKind.Question)
            throw Mistake("\":\" belongs after a \"?\", as in test ? a : b. Divide with \"/\".", Here);
        _waiting.Last = _waiting.Last with { Sign = TokenKind.Colon };
    }

    private readonly string WhyOperatorIsMissing()
    {
        var before = Typed(Latest.Text);
        var after = Typed(Here);
        if (_lexer.Kind == TokenKind.Separator)
        {
            return $"\"{after}\" separates the arguments of an operation, but this is not inside one. "
                + "Remove it, or check the brackets.";
        }

        if (scope.Operations.Find(before) is { } operation)
            return $"An operation needs brackets: write {before}({Habits.AsArguments(_source, Here.Start, operation)}).";
        return $"An operator is missing between \"{before}\" and \"{after}\". Put one there, such as + or *.{Habits.AdviceFor(before)}";
    }
}
