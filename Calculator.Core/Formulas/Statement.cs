namespace Calculator.Core;

/// <summary>
/// What a calculator can be given: a formula, a variable (<c>rate = 5%</c>) or an operation (<c>vat(net) = net * rate</c>).
/// </summary>
/// <param name="Body">The formula, or what follows the "=".</param>
/// <param name="Name">What is being defined, if anything.</param>
/// <param name="IsOperation">Whether it is an operation rather than a variable.</param>
/// <param name="Head">What stands before the "=".</param>
internal readonly record struct Statement(CompiledFormula Body, string? Name = null, bool IsOperation = false, Place Head = default)
{
    public static Statement Parse(FormulaText text, Scope scope)
    {
        var lexer = Parser.Open(text);
        if (text.Text.AsSpan().IndexOfAny('=', '＝') < 0 || ReadHead(ref lexer) is not { } head)
            return new(Parser.Parse(new CompiledFormula(text.Text, [], text.DecimalComma), lexer, scope));

        var place = new Place(head[0].Place.Start, head[^1].Place.End);
        var name = head[0].Spelling;
        var isOperation = head.Count > 1;
        string[] parameters = [];
        try
        {
            name = isOperation ? Names.ForOperation(name) : Names.ForVariable(name);
            parameters = isOperation ? ReadParameters(name, head[2..^1]) : [];
        }
        catch (CalculatorException error) when (error.Passes(text.Text, place))
        {
        }

        var body = new CompiledFormula(text.Text, parameters, text.DecimalComma);
        return new(Parser.Parse(body, lexer, scope, defining: isOperation ? name : null), name, isOperation, place);
    }

    /// <summary>The operation that this statement defines. On its own, it runs in <paramref name="home"/>.</summary>
    public Operation ToOperation(Scope home)
    {
        var body = Body;
        var description = Quote.Short(body.Source.Trim(), 200);
        return new Operation(Name!, Arity.Exactly(body.Parameters.Length), description, Quote.Short(Head.In(body.Source), 200),
            given => Evaluator.RunDefinition(body, given.Caller as Scope ?? home, given.Values));
    }

    // Gives the tokens before the "=" of a definition and leaves the lexer on it; or null, with the lexer unmoved.
    private static List<Token>? ReadHead(ref Lexer lexer)
    {
        var ahead = lexer;
        List<Token> head = [];
        try
        {
            if (ahead.Next(inCall: true) == TokenKind.Assign)
                ahead.Next(inCall: true);
            if (ahead.Kind is not (TokenKind.Name or TokenKind.Mod or TokenKind.And or TokenKind.Or or TokenKind.Not or TokenKind.Degrees))
                return null;
            var isOpen = ahead.Following == '(';
            for (; ahead.Kind != TokenKind.End && (head.Count == 0 || isOpen); ahead.Next(inCall: true))
            {
                head.Add(new Token(ahead.Kind, ahead.Spelling.ToString(), ahead.Place));
                isOpen &= ahead.Kind != TokenKind.Close;
            }
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // The parser will come to the same mistake, and knows its place.
            return null;
        }

        if (ahead.Kind != TokenKind.Assign || ahead.IsLast)
            return null;
        lexer = ahead;
        return head;
    }

    private static string[] ReadParameters(string name, List<Token> tokens)
    {
        var isList = (tokens.Count == 0 || tokens.Count % 2 == 1)
            && tokens.Select((token, i) => (token.Kind == TokenKind.Separator) == (i % 2 == 1)).All(fits => fits);
        return isList
            ? Names.ForParameters(tokens.Where((_, i) => i % 2 == 0).Select(token => token.Spelling))
            : throw Fail.InvalidDefinition(name, "needs plain names for its parameters, as in area(w, h) = w * h. To compare, write \"==\".");
    }

    private sealed record Token(TokenKind Kind, string Spelling, Place Place);
}
