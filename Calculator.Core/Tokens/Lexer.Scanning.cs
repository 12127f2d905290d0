namespace Calculator.Core;

// Where each token ends. Nothing here calculates or fails.
internal partial struct Lexer
{
    /// <summary>Whether the token is a text or a name in brackets that its line does not close.</summary>
    public readonly bool IsUnclosed =>
        ClosingMark is { } closing && (_end - _start == 1 || _plain[_end - 1] != closing);

    private readonly char? ClosingMark => Spelling switch
    {
        ['"', ..] => '"',
        ['\'', ..] when Kind == TokenKind.Text => '\'',
        ['[', ..] or ['.', '[', ..] => ']',
        _ => null,
    };

    /// <summary>Moves to the next token of any text at all. Comments are tokens here.</summary>
    public TokenKind Scan(bool inCall)
    {
        while (char.IsWhiteSpace(At(_end)))
            _end++;
        _start = _end;
        if (_start == _plain.Length)
            return Kind = TokenKind.End;
        if (Numeral.StartsAt(_plain, _start, decimalComma))
        {
            _end = Numeral.EndOf(_plain, _start, decimalComma, commaSeparates: inCall);
            return Kind = TokenKind.Number;
        }

        if (At(_start) == '#')
        {
            _end = EndOfLine(_start);
            return Kind = TokenKind.Comment;
        }

        // In 1'00 the apostrophe was meant to group digits, so it must not hide the rest of the line as a text.
        if (char.IsAsciiDigit(At(_start - 1)) && Take('\''))
            return Kind = TokenKind.Unknown;
        return Kind = ScanSignOrWord();
    }

    private static int RaisedPosition(char c) => "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".IndexOf(c, StringComparison.Ordinal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind ScanSignOrWord() => _plain[_end++] switch
    {
        '+' => TokenKind.Plus,
        '-' => TokenKind.Minus,
        '*' => Take('*') ? TokenKind.Power : TokenKind.Times,
        '/' => TokenKind.Divide,
        '(' => TokenKind.Open,
        ')' => TokenKind.Close,
        var rarer => ScanRarer(rarer),
    };

    private TokenKind ScanRarer(char first) => first switch
    {
        '^' => TokenKind.Power,
        '{' => TokenKind.OpenList,
        '}' => TokenKind.CloseList,
        ',' when !decimalComma => TokenKind.Separator,
        ';' when decimalComma => TokenKind.Separator,
        '%' => TokenKind.Percent,

        // 3!==6 compares a factorial.
        '!' => At(_end + 1) != '=' && Take('=') ? TokenKind.NotEqual : TokenKind.Factorial,
        '=' => Take('=') ? TokenKind.Equal : TokenKind.Assign,
        '<' or '>' when Take(first) => TokenKind.Unknown,
        '<' when Take('>') => TokenKind.NotEqual,
        '<' => Take('=') ? TokenKind.LessOrEqual : TokenKind.Less,
        '>' => Take('=') ? TokenKind.GreaterOrEqual : TokenKind.Greater,
        '&' when Take('&') => TokenKind.And,
        '|' when Take('|') => TokenKind.Or,
        '?' => Take('?') ? TokenKind.Coalesce : TokenKind.Question,
        ':' => TokenKind.Colon,
        '≠' => TokenKind.NotEqual,
        '≤' => TokenKind.LessOrEqual,
        '≥' => TokenKind.GreaterOrEqual,
        '√' => TokenKind.Root,
        '°' => TokenKind.Degrees,
        'π' or 'τ' => TokenKind.Name,
        '"' or '\'' => ScanUpTo(first, TokenKind.Text),
        '[' => ScanUpTo(']', TokenKind.BracketedName),
        '.' when Take('[') => ScanUpTo(']', TokenKind.Field),
        '.' when Names.CanStart(At(_end)) => ScanField(),
        _ when Names.CanStart(first) => ScanWord(),
        _ when RaisedPosition(first) >= 0 => ScanSuperscript(),
        _ => ScanUnknown(),
    };

    private TokenKind ScanField()
    {
        SkipName();
        return TokenKind.Field;
    }

    private TokenKind ScanWord()
    {
        SkipName();
        return Spelling switch
        {
            { Length: > 3 } => TokenKind.Name,
            var word when Names.Same(word, "mod") => TokenKind.Mod,
            var word when Names.Same(word, "and") => TokenKind.And,
            var word when Names.Same(word, "or") => TokenKind.Or,
            var word when Names.Same(word, "not") => TokenKind.Not,
            var word when Names.Same(word, "deg") => TokenKind.Degrees,
            _ => TokenKind.Name,
        };
    }

    private TokenKind ScanUpTo(char closing, TokenKind kind)
    {
        var length = _plain.AsSpan(_end).IndexOfAny(closing, '\n', '\r');
        _end = length < 0 ? _plain.Length : _end + length;
        Take(closing);
        return kind;
    }

    private TokenKind ScanSuperscript()
    {
        SkipRaisedDigits();
        return TokenKind.Superscript;
    }

    private TokenKind ScanUnknown()
    {
        if (char.IsLowSurrogate(At(_end)))
            _end++;
        return TokenKind.Unknown;
    }

    private void SkipName()
    {
        while (Names.CanContinue(At(_end)))
            _end++;
    }

    private void SkipRaisedDigits()
    {
        while (RaisedPosition(At(_end)) is >= 0 and <= 9)
            _end++;
    }

    private readonly int SkipBlanksAndComments(int index)
    {
        while (At(index) == '#' || char.IsWhiteSpace(At(index)))
            index = At(index) == '#' ? EndOfLine(index) : index + 1;
        return index;
    }

    private readonly int EndOfLine(int index)
    {
        var length = _plain.AsSpan(index).IndexOfAny('\n', '\r');
        return length < 0 ? _plain.Length : index + length;
    }

    /// <summary>Adds the next character to the token, if it is this one.</summary>
    private bool Take(char c)
    {
        if (At(_end) != c)
            return false;
        _end++;
        return true;
    }
}
