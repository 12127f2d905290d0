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

    private readonly Place Here => _lexer.Place;

    public void Read()
    {
        try
        {
            _brackets.Add(new Bracket(BracketKind.Formula));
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
        catch (CalculatorException error) when (error.Passes(_source.Text, Here))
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
        return _lexer.Next(inCall: Inner.Kind is not (BracketKind.Formula or BracketKind.Group));
    }

    private void Emit(NodeKind kind, Place place, TokenKind token = default, int count = 0) => _nodes.Add(new Node(kind, place, _operand, token, count));

    private void EmitLiteral(NodeKind kind, Value value)
    {
        _nodes.Add(new Node(kind, Here, _operand, _lexer.Kind, Literal: (Literals ??= []).Count));
        Literals.Add(value);
    }

    private void EmitNumber(Number number)
    {
        if (number.TryGetSmall(out var small))
            _nodes.Add(new Node(NodeKind.Number, Here, _operand, Number: small));
        else
            EmitLiteral(NodeKind.Literal, number);
    }

    private void EmitUnary(TokenKind token, Place place)
    {
        ref var last = ref _nodes.Last;
        if (token == TokenKind.Minus && last.Kind is NodeKind.Number or NodeKind.Folded)
            last = last with { Number = last.Number.Negated, Term = _operand };
        else
            Emit(NodeKind.Unary, place, token);
    }

    private void EmitBinary(TokenKind token, Place place)
    {
        if (_nodes.Items is [.., { Kind: NodeKind.Number or NodeKind.Folded }, { Kind: NodeKind.Number or NodeKind.Folded }]
            && TryFold(_nodes.Items[^2].Number, token, _nodes.Last.Number, out var folded))
        {
            _nodes.Drop(1);
            _nodes.Last = new Node(NodeKind.Folded, place, _operand, Number: folded);
            return;
        }

        Emit(NodeKind.Binary, place, token);
    }

    private static bool TryFold(SmallFraction left, TokenKind token, SmallFraction right, out SmallFraction result)
    {
        result = default;
        return token switch
        {
            TokenKind.Plus => SmallFraction.TryAdd(left, right, out result),
            TokenKind.Minus => SmallFraction.TryAdd(left, right.Negated, out result),
            TokenKind.Times => SmallFraction.TryMultiply(left, right, out result),
            TokenKind.Divide => right.Numerator != 0 && SmallFraction.TryMultiply(left, right.Reciprocal, out result),
            _ => false,
        };
    }

    private readonly CalculatorException Mistake(string message, Place place) => Fail.Syntax(message).At(_source.Text, place);

    private readonly string Typed(Place place) => Quote.Short(place.In(_source.Text));
}
