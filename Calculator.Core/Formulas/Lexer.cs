namespace Calculator.Core;

/// <summary>Reads a formula one token at a time. It is a struct so that a copy can look ahead.</summary>
internal struct Lexer(PastedText text, bool decimalComma)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    private readonly string _plain = text.Plain;
    private int _start;
    private int _end;

    public TokenKind Kind { get; private set; }

    /// <summary>The value of a number or a superscript.</summary>
    public Number Number { get; private set; }

    /// <summary>Where the token stands in the original text.</summary>
    public readonly Place Place => text.Origin(_start, _end);

    public readonly ReadOnlySpan<char> Spelling => _plain.AsSpan(_start.._end);

    /// <summary>What stands between a text's quotes, just as it was typed.</summary>
    public readonly string QuotedText => text.Original[(Place.Start + 1)..(Place.End - 1)];

    /// <summary>The first character of the next token.</summary>
    public readonly char Following => At(SkipBlanks(_end));

    public readonly bool IsLast => SkipBlanks(_end) == _plain.Length;

    /// <summary>Inside a call, a comma always parts arguments and never groups digits.</summary>
    public TokenKind Next(bool inCall)
    {
        _start = _end = At(_end) is > '#' and <= '~' ? _end : SkipBlanks(_end);
        if (_start == _plain.Length)
            return Kind = TokenKind.End;
        if (Numeral.StartsAt(_plain, _start, decimalComma))
        {
            Number = !decimalComma && Numeral.TryReadPlain(_plain, ref _end, out var small) ? new Number(small) : ReadNumeral(inCall);
            return Kind = TokenKind.Number;
        }

        return Kind = _plain[_end++] switch
        {
            '+' => TokenKind.Plus,
            '-' => TokenKind.Minus,
            '*' => Take('*') ? TokenKind.Power : TokenKind.Times,
            '/' => TokenKind.Divide,
            '^' => TokenKind.Power,
            '(' => TokenKind.Open,
            ')' => TokenKind.Close,
            ',' when !decimalComma => TokenKind.Separator,
            ';' when decimalComma => TokenKind.Separator,
            '%' => IsModSign() ? TokenKind.Mod : TokenKind.Percent,
            '!' => At(_end + 1) != '=' && Take('=') ? TokenKind.NotEqual : TokenKind.Factorial,
            '=' => Take('=') ? TokenKind.Equal : TokenKind.Assign,
            '<' => Take('=') ? TokenKind.LessOrEqual : Take('>') ? TokenKind.NotEqual : TokenKind.Less,
            '>' => Take('=') ? TokenKind.GreaterOrEqual : TokenKind.Greater,
            '≠' => TokenKind.NotEqual,
            '≤' => TokenKind.LessOrEqual,
            '≥' => TokenKind.GreaterOrEqual,
            '√' => TokenKind.Root,
            '°' => TokenKind.Degrees,
            'π' or 'τ' => TokenKind.Name,
            '"' => ReadText(),
            var c when Names.CanStart(c) => ReadWord(),
            var c when Superscripts.Contains(c, StringComparison.Ordinal) => ReadSuperscript(),
            _ => throw Unreadable(),
        };
    }

    private Number ReadNumeral(bool inCall) => Numeral.Read(_plain, ref _end, decimalComma, commaSeparates: inCall);

    private TokenKind ReadWord()
    {
        while (Names.CanContinue(At(_end)))
            _end++;
        var word = Spelling;
        return word.Length > 3 ? TokenKind.Name
            : Names.Same(word, "mod") ? TokenKind.Mod
            : Names.Same(word, "and") ? TokenKind.And
            : Names.Same(word, "or") ? TokenKind.Or
            : Names.Same(word, "not") ? TokenKind.Not
            : Names.Same(word, "deg") ? TokenKind.Degrees
            : TokenKind.Name;
    }

    private TokenKind ReadText()
    {
        while (_end < _plain.Length && _plain[_end] != '"' && !char.IsControl(_plain[_end]))
            _end++;
        return Take('"') ? TokenKind.Text : throw Fail.Syntax("This text is never closed. End it with a quote (\") on the same line, with no control characters in it.");
    }

    private TokenKind ReadSuperscript()
    {
        while (Superscripts.IndexOf(At(_end), StringComparison.Ordinal) is >= 0 and <= 9)
            _end++;
        var digits = string.Concat(_plain[_start.._end].Select(c => "0123456789+-"[Superscripts.IndexOf(c, StringComparison.Ordinal)]));
        Number = digits is "+" or "-" ? throw Fail.Syntax("A raised sign needs raised digits after it, as in 10⁻³.") : Number.Parse(digits, decimalComma: false);
        return TokenKind.Superscript;
    }

    // Before a value % is mod. A sign counts as the start of one only in the spacing 7 % -3; 100 + 10% - 5 subtracts.
    private readonly bool IsModSign()
    {
        var next = SkipBlanks(_end);
        if (At(next) is '-' or '+')
            return char.IsWhiteSpace(At(_start - 1)) && next > _end && !char.IsWhiteSpace(At(next + 1));
        if (!Names.CanStart(At(next)))
            return At(next) is '(' or '√' or 'π' or 'τ' || Numeral.StartsAt(_plain, next, decimalComma);
        var ahead = this;
        return ahead.Next(inCall: false) == TokenKind.Name;
    }

    private CalculatorException Unreadable()
    {
        if (char.IsLowSurrogate(At(_end)))
            _end++;
        return Fail.Syntax($"{Quote.Text(Spelling.ToString())} has no meaning here. " + _plain[_start] switch
        {
            ',' or '.' when decimalComma => "With the decimal-comma option, write decimals as 1,5 and part arguments with \";\".",
            ';' => "Part arguments with \",\", or turn on the decimal-comma option (--decimal-comma).",
            '[' or ']' or '{' or '}' => "Use round brackets.",
            '&' or '|' => "Join tests with \"and\" or \"or\", and write abs(x) for |x|.",
            '\'' => "Put text in double quotes, and group digits in threes.",
            ':' => "Divide with \"/\".",
            _ => "Remove it, or start a comment with \"#\".",
        });
    }

    private readonly int SkipBlanks(int index)
    {
        while (At(index) == '#' || char.IsWhiteSpace(At(index)))
        {
            var skipped = At(index) == '#' ? _plain.AsSpan(index).IndexOfAny('\n', '\r') : 1;
            index = skipped < 0 ? _plain.Length : index + skipped;
        }

        return index;
    }

    private bool Take(char c)
    {
        var found = At(_end) == c;
        _end += found ? 1 : 0;
        return found;
    }

    private readonly char At(int index) => (uint)index < (uint)_plain.Length ? _plain[index] : '\0';
}
