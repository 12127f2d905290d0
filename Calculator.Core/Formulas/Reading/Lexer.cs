namespace Calculator.Core;

/// <summary>Reads a formula one token at a time. It is a struct so that a copy can look ahead.</summary>
internal struct Lexer(PastedText text, bool decimalComma, int from)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    private readonly string _plain = text.Plain;
    private int _start = from;
    private int _end = from;

    public TokenKind Kind { get; private set; }

    /// <summary>The value of a plain numeral, which is most of them.</summary>
    public SmallFraction Small { get; private set; }

    /// <summary>The value of a superscript, or of a number whose <see cref="Small"/> does not fit.</summary>
    public Number Number { get; private set; }

    /// <summary>Where the token stands in the original text.</summary>
    public readonly Place Place => text.Origin(_start, _end);

    public readonly ReadOnlySpan<char> Spelling => _plain.AsSpan(_start.._end);

    /// <summary>Where the token stands in <see cref="Plain"/>.</summary>
    public readonly (int Start, int End) Range => (_start, _end);

    public readonly string Plain => _plain;

    /// <summary>What stands between a text's quotes, just as it was typed.</summary>
    public readonly string QuotedText => text.Original[(Place.Start + 1)..(Place.End - 1)];

    /// <summary>A name or a field, without its dot and its square brackets.</summary>
    public readonly string Name => Spelling.IndexOf('[') is >= 0 and var open
        ? text.Original[(text.Origin(_start + open, _end).Start + 1)..(Place.End - 1)].Trim()
        : Spelling.TrimStart('.').ToString();

    /// <summary>The first character of the next token.</summary>
    public readonly char Following => At(SkipBlanks(_end));

    public readonly bool IsLast => SkipBlanks(_end) == _plain.Length;

    /// <summary>Whether the next token is a name, a number or something else that can only start a value.</summary>
    public readonly bool ValueFollows => Names.CanStart(Following)
        ? Peek().Kind == TokenKind.Name
        : Following is '(' or '[' or '{' or '√' or 'π' or 'τ' || Numeral.StartsAt(_plain, SkipBlanks(_end), decimalComma);

    /// <summary>Whether the token is a sign spaced as in <c>7 % -3</c>, where the minus belongs to the 3.</summary>
    public readonly bool SignedValueFollows => SkipBlanks(_end) is var next
        && At(next) is '-' or '+' && char.IsWhiteSpace(At(_start - 1)) && next > _end && !char.IsWhiteSpace(At(next + 1));

    /// <summary>Checks the length and pays for the reading.</summary>
    public static Lexer Open(in Source source, Calculation calculation)
    {
        if (source.Text.Length > calculation.Options.MaxFormulaLength)
            throw Fail.Limit($"The formula is over the length limit of {calculation.Options.MaxFormulaLength:N0} characters.");
        calculation.Spend((long)Cost.Character * source.Text.Length);
        return new Lexer(new PastedText(source.Text), source.DecimalComma, source.Start);
    }

    public readonly bool IsWord(string word) => Kind == TokenKind.Name && Names.Same(Spelling, word);

    /// <summary>A copy that stands on the next token if that is a name or a word, and otherwise at the end.</summary>
    public readonly Lexer Peek()
    {
        var ahead = this;
        ahead.Kind = Names.CanStart(Following) || Following == '[' ? ahead.Next(inCall: false) : TokenKind.End;
        return ahead;
    }

    public readonly char At(int index) => (uint)index < (uint)_plain.Length ? _plain[index] : '\0';

    /// <summary>Inside a call or a list, a comma always separates arguments and never groups digits.</summary>
    public TokenKind Next(bool inCall)
    {
        _start = _end = At(_end) is > '#' and <= '~' ? _end : SkipBlanks(_end);
        if (_start == _plain.Length)
            return Kind = TokenKind.End;
        if (Numeral.StartsAt(_plain, _start, decimalComma))
        {
            if (!(Small = decimalComma ? SmallFraction.NoFit : Numeral.ReadPlain(_plain, ref _end)).Fits)
                ReadNumeral(inCall);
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
            '{' => TokenKind.OpenList,
            '}' => TokenKind.CloseList,
            ',' when !decimalComma => TokenKind.Separator,
            ';' when decimalComma => TokenKind.Separator,
            '%' => TokenKind.Percent,
            '!' => At(_end + 1) != '=' && Take('=') ? TokenKind.NotEqual : TokenKind.Factorial,
            '=' => Take('=') ? TokenKind.Equal : TokenKind.Assign,
            '<' when !Take('<') => Take('=') ? TokenKind.LessOrEqual : Take('>') ? TokenKind.NotEqual : TokenKind.Less,
            '>' when !Take('>') => Take('=') ? TokenKind.GreaterOrEqual : TokenKind.Greater,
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
            '"' or '\'' => ReadUpTo(_plain[_start], TokenKind.Text),
            '[' => ReadUpTo(']', TokenKind.BracketedName),
            '.' when Take('[') => ReadUpTo(']', TokenKind.Field),
            '.' when Names.CanStart(At(_end)) => ReadWord(isField: true),
            var c when Names.CanStart(c) => ReadWord(isField: false),
            var c when Superscripts.Contains(c, StringComparison.Ordinal) => ReadSuperscript(),
            _ => throw Unreadable(),
        };
    }

    private void ReadNumeral(bool inCall) => Number = Numeral.Read(_plain, ref _end, decimalComma, commaSeparates: inCall);

    private TokenKind ReadWord(bool isField)
    {
        while (Names.CanContinue(At(_end)))
            _end++;
        var word = Spelling;
        return isField ? TokenKind.Field
            : word.Length > 3 ? TokenKind.Name
            : Names.Same(word, "mod") ? TokenKind.Mod
            : Names.Same(word, "and") ? TokenKind.And
            : Names.Same(word, "or") ? TokenKind.Or
            : Names.Same(word, "not") ? TokenKind.Not
            : Names.Same(word, "deg") ? TokenKind.Degrees
            : TokenKind.Name;
    }

    private TokenKind ReadUpTo(char closing, TokenKind kind)
    {
        while (_end < _plain.Length && _plain[_end] != closing && !char.IsControl(_plain[_end]))
            _end++;
        var what = kind == TokenKind.Text ? "text" : "name";
        if (!Take(closing))
            throw Fail.Syntax($"This {what} is never closed. End it with {closing} on the same line, with no control characters in it.");
        return kind == TokenKind.Text || Name.Length > 0 ? kind : throw Fail.Syntax("Square brackets hold a name, as in [Unit Price]. An empty list is {}.");
    }

    // All that is raised is one exponent: 2³⁺¹ is 2 to the 4th.
    private TokenKind ReadSuperscript()
    {
        Number = 0;
        for (var from = _start; ; from = SkipBlanks(_end), _end = from + 1)
        {
            while (Superscripts.IndexOf(At(_end), StringComparison.Ordinal) is >= 0 and <= 9)
                _end++;
            var digits = string.Concat(_plain[from.._end].Select(c => "0123456789+-"[Superscripts.IndexOf(c, StringComparison.Ordinal)]));
            Number += digits is "+" or "-" ? throw Fail.Syntax("A raised sign needs raised digits after it, as in 10⁻³.") : Number.Parse(digits, decimalComma: false);
            if (Following is not ('⁺' or '⁻'))
                return TokenKind.Superscript;
        }
    }

    private CalculatorException Unreadable()
    {
        if (char.IsLowSurrogate(At(_end)))
            _end++;
        return Fail.Syntax($"{Quote.Text(Spelling.ToString())} has no meaning here. " + _plain[_start] switch
        {
            ',' or '.' when decimalComma => "With the decimal-comma option, write decimals as 1,5 and separate arguments with \";\".",
            ';' => "Separate arguments with \",\", or turn on the decimal-comma option (--decimal-comma).",
            '&' => "Join tests with \"and\" or \"&&\", and texts with concat(a, b).",
            '|' => "Join tests with \"or\" or \"||\", and write abs(x) for |x|.",
            '<' => "To shift left, write x * 2^n.",
            '>' => "To shift right, write floor(x / 2^n).",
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
}
