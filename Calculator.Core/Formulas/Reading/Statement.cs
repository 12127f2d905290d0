namespace Calculator.Core;

/// <summary>
/// What a calculator can be given: a formula, a variable (<c>rate = 5%</c>) or an operation (<c>vat(net) = net * rate</c>).
/// </summary>
/// <param name="Body">The formula, or what follows the "=". For an operation it has the name too.</param>
/// <param name="Name">What is being defined, if anything.</param>
/// <param name="Head">What stands before the "=".</param>
internal readonly record struct Statement(Source Body, string? Name = null, Place Head = default)
{
    public bool IsOperation => Body.Name is not null;

    public static Statement Read(FormulaText text, Scope scope)
    {
        var whole = new Source(text.Text, text.DecimalComma, []);
        if (text.Text.AsSpan().IndexOfAny('=', '＝') < 0 || ReadHead(Lexer.Open(whole, Calculation.Current)) is not var (head, bodyStart))
            return new(whole);

        var (name, place, body) = (head[0].Name, new Place(head[0].Place.Start, head[^1].Place.End), whole with { Start = bodyStart });
        var statement = new Statement(whole);
        try
        {
            // With no plain parameters, sqrt(4) = 2 can only compare.
            if (head.Count == 1)
                statement = new(body, Names.ForVariable(name), place);
            else if (ReadParameters(head[2..^1]) is { } parameters)
                statement = new(body with { Name = Names.ForOperation(name), Parameters = parameters }, name, place);
            else if (head[0].Kind is TokenKind.Name && scope.Operations.Find(name) is null && !scope.Variables.ContainsKey(name))
                throw Fail.InvalidDefinition(name, "needs plain names for its parameters, as in area(w, h) = w * h. To compare, write \"==\".");
        }
        catch (CalculatorException error) when (error.Passes(text.Text, place))
        {
        }

        return statement;
    }

    /// <summary>The tokens before the "=" of a definition, and where its body starts.</summary>
    private static (List<Token> Tokens, int BodyStart)? ReadHead(Lexer lexer)
    {
        List<Token> head = [];
        try
        {
            if (lexer.Next(inCall: true) == TokenKind.Assign)
                lexer.Next(inCall: true);
            if (!IsWord(lexer))
                return null;
            var isOpen = lexer.Following == '(';
            for (; lexer.Kind != TokenKind.End && (head.Count == 0 || isOpen); lexer.Next(inCall: true))
            {
                head.Add(new Token(lexer.Kind, IsWord(lexer) ? lexer.Name : "", lexer.Place));
                isOpen &= lexer.Kind != TokenKind.Close;
            }
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // The parser will come to the same mistake, and knows its place.
            return null;
        }

        return lexer.Kind != TokenKind.Assign || lexer.IsLast ? null : (head, lexer.Range.End);
    }

    // Reserved words count, so that defining one is refused by name.
    private static bool IsWord(in Lexer lexer) => lexer.Kind == TokenKind.BracketedName || (lexer.Kind is not (TokenKind.End or TokenKind.Superscript) && (char.IsLetter(lexer.Spelling[0]) || lexer.Spelling[0] == '_'));

    private static string[]? ReadParameters(List<Token> tokens)
    {
        var isList = (tokens.Count == 0 || tokens.Count % 2 == 1)
            && tokens.Select((token, i) => i % 2 == 1 ? token.Kind == TokenKind.Separator : token.Name.Length > 0).All(fits => fits);
        return isList ? Names.ForParameters(tokens.Where((_, i) => i % 2 == 0).Select(token => Names.ForParameter(token.Name))) : null;
    }

    /// <summary>The name is empty unless the token is a word.</summary>
    private sealed record Token(TokenKind Kind, string Name, Place Place);
}
