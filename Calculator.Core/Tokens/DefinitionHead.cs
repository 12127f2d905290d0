namespace Calculator.Core;

/// <summary>What stands before the "=" in <c>rate = 5%</c> or <c>vat(net) = net * rate</c>.</summary>
/// <param name="Name">The name, which has not been checked.</param>
/// <param name="IsPlainName">False if it is in square brackets, or a word of the language.</param>
/// <param name="HasBrackets">Whether round brackets follow the name.</param>
/// <param name="Parameters">The words in those. Null if they hold anything else, as in <c>sqrt(4) = 2</c>.</param>
/// <param name="Place">Where the head stands.</param>
/// <param name="BodyStart">Where the lexer must start for what follows the "=".</param>
internal sealed record DefinitionHead(
    string Name, bool IsPlainName, bool HasBrackets, List<string>? Parameters, Place Place, int BodyStart)
{
    /// <summary>Null if the text does not start with one.</summary>
    public static DefinitionHead? Find(Lexer lexer)
    {
        try
        {
            return Read(ref lexer);
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // The parser will come to the same mistake, and knows its place.
            return null;
        }
    }

    private static DefinitionHead? Read(ref Lexer lexer)
    {
        if (lexer.Next(inCall: true) == TokenKind.Assign)
            lexer.Next(inCall: true);
        if (!IsWord(lexer))
            return null;

        var name = lexer;
        var hasBrackets = lexer.Following == '(';
        var parameters = hasBrackets ? ReadParameters(ref lexer) : [];
        var place = name.Place.With(lexer.Place);
        if (lexer.Next(inCall: true) != TokenKind.Assign || lexer.IsLast)
            return null;
        return new DefinitionHead(name.Name, name.Kind == TokenKind.Name, hasBrackets, parameters, place, lexer.End);
    }

    /// <summary>Reads up to the closing bracket. Null unless it holds only words, with separators between.</summary>
    private static List<string>? ReadParameters(ref Lexer lexer)
    {
        List<string> words = [];
        var isList = true;
        var wantsWord = true;
        lexer.Next(inCall: true);
        while (lexer.Next(inCall: true) is not (TokenKind.Close or TokenKind.End))
        {
            isList &= wantsWord ? IsWord(lexer) : lexer.Kind == TokenKind.Separator;
            if (isList && wantsWord)
                words.Add(lexer.Name);
            wantsWord = !wantsWord;
        }

        var endsInSeparator = wantsWord && words.Count > 0;
        return isList && !endsInSeparator ? words : null;
    }

    // Reserved words count, so that defining one is refused by name.
    private static bool IsWord(in Lexer lexer) => lexer.Kind switch
    {
        TokenKind.BracketedName => true,
        TokenKind.End or TokenKind.Superscript => false,
        _ => char.IsLetter(lexer.Spelling[0]) || lexer.Spelling[0] == '_',
    };
}
