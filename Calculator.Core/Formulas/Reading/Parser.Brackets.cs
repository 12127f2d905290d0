namespace Calculator.Core;

internal ref partial struct Parser
{
    private readonly ref Bracket Inner => ref _brackets.Last;

    private void OpenBracket(TokenKind kind, Term? head = null)
    {
        if (_brackets.Count > calculation.Options.MaxNesting)
            throw Fail.Limit($"Brackets go deeper than the nesting limit of {calculation.Options.MaxNesting:N0}.");
        _brackets.Add() = new Bracket(Here, kind == TokenKind.OpenList ? '}' : ')', head, _operands.Count);
        _waiting.Add() = default;
    }

    private void ReadSeparator()
    {
        if (_previous == TokenKind.Number && Misreadings.DigitGroup(_lexer, _previousStart) is { } group)
        {
            var place = Latest.Text with { End = Latest.Text.Start + group.Length };
            if (scope.Options.Strict || _lexer.Following == '0')
                throw Misreadings.Comma(group).At(_source.Text, place);
            Inner.DigitGroup ??= place;
        }

        Inner.HasSpacedComma |= char.IsWhiteSpace(_lexer.At(_lexer.Range.End));
        if (Inner is { HasSpacedComma: true, DigitGroup: { } suspect })
            throw Misreadings.Comma(Typed(suspect)).At(_source.Text, suspect);
        EndItem();
    }

    /// <summary>Reads "where", or "for" with its name and "in". Each waits for its term, as a prefix operator does.</summary>
    private void ReadLoopClause()
    {
        Reduce(Precedence.Clause);
        Inner.Clauses++;
        Inner.IsAfterFor = _lexer.IsWord("for");
        _waiting.Add() = new Waiting(Inner.IsAfterFor ? TokenKind.For : TokenKind.Where, Precedence.Clause, Here);
        if (!Inner.IsAfterFor)
            return;
        Advance();
        Push(new Term(TokenKind.Name, Here, Names.ForParameter(_lexer.Name)));
        Advance();
    }

    private void EndItem()
    {
        Reduce(Precedence.Clause);
        if (Inner.Clauses > 0)
            Push(new Term(TokenKind.Loop, Latest.Text), parts: 1 + Inner.Clauses);
        (Inner.Clauses, Inner.IsAfterFor) = (0, false);
    }

    private void CloseBracket()
    {
        if (_brackets.Count == 1)
            throw Mistake($"This bracket closes nothing. Remove it, or add \"{(_lexer.Kind == TokenKind.Close ? '(' : '{')}\" before it.", Here);
        if (Inner.Closing != _lexer.Spelling[0])
            throw Mistake($"The bracket that is open here ends with \"{Inner.Closing}\".", Here);
        var endsInLoop = Inner.Clauses > 0;
        EndItem();
        _waiting.Pop();
        ref readonly var bracket = ref _brackets.Pop();
        var items = _operands.Count - bracket.FirstItem;

        // A loop is a list already, so brackets that hold nothing else only group it.
        if (bracket.Head is not { } head || (head.Kind == TokenKind.List && endsInLoop && items == 1))
        {
            Latest.Text = bracket.Place.With(Here);
            return;
        }

        head.Extent = head.Place.With(Here);
        Push(head, items);
    }

    /// <summary>A bracket that waits to be closed. Its head is the call or list that gets its items; a group, like the whole formula, has none.</summary>
    internal record struct Bracket(Place Place, char Closing, Term? Head, int FirstItem)
    {
        public bool HasSpacedComma;
        public Place? DigitGroup;

        // How many of "for" and "where" the item that is being read has, and which came last.
        public int Clauses;
        public bool IsAfterFor;
    }
}
