namespace Calculator.Core;

/// <summary>Finds the numbers, signs, quotes and comments in a text, in the way that the calculator does.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FormulaScanner
{
    /// <summary>
    /// The tokens from left to right, without the blanks between them. Any text will do, a whole file too: nothing is
    /// calculated or refused, and no token goes past the end of its line.
    /// </summary>
    /// <param name="text">The text, which need not be a formula.</param>
    /// <param name="decimalComma">Whether <c>1,5</c> is one numeral in brackets too.</param>
    public static IEnumerable<FormulaToken> Scan(string text, bool decimalComma = false)
    {
        var lexer = new Lexer(new PastedText(text), decimalComma, from: 0);
        var depth = 0;
        while (lexer.Scan(inCall: depth > 0) != TokenKind.End)
        {
            var kind = KindOf(lexer);
            if (kind == FormulaTokenKind.Open)
                depth++;
            else if (kind == FormulaTokenKind.Close && depth > 0)
                depth--;
            yield return new FormulaToken(kind, lexer);
        }
    }

    private static FormulaTokenKind KindOf(in Lexer lexer) => lexer.Kind switch
    {
        _ when lexer.Spelling is "," or ";" => FormulaTokenKind.Separator,
        TokenKind.Number => FormulaTokenKind.Number,
        TokenKind.Name or TokenKind.BracketedName => FormulaTokenKind.Name,
        TokenKind.Field => FormulaTokenKind.Field,
        TokenKind.Text => FormulaTokenKind.Text,
        TokenKind.Open or TokenKind.OpenList => FormulaTokenKind.Open,
        TokenKind.Close or TokenKind.CloseList => FormulaTokenKind.Close,
        TokenKind.Comment => FormulaTokenKind.Comment,
        TokenKind.Unknown => FormulaTokenKind.Unknown,
        _ => FormulaTokenKind.Sign,
    };
}
