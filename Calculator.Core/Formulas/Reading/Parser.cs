namespace Calculator.Core;

/// <summary>
/// Turns text into a <see cref="Term"/>, by the shunting-yard method. Operands, operators and brackets wait on stacks,
/// so no input makes the parser recurse.
/// <code>
/// formula = ["="] item ["="]
/// item    = term { "for" name "in" term [ "where" term ] }
/// term    = operand { (binary operand) | side-by-side operand | "?" term ":" operand }
/// operand = { "-" | "+" | "√" | "not" | "!" } primary { "!" | "%" | "°" | "deg" | superscript | "." name }
/// primary = number | text | name | "(" item ")" | "{" [items] "}" | name "(" [items] ")" | record
/// record  = "{" name ":" term { "," name ":" term } "}"
/// </code>
/// <see cref="Precedence"/> says which operators bind tighter. Of names, the scope is asked only which are values.
/// </summary>
internal ref partial struct Parser(
    in Source source,
    Scope scope,
    Calculation calculation,
    SetReader? set,
    Span<Piece> operands,
    Span<Parser.Waiting> waiting,
    Span<Parser.Bracket> brackets)
{
    private readonly Source _source = source;
    private Lexer _lexer = Lexer.Open(source, calculation);
    private SpanStack<Piece> _operands = new(operands);
    private SpanStack<Waiting> _waiting = new(waiting);
    private SpanStack<Bracket> _brackets = new(brackets);
    private int _termCount = set?.TermCount ?? 0;

    // The token before the current one, and where it starts in the plain text.
    private TokenKind _previous;
    private int _previousStart;

    /// <summary>The place of the current token.</summary>
    private Place Here { get; set; }

    /// <summary>The operand that was read last.</summary>
    private readonly ref Piece Latest => ref _operands.Last;

    private readonly ref Piece BeforeLatest => ref _operands.Items[^2];

    private readonly bool IsWholeFormula => set is not { IsInArgument: true };

    /// <summary>For a <paramref name="set"/>, the tree keeps plain arithmetic as it was written, as far as there is room.</summary>
    public static Piece Read(in Source source, Scope scope, Calculation calculation, SetReader? set = null)
    {
        InlineArray4<Piece> operands = default;
        InlineArray6<Waiting> waiting = default;
        InlineArray3<Bracket> brackets = default;
        var parser = new Parser(source, scope, calculation, set, operands, waiting, brackets);
        try
        {
            parser.ReadFormula();
            set?.TermCount = parser._termCount;
            return parser.Latest;
        }
        catch (CalculatorException error) when (error.Passes(source.Text, parser._lexer.Place))
        {
            throw;
        }
    }

    private void ReadFormula()
    {
        // The whole formula counts as being in a bracket, so there is always an innermost one.
        OpenBracket(TokenKind.End);
        Advance();
        if (_lexer.Kind == TokenKind.Assign && _source.Start == 0 && IsWholeFormula)
            Advance();
        do
            ReadOperand();
        while (TryReadOperator());

        if (_brackets.Count > 1)
            throw Mistake($"This bracket is never closed. Add \"{Inner.Closing}\" where it should end.", Inner.Place);
        EndItem();
    }

    private void Advance()
    {
        _previous = _lexer.Kind;
        _previousStart = _lexer.Start;
        _lexer.Next(inCall: Inner.Head is not null);
        Here = _lexer.Place;
    }

    /// <summary>Lets an operator at the current token wait for its right operand.</summary>
    private void Wait(TokenKind sign, Precedence precedence) => _waiting.Add() = new Waiting(sign, precedence, Here);

    private void PushImplied(Number number, Place sign)
    {
        if (number.Small.Fits)
            _operands.Add() = new Piece(sign) { Number = number.Small, IsFolded = true };
        else
            Push(new ConstantTerm(TokenKind.Folded, sign, number));
    }

    /// <summary>Gives an everyday number a term, and still lets plain arithmetic be done on it.</summary>
    private void PushWrittenOut(TokenKind kind, Place place, SmallFraction number, int parts, bool isFolded)
    {
        Push(new ConstantTerm(kind, place, new Value(number)), parts);
        Latest.Number = number;
        Latest.IsWrittenOut = true;
        Latest.IsFolded = isFolded;
    }

    /// <summary>Makes the term the latest operand. It takes this many earlier ones as its parts.</summary>
    private void Push(Term term, int parts = 0)
    {
        _termCount += parts;
        calculation.RequireMemory(Term.Bytes * _termCount);
        term.Parts = parts == 0 ? [] : new Term[parts];
        for (var i = parts - 1; i >= 0; i--)
        {
            term.Parts[i] = _operands.Pop().ToTerm();
            term.Extent = term.Extent.With(term.Parts[i].Outer);
        }

        _operands.Add() = new Piece(term.Extent) { Term = term };
    }

    private readonly CalculatorException Mistake(string message, Place place) =>
        Fail.Syntax(message).At(_source.Text, place);

    /// <summary>What was typed there, fit for a message.</summary>
    private readonly string Typed(Place place) => Quote.Short(place.In(_source.Text));

    /// <summary>
    /// An operator that waits for its right operand. Each bracket puts a default one on the stack, which is looser
    /// than any operator, and so is never applied.
    /// </summary>
    internal readonly record struct Waiting(TokenKind Sign, Precedence Precedence, Place Place);
}
