namespace Calculator.Core;

/// <summary>
/// Turns text into nodes. Operators and brackets wait on stacks of their own, so no input makes the parser recurse.
/// <code>
/// formula = ["="] item ["="]
/// item    = term { "for" name "in" term [ "where" term ] }
/// term    = operand { (binary operand) | side-by-side operand | "?" term ":" operand }
/// operand = { "-" | "+" | "√" | "not" | "!" } primary { "!" | "%" | "°" | "deg" | superscript | "." name }
/// primary = number | text | name | "(" item ")" | "{" [items] "}" | name "(" [items] ")"
/// </code>
/// <see cref="Precedence"/> says which operators bind tighter. Of names, it asks the scope only whether they are values.
/// </summary>
internal ref partial struct Parser(in Source source, Scope scope, Calculation calculation, Span<Node> nodes, Span<Parser.Waiting> waiting, Span<Parser.Bracket> brackets)
{
    private readonly Source _source = source;
    private Lexer _lexer = Lexer.Open(source, calculation);
    private PooledList<Node> _nodes = new(nodes);
    private PooledList<Waiting> _waiting = new(waiting);
    private PooledList<Bracket> _brackets = new(brackets);

    // The operand that was read last: where it stands, and whether it is a percentage.
    private Place _operand;
    private bool _operandIsPercent;

    // The token before the current one, and where it starts in the plain text.
    private TokenKind _previous;
    private int _previousStart;

    public readonly ReadOnlySpan<Node> Nodes => _nodes.Items;

    /// <summary>Large numbers, texts and names. Made only if needed, as plain arithmetic has none.</summary>
    public List<Value>? Literals { get; private set; }

    private Place Here { get; set; }

    public void Read()
    {
        try
        {
            OpenBracket(BracketKind.Formula, 0);
            if (Advance() == TokenKind.Assign && _source.Start == 0)
                Advance();
            do
            {
                ReadOperand();
            }
            while (ReadOperator());

            if (Inner.Kind != BracketKind.Formula)
                throw Mistake($"This bracket is never closed. Add \"{Inner.Closing}\" where it should end.", Inner.Place);
            EndItem();
        }
        catch (CalculatorException error) when (error.Passes(_source.Text, _lexer.Place))
        {
        }
    }

    public readonly void Release()
    {
        _nodes.Release();
        _waiting.Release();
        _brackets.Release();
    }

    private TokenKind Advance()
    {
        (_previous, _previousStart) = (_lexer.Kind, _lexer.Range.Start);
        var kind = _lexer.Next(inCall: Inner.Kind is not (BracketKind.Formula or BracketKind.Group));
        Here = _lexer.Place;
        return kind;
    }

    private void Emit(NodeKind kind, Place place, TokenKind token = default, int count = 0) => _nodes.Add() = new Node(kind, place, _operand, token, count);

    private void EmitLiteral(NodeKind kind, Value value)
    {
        _nodes.Add() = new Node(kind, Here, _operand, _lexer.Kind, Literal: (Literals ??= []).Count);
        Literals.Add(value);
    }

    private void EmitNumber(Number number)
    {
        if (number.TryGetSmall(out var small))
            _nodes.Add() = new Node(NodeKind.Number, Here, _operand, Number: small);
        else
            EmitLiteral(NodeKind.Literal, number);
    }

    private void EmitUnary(TokenKind token, Place place)
    {
        ref var last = ref _nodes.Last;
        if (token == TokenKind.Minus && last.Kind is NodeKind.Number or NodeKind.Folded)
            last.Number = last.Number.Negated;
        else
            Emit(NodeKind.Unary, place, token);
    }

    private void EmitBinary(TokenKind token, Place place)
    {
        if (token is TokenKind.Plus or TokenKind.Minus or TokenKind.Times or TokenKind.Divide
            && _nodes.Items is [.., { Kind: NodeKind.Number or NodeKind.Folded, Number: var a }, { Kind: NodeKind.Number or NodeKind.Folded, Number: var b }]
            && (token == TokenKind.Plus ? a + b : token == TokenKind.Minus ? a - b : token == TokenKind.Times ? a * b : a / b) is { Fits: true } folded)
        {
            _nodes.Drop(1);
            ref var left = ref _nodes.Last;
            (left.Kind, left.Number) = (NodeKind.Folded, folded);
            return;
        }

        Emit(NodeKind.Binary, place, token);
    }

    private readonly CalculatorException Mistake(string message, Place place) => Fail.Syntax(message).At(_source.Text, place);

    private readonly string Typed(Place place) => Quote.Short(place.In(_source.Text));
}
