namespace Calculator.Core;

// The few choices of grammar that depend on what the user has named.
internal ref partial struct Parser
{
    private const int LongestWordOperator = 5;

    /// <summary>
    /// For a name before a bracket: sqrt(x) is a call, but price(1 + rate) multiplies. A definition's body takes no
    /// notice of the variables and definitions that happen to exist, so that it means the same when it is restored.
    /// </summary>
    private readonly bool IsCall()
    {
        var name = _lexer.Name;
        var operation = scope.Operations.Find(name);
        var isInDefinition = _source.Name is not null;
        if (Names.Same(name, _source.Name))
            return true;

        var variablesCount = !isInDefinition || operation is { GivesWay: true };
        var isValue = IsFixedValue(name) || (variablesCount && scope.Variables.ContainsKey(name));
        if (!isValue)
            return true;
        if (operation is null)
            return false;
        if (operation.GivesWay)
            return !BracketHoldsOneTerm();
        return !isInDefinition || operation.Definition is null;
    }

    /// <summary>Whether the name stands for a value whatever variables there are.</summary>
    private readonly bool IsFixedValue(string name) =>
        IsParameter(name)
        || IsVariableOfOpenCall(name)
        || Names.IsBuiltInValue(name)
        || scope.FindMember(name) is { HasCell: true };

    private readonly bool IsParameter(string name)
    {
        calculation.Spend((long)Cost.Name * _source.Parameters.Length);
        return Names.IndexOf(name, _source.Parameters) >= 0;
    }

    // In plot(x(x + 1), 0, 1), what looks like a call is a product.
    private readonly bool IsVariableOfOpenCall(string name)
    {
        calculation.Spend((long)Cost.Call * _brackets.Count);
        foreach (ref readonly var bracket in _brackets.Items)
        {
            if (bracket.Head is { } call && Names.Same(name, scope.Operations.Find(call.Name)?.Variable))
                return true;
        }

        return false;
    }

    // rate(48, -200, 8000) cannot be a product, whatever rate is.
    private readonly bool BracketHoldsOneTerm()
    {
        var ahead = _lexer;
        var depth = 0;
        var tokens = 0;
        try
        {
            do
            {
                calculation.Spend(Cost.Call);
                var kind = ahead.Next(inCall: depth > 1);
                if (kind is TokenKind.Open or TokenKind.OpenList)
                    depth++;
                else if (kind is TokenKind.Close or TokenKind.CloseList)
                    depth--;
                if (depth == 1 && (kind == TokenKind.Separator || IsKeyword(ahead, "for")))
                    return false;
                tokens++;
            }
            while (depth > 0 && ahead.Kind != TokenKind.End);

            // Two of them are the brackets.
            return tokens > 2;
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // 1,5 may have been meant as one number, which the parser will say.
            return !ahead.Spelling.Contains(',') || ahead.Following == ')';
        }
    }

    /// <summary>Whether the lexer stands on this word of the language, and the user has not taken it.</summary>
    private readonly bool IsKeyword(in Lexer lexer, string word) =>
        lexer.IsWord(word) && !IsParameter(word) && !scope.IsTaken(word);

    // Where one of these words cannot be an operator it is a name, as in 5 in.
    private readonly bool StartsWordOperator(in Lexer lexer)
    {
        if (lexer.Spelling.Length > LongestWordOperator)
            return false;
        if (IsKeyword(lexer, "in"))
            return lexer.ValueFollows || lexer.Following is '"' or '\'';
        if (IsKeyword(lexer, "of"))
            return _previous == TokenKind.Percent && lexer.ValueFollows;
        if (IsKeyword(lexer, "for"))
        {
            var variable = lexer.Peek();
            return variable.Kind is TokenKind.Name or TokenKind.BracketedName && variable.Peek().IsWord("in");
        }

        return lexer.IsWord("where") && Inner.IsAfterFor;
    }
}
