namespace Calculator.Core;

internal ref partial struct Parser
{
    internal enum BracketKind : byte
    {
        Formula,
        Group,
        Call,
        List,

        /// <summary>Round brackets after "in", which hold a list.</summary>
        Candidates,
    }

    private readonly ref Bracket Inner => ref _brackets.Last;

    private void OpenCall()
    {
        var start = Here.Start;
        EmitLiteral(NodeKind.Call, _lexer.Name);
        Advance();
        OpenBracket(BracketKind.Call, start);
        Inner.CallNode = _nodes.Count - 1;
    }

    // In plot(x(x + 1), 0, 1), what looks like a call is a product.
    private readonly bool IsCallsVariable(string name)
    {
        calculation.Spend((long)Cost.Call * _brackets.Count);
        foreach (ref readonly var bracket in _brackets.Items)
        {
            if (bracket.Kind == BracketKind.Call && Names.Same(name, scope.Operations.Find(Literals![_nodes.Items[bracket.CallNode].Literal].AsText())?.Variable))
                return true;
        }

        return false;
    }

    private void OpenBracket(BracketKind kind, int start)
    {
        if (_brackets.Count > calculation.Options.MaxNesting)
            throw Fail.Limit($"Brackets go deeper than the nesting limit of {calculation.Options.MaxNesting:N0}.");
        _brackets.Add() = new Bracket(kind) { Place = Here, Start = start, ItemNode = _nodes.Count };
        _waiting.Add() = default;
    }

    private void ReadSeparator()
    {
        if (_previous == TokenKind.Number && Misreadings.DigitGroup(_lexer, _previousStart) is { } group)
        {
            var place = new Place(_operand.Start, _operand.Start + group.Length);
            if (scope.Options.Strict || _lexer.Following == '0')
                throw Misreadings.Comma(group).At(_source.Text, place);
            Inner.DigitGroup ??= place;
        }

        Inner.HasSpacedComma |= char.IsWhiteSpace(_lexer.At(_lexer.Range.End));
        if (Inner is { HasSpacedComma: true, DigitGroup: { } suspect })
            throw Misreadings.Comma(Typed(suspect)).At(_source.Text, suspect);
        EndItem();
    }

    private void EndItem()
    {
        Reduce(Precedence.Choice);
        ref var bracket = ref Inner;
        if (bracket.Loops > 0)
            EndLoops();
        if (bracket.Kind == BracketKind.Call)
            Emit(NodeKind.Argument, _operand);
        bracket.Items++;
        bracket.ItemNode = _nodes.Count;
    }

    private void CloseBracket(bool isEmpty)
    {
        if (Inner.Kind == BracketKind.Formula)
            throw Mistake($"This bracket closes nothing. Remove it, or add \"{(_lexer.Kind == TokenKind.Close ? '(' : '{')}\" before it.", Here);
        if (Inner.Closing != _lexer.Spelling[0])
            throw Mistake($"The bracket that is open here ends with \"{Inner.Closing}\".", Here);

        // A loop is a list already, so brackets that hold nothing else only group it.
        var isOneLoop = Inner is { Items: 0, Loops: > 0 };
        if (!isEmpty)
            EndItem();

        ref var bracket = ref Inner;
        _operand = new Place(bracket.Start, Here.End);
        _operandIsPercent &= bracket.Kind == BracketKind.Group;
        if (bracket.Kind == BracketKind.Call)
        {
            ref var call = ref _nodes.Items[bracket.CallNode];
            (call.Count, call.Term) = (bracket.Items, _operand);
            Emit(NodeKind.Close, call.Place);
        }
        else if (bracket.Kind != BracketKind.Group && !isOneLoop)
        {
            Emit(NodeKind.List, bracket.Place, count: bracket.Items);
        }

        _brackets.Drop(1);
        _waiting.Drop(1);
    }

    /// <summary>Reads "where", or "for" with its name and "in".</summary>
    private void ReadLoopClause()
    {
        Reduce(Precedence.Choice);
        ref var bracket = ref Inner;
        if (bracket.Loops == 0)
        {
            (bracket.GatherNode, bracket.ItemStart) = (_nodes.Count, _operand.Start);
            Emit(NodeKind.Gather, Here);
        }
        else
        {
            EndClause();
        }

        if (_lexer.IsWord("where"))
        {
            bracket.Clause = (NodeKind.Where, 0);
            return;
        }

        Advance();
        bracket.Clause = (NodeKind.For, (Literals ??= []).Count);
        bracket.Loops++;
        Literals.Add(Names.ForParameter(_lexer.Name));
        Advance();
    }

    private void EndClause() => _nodes.Add() = new Node(Inner.Clause.Kind, _operand, _operand, Literal: Inner.Clause.Variable);

    // The item is written before its loops but worked out after them, so the two change places.
    private void EndLoops()
    {
        EndClause();
        ref var bracket = ref Inner;
        var all = _nodes.Items[bracket.ItemNode..];
        calculation.Spend((long)Cost.Item * all.Length);
        all[..(bracket.GatherNode - bracket.ItemNode)].Reverse();
        all[(bracket.GatherNode - bracket.ItemNode)..].Reverse();
        all.Reverse();
        (_operand, _operandIsPercent) = (_operand with { Start = bracket.ItemStart }, false);
        Emit(NodeKind.Collect, _operand, count: bracket.Loops);
        (bracket.Loops, bracket.Clause) = (0, default);
    }

    /// <summary>A bracket that waits to be closed. The whole formula counts as one.</summary>
    internal struct Bracket(BracketKind kind)
    {
        public readonly BracketKind Kind = kind;
        public Place Place;

        /// <summary>Where its term starts, with the name of a call.</summary>
        public int Start;
        public int CallNode;
        public int Items;
        public bool HasSpacedComma;
        public Place? DigitGroup;

        // The item being read: its first node, and if it has loops, where it starts, where they do, and the latest clause.
        public int ItemNode;
        public int ItemStart;
        public int GatherNode;
        public int Loops;
        public (NodeKind Kind, int Variable) Clause;

        public readonly char Closing => Kind == BracketKind.List ? '}' : ')';
    }
}
