namespace Calculator.Core;

/// <summary>What a calculator can be given: a formula, a variable (<c>rate = 5%</c>) or an operation (<c>vat(net) = net * rate</c>).</summary>
/// <param name="Body">The formula, or what follows the "=". For an operation it has the name too.</param>
/// <param name="Name">What is being defined, if anything.</param>
/// <param name="Head">What stands before the "=".</param>
internal readonly record struct Statement(Source Body, string? Name = null, Place Head = default)
{
    public bool IsOperation => Body.Name is not null;

    public static Statement Read(FormulaText text, Scope scope)
    {
        var whole = new Source(text.Text, text.DecimalComma, []);
        if (text.Text.AsSpan().IndexOfAny('=', '＝') < 0)
            return new(whole);
        var (lexer, head) = (Lexer.Open(whole, Calculation.Current), default(Place));
        try
        {
            if (lexer.Next(inCall: true) == TokenKind.Assign)
                lexer.Next(inCall: true);
            if (!IsWord(lexer))
                return new(whole);
            var (first, name, isOperation) = (lexer, lexer.Name, lexer.Following == '(');
            var parameters = isOperation ? ReadParameters(ref lexer) : [];
            head = first.Place.With(lexer.Place);
            if (lexer.Next(inCall: true) != TokenKind.Assign || lexer.IsLast)
                return new(whole);

            // With no plain parameters, sqrt(4) = 2 can only compare.
            var body = whole with { Start = lexer.Range.End };
            if (!isOperation)
                return new(body, Names.ForVariable(name), head);
            if (parameters is not null)
                return new(body with { Parameters = Names.ForParameters(parameters.Select(Names.ForParameter)), Name = Names.ForOperation(name) }, name, head);
            if (first.Kind == TokenKind.Name && scope.Operations.Find(name) is null && !scope.Variables.ContainsKey(name))
                throw Fail.InvalidDefinition(name, "needs plain names for its parameters, as in area(w, h) = w * h. To compare, write \"==\".");
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.InvalidDefinition ? error.Passes(text.Text, head) : error.Kind != ErrorKind.Limit)
        {
            // The parser will come to the same mistake, and knows its place.
        }

        return new(whole);
    }

    /// <summary>Reads up to the closing bracket. Null unless there are only words in it, with separators between them.</summary>
    private static List<string>? ReadParameters(ref Lexer lexer)
    {
        List<string> words = [];
        var (count, isList) = (0, true);
        for (lexer.Next(inCall: true); lexer.Next(inCall: true) is not (TokenKind.Close or TokenKind.End); count++)
        {
            isList &= count % 2 == 0 ? IsWord(lexer) : lexer.Kind == TokenKind.Separator;
            if (isList && count % 2 == 0)
                words.Add(lexer.Name);
        }

        return isList && (count == 0 || count % 2 == 1) ? words : null;
    }

    // Reserved words count, so that defining one is refused by name.
    private static bool IsWord(in Lexer lexer) => lexer.Kind == TokenKind.BracketedName
        || (lexer.Kind is not (TokenKind.End or TokenKind.Superscript) && (char.IsLetter(lexer.Spelling[0]) || lexer.Spelling[0] == '_'));
}
