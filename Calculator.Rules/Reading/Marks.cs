namespace Calculator.Rules;

/// <summary>
/// The marks that it takes to find where a formula ends, as they may be pasted from a document.
/// The command compiles this file too, so that scripts and rule files read alike.
/// </summary>
internal static class Marks
{
    public static char Plain(char c) => c switch
    {
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        '“' or '”' or '„' => '"',
        '‘' or '’' or 'ʼ' => '\'',
        _ => c,
    };

    /// <summary>What ends the comment, text or bracketed name that starts here, or \0 if none does. After a digit, an apostrophe groups digits.</summary>
    public static char ClosingFor(string text, int index) => Plain(text[index]) switch
    {
        '#' => '\n',
        '"' => '"',
        '[' => ']',
        '\'' when index == 0 || !char.IsAsciiDigit(Plain(text[index - 1])) => '\'',
        _ => '\0',
    };
}
