namespace Calculator.Core;

// Brackets, and the items and loops inside them.
internal ref partial struct Parser
{
    /// <summary>The innermost bracket that is open.</summary>
    private readonly ref Bracket Inner => ref _brackets.Last;

    private void OpenBracket(TokenKind kind, Term? head = null)
    {
        if (_brackets.Count > calculation.Options.MaxNesting)
            throw Fail.Limit($"Brackets go deeper than the nesting limit of {calculation.Options.MaxNesting:N0}.");
        var closing = kind == TokenKind.OpenList ? '}' : ')';
        _brackets.Add() = new Bracket(Here, closing, head, FirstItem: _operands.Count);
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

        // Someone who puts a space after one comma did not mean 2,500 as two arguments.
        Inner.HasSpacedComma |= _lexer.HasBlankAfter;
        if (Inner is { HasSpacedComma: true, DigitGroup: { } suspect })
            throw Misreadings.Comma(Typed(suspect)).At(_source.Text, suspect);
        EndItem();
    }

    /// <summary>Reads "where", or "for" with its name and "in". Each waits for its term, as a prefix does.</summary>
    private void ReadLoopClause()
    {
        ApplyWaiting(Precedence.Clause);
        RefuseLoopInRecord();
        var isFor = _lexer.IsWord("for");
        Inner.Clauses++;
        Inner.IsAfterFor = isFor;
        Wait(isFor ? TokenKind.For : TokenKind.Where, Precedence.Clause);
        if (!isFor)
            return;
        Advance();
        Push(new Term(TokenKind.Name, Here, Names.ForParameter(_lexer.Name)));
        Advance();
    }

    private void EndItem()
    {
        ApplyWaiting(Precedence.Clause);
        if (Inner.Clauses > 0)
            Push(new Term(TokenKind.Loop, Latest.Text), parts: 1 + Inner.Clauses);
        Inner.Clauses = 0;
        Inner.IsAfterFor = false;
    }

    private void CloseBracket()
    {
        if (_brackets.Count == 1)
        {
            var opening = _lexer.Kind == TokenKind.Close ? '(' : '{';
            throw Mistake($"This bracket closes nothing. Remove it, or add \"{opening}\" before it.", Here);
        }

        if (Inner.Closing != _lexer.Spelling[0])
            throw Mistake($"The bracket that is open here ends with \"{Inner.Closing}\".", Here);

        var endsInLoop = Inner.Clauses > 0;
        EndItem();
        if (Inner.Head is RecordTerm record)
            RequireKeys(record);
        _waiting.Pop();
        ref readonly var bracket = ref _brackets.Pop();
        var items = _operands.Count - bracket.FirstItem;

        // A loop is a list already, so brackets that hold nothing else only group it.
        var holdsOnlyLoop = endsInLoop && items == 1;
        if (bracket.Head is not { } head || (head.Kind == TokenKind.List && holdsOnlyLoop))
        {
            Latest.Text = bracket.Place.With(Here);
            return;
        }

        head.Extent = head.Place.With(Here);
        Push(head, items);
    }

    /// <summary>A bracket that waits to be closed.</summary>
    /// <param name="Place">Where it opens.</param>
    /// <param name="Closing">What must close it.</param>
    /// <param name="Head">The call or list that gets its items. A bracket that only groups has none.</param>
    /// <param name="FirstItem">Where its items start on the stack of operands.</param>
    internal record struct Bracket(Place Place, char Closing, Term? Head, int FirstItem)
    {
        public bool HasSpacedComma;

        /// <summary>The first text in it that could be one number or two, such as 2,500.</summary>
        public Place? DigitGroup;

        // How many of "for" and "where" the item that is being read has, and which came last.
        public int Clauses;
        public bool IsAfterFor;
    }
}
