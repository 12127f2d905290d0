namespace Calculator.Core;

/// <summary>
/// Turns text into a <see cref="Term"/>. Operands, operators and brackets wait on stacks, so no input makes the parser recurse.
/// <code>
/// formula = ["="] item ["="]
/// item    = term { "for" name "in" term [ "where" term ] }
/// term    = operand { (binary operand) | side-by-side operand | "?" term ":" operand }
/// operand = { "-" | "+" | "√" | "not" | "!" } primary { "!" | "%" | "°" | "deg" | superscript | "." name }
/// primary = number | text | name | "(" item ")" | "{" [items] "}" | name "(" [items] ")"
/// </code>
/// <see cref="Precedence"/> says which operators bind tighter. Of names, it asks the scope only whether they are values.
/// </summary>
internal ref partial struct Parser(in Source source, Scope scope, Calculation calculation, Span<Parser.Piece> operands, Span<Parser.Waiting> waiting, Span<Parser.Bracket> brackets)
{
    private readonly Source _source = source;
    private Lexer _lexer = Lexer.Open(source, calculation);
    private SpanStack<Piece> _operands = new(operands);
    private SpanStack<Waiting> _waiting = new(waiting);
    private SpanStack<Bracket> _brackets = new(brackets);
    private int _termCount;

    // The token before the current one, and where it starts in the plain text.
    private TokenKind _previous;
    private int _previousStart;

    private Place Here { get; set; }
    private readonly ref Piece Latest => ref _operands.Last;

    public static Piece Read(in Source source, Scope scope, Calculation calculation)
    {
        InlineArray4<Piece> operands = default;
        InlineArray6<Waiting> waiting = default;
        InlineArray3<Bracket> brackets = default;
        var parser = new Parser(source, scope, calculation, operands, waiting, brackets);
        try
        {
            parser.ReadFormula();
        }
        catch (CalculatorException error) when (error.Passes(source.Text, parser._lexer.Place))
        {
        }

        return parser.Latest;
    }

    private void ReadFormula()
    {
        OpenBracket(TokenKind.End);
        if (Advance() == TokenKind.Assign && _source.Start == 0)
            Advance();
        do
            ReadOperand();
        while (ReadOperator());

        if (_brackets.Count > 1)
            throw Mistake($"This bracket is never closed. Add \"{Inner.Closing}\" where it should end.", Inner.Place);
        EndItem();
    }

    private TokenKind Advance()
    {
        (_previous, _previousStart) = (_lexer.Kind, _lexer.Range.Start);
        var kind = _lexer.Next(inCall: Inner.Head is not null);
        Here = _lexer.Place;
        return kind;
    }

    private void Push(Number number, Place text)
    {
        if (number.Small.Fits)
            _operands.Add() = new Piece(text) { Number = number.Small };
        else
            Push(new Literal(TokenKind.Number, text, number));
    }

    /// <summary>Makes the term the latest operand. It takes this many earlier ones as its parts.</summary>
    private void Push(Term term, int parts = 0)
    {
        calculation.RequireMemory(Term.Bytes * (_termCount += parts));
        term.Parts = parts == 0 ? [] : new Term[parts];
        while (parts-- > 0)
        {
            term.Parts[parts] = _operands.Pop().ToTerm();
            term.Extent = term.Extent.With(term.Parts[parts].Outer);
        }

        _operands.Add() = new Piece(term.Extent) { Term = term };
    }

    private readonly CalculatorException Mistake(string message, Place place) => Fail.Syntax(message).At(_source.Text, place);

    private readonly string Typed(Place place) => Quote.Short(place.In(_source.Text));

    /// <summary>An operand that waits to be used. An everyday number has no term yet, so plain arithmetic allocates nothing.</summary>
    internal struct Piece(Place text)
    {
        public Place Text = text;
        public Term? Term;
        public SmallFraction Number;
        public bool IsFolded;
        public bool IsPercent;

        public readonly Term ToTerm()
        {
            var term = Term ?? new Literal(IsFolded ? TokenKind.Folded : TokenKind.Number, Text, new Value(Number));
            term.Outer = Text;
            return term;
        }
    }
}
