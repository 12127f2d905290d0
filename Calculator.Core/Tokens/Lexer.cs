namespace Calculator.Core;

/// <summary>
/// Goes through a formula one token at a time. <see cref="Scan"/> only finds where each ends, and <see cref="Next"/>
/// also reads its value and refuses a bad one. It is a struct so that a copy can look ahead.
/// </summary>
internal partial struct Lexer(PastedText text, bool decimalComma, int from)
{
    private readonly string _plain = text.Plain;
    private int _start = from;
    private int _end = from;

    public TokenKind Kind { get; private set; }

    /// <summary>The value of a plain numeral, which is most of them.</summary>
    public SmallFraction Small { get; private set; }

    /// <summary>The value of a superscript, or of a number whose <see cref="Small"/> does not fit.</summary>
    public Number Number { get; private set; }

    /// <summary>The whole text, with its typography undone.</summary>
    public readonly string Plain => _plain;

    /// <summary>Where the token starts in <see cref="Plain"/>.</summary>
    public readonly int Start => _start;

    /// <summary>Where the token ends in <see cref="Plain"/>.</summary>
    public readonly int End => _end;

    /// <summary>Where the token stands in the original text.</summary>
    public readonly Place Place => text.Origin(_start, _end);

    public readonly ReadOnlySpan<char> Spelling => _plain.AsSpan(_start.._end);

    /// <summary>What stands between a text's quotes, just as it was typed.</summary>
    public readonly string QuotedText => text.Original[(Place.Start + 1)..(Place.End - 1)];

    /// <summary>A name or a field, without its dot and its square brackets.</summary>
    public readonly string Name
    {
        get
        {
            var bracket = Spelling.IndexOf('[');
            if (bracket < 0)
                return Spelling.TrimStart('.').ToString();
            var bracketed = text.Origin(_start + bracket, _end);
            return text.Original[(bracketed.Start + 1)..(bracketed.End - 1)].Trim();
        }
    }

    /// <summary>The first character of the next token.</summary>
    public readonly char Following => At(NextStart);

    public readonly bool IsLast => NextStart == _plain.Length;
    public readonly bool HasBlankBefore => char.IsWhiteSpace(At(_start - 1));
    public readonly bool HasBlankAfter => char.IsWhiteSpace(At(_end));

    /// <summary>Whether the next token is a name, a number or something else that can only start a value.</summary>
    public readonly bool ValueFollows
    {
        get
        {
            if (Names.CanStart(Following))
                return Peek().Kind == TokenKind.Name;
            return Following is '(' or '[' or '{' or '√' or 'π' or 'τ'
                || Numeral.StartsAt(_plain, NextStart, decimalComma);
        }
    }

    /// <summary>Whether the token is a sign spaced as in <c>7 % -3</c>, where the minus belongs to the 3.</summary>
    public readonly bool SignedValueFollows
    {
        get
        {
            var next = NextStart;
            var standsAlone = HasBlankBefore && next > _end;
            var nextIsAttachedSign = At(next) is '-' or '+' && !char.IsWhiteSpace(At(next + 1));
            return standsAlone && nextIsAttachedSign;
        }
    }

    private static string CommaOption => Calculation.Current.Options.DecimalCommaName;

    private readonly int NextStart => SkipBlanksAndComments(_end);

    /// <summary>Checks the length and pays for the reading.</summary>
    public static Lexer Open(in Source source, Calculation calculation)
    {
        var longest = calculation.Options.MaxFormulaLength;
        if (source.Text.Length > longest)
            throw Fail.Limit($"The formula is over the length limit of {longest:N0} characters.");
        calculation.Spend((long)Cost.Character * source.Text.Length);
        return new Lexer(new PastedText(source.Text), source.DecimalComma, source.Start);
    }

    public readonly bool IsWord(string word) => Kind == TokenKind.Name && Names.Same(Spelling, word);

    /// <summary>A copy that stands on the next token if that is a name or a word, and otherwise at the end.</summary>
    public readonly Lexer Peek()
    {
        var ahead = this;
        if (Names.CanStart(Following) || Following == '[')
            ahead.Next(inCall: false);
        else
            ahead.Kind = TokenKind.End;
        return ahead;
    }

    /// <summary>A character of <see cref="Plain"/>, or \0 outside it.</summary>
    public readonly char At(int index) => (uint)index < (uint)_plain.Length ? _plain[index] : '\0';

    /// <summary>Inside a call or a list, a comma always separates arguments and never groups digits.</summary>
    public TokenKind Next(bool inCall)
    {
        var tokenStartsHere = At(_end) is > '#' and <= '~';
        _start = _end = tokenStartsHere ? _end : NextStart;
        if (_start == _plain.Length)
            return Kind = TokenKind.End;
        if (Numeral.StartsAt(_plain, _start, decimalComma))
        {
            ReadNumeral(inCall);
            return Kind = TokenKind.Number;
        }

        Kind = ScanSignOrWord();
        if (Kind is TokenKind.Text or TokenKind.BracketedName or TokenKind.Field)
            RequireClosed();
        else if (Kind == TokenKind.Superscript)
            ReadSuperscript();
        else if (Kind == TokenKind.Unknown)
            throw Unreadable();
        return Kind;
    }

    private void ReadNumeral(bool inCall)
    {
        Small = decimalComma ? SmallFraction.NoFit : Numeral.ReadPlain(_plain, ref _end);
        if (!Small.Fits)
            ReadLongNumeral(inCall);
    }

    // Apart, so that its temporaries cost the plain numerals nothing.
    private void ReadLongNumeral(bool inCall)
    {
        try
        {
            Number = Numeral.Read(_plain, ref _end, decimalComma, commaSeparates: inCall);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Ambiguous && PassesWithOption(error))
        {
            throw;
        }
    }

    // Whoever writes a formula may be able to set options, unlike a shopper whose numeral comes as data.
    private readonly bool PassesWithOption(CalculatorException error)
    {
        error.Append(decimalComma
            ? $"To write decimals with a point, turn off {CommaOption}."
            : $"To write decimals with a comma, turn on {CommaOption}.");
        return false;
    }

    private void RequireClosed()
    {
        if (ClosingMark is not { } closing)
            return;
        var control = _start;
        while (control < _end && !char.IsControl(_plain[control]))
            control++;
        if (control < _end || IsUnclosed)
        {
            _end = control;
            var what = Kind == TokenKind.Text ? "text" : "name";
            throw Fail.Syntax(
                $"This {what} is never closed. "
                + $"End it with {closing} on the same line, with no control characters in it.");
        }

        if (Kind != TokenKind.Text && Name.Length == 0)
            throw Fail.Syntax("Square brackets hold a name, as in [Unit Price]. An empty list is {}.");
    }

    // All that is raised is one exponent: 2³⁺¹ is 2 to the 4th.
    private void ReadSuperscript()
    {
        Number = ReadRaisedNumber(_start);
        while (Following is '⁺' or '⁻')
        {
            var sign = NextStart;
            _end = sign + 1;
            SkipRaisedDigits();
            Number += ReadRaisedNumber(sign);
        }
    }

    private readonly Number ReadRaisedNumber(int start)
    {
        var lowered = _plain[start.._end].Select(c => "0123456789+-"[RaisedPosition(c)]);
        var digits = string.Concat(lowered);
        if (digits is "+" or "-")
            throw Fail.Syntax("A raised sign needs raised digits after it, as in 10⁻³.");
        return Number.Parse(digits, decimalComma: false);
    }

    private readonly CalculatorException Unreadable()
    {
        var advice = _plain[_start] switch
        {
            ',' or '.' when decimalComma =>
                "With the decimal-comma option, write decimals as 1,5 and separate arguments with \";\".",
            ';' => $"Separate arguments with \",\", or turn on {CommaOption}.",
            '&' => "Join tests with \"and\" or \"&&\", and texts with concat(a, b).",
            '|' => "Join tests with \"or\" or \"||\", and write abs(x) for |x|.",
            '<' => "To shift left, write x * 2^n.",
            '>' => "To shift right, write floor(x / 2^n).",
            _ => "Remove it, or start a comment with \"#\".",
        };
        return Fail.Syntax($"{Quote.Text(Spelling.ToString())} has no meaning here. {advice}");
    }
}
