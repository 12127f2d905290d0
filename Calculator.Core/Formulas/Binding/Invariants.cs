namespace Calculator.Core;

/// <summary>
/// Finds the terms in a loop that give the same value in each round, as the total does in
/// <c>line.amount / sum(lines.amount) for line in lines</c>. Each is kept once it has been worked out.
/// </summary>
/// <remarks>
/// In <c>f(a, sum(xs)) * b for a in xs for b in ys</c>, two loops repeat the call of <c>f</c> and it needs only the first. So it is kept while the
/// second runs. The sum is then repeated only by the first loop, needs neither, and is kept while the first runs.
/// </remarks>
internal sealed class Invariants(Scope scope)
{
    // As many as a set of loops has bits.
    private const int DeepestLoop = 64;

    private readonly HashSet<Term> _loopsSeen = [];
    private readonly Dictionary<Term, List<Term>> _byClause = [];

    /// <summary>The terms that stay the same for as long as one "for" runs.</summary>
    public List<Term> During(Term clause) => _byClause.GetValueOrDefault(clause) ?? [];

    /// <summary>Looks through a loop, unless that was done with one around it.</summary>
    public void FindIn(Term loop)
    {
        if (_loopsSeen.Contains(loop))
            return;
        var nodes = NodesOf(loop);
        for (var i = nodes.Count - 1; i > 0; i--)
            nodes[i].PassUp();
        foreach (var node in nodes.Skip(1))
            Choose(node);
    }

    /// <summary>An estimate can pass through such a call. If a root that it gave were kept, no later round could be estimated.</summary>
    public bool PicksAnArgument(Term term) => OperationOf(term) is { } operation && (operation.Original ?? operation).Name is "if" or "ifs" or "min" or "max";

    private static bool IsCall(Term term) => term.Kind is TokenKind.Call or TokenKind.OptionalCall or TokenKind.GivenCall;

    private static IEnumerable<(Term Part, OpenFor? Around)> PartsOfLoop(Term loop, OpenFor? around)
    {
        foreach (var clause in loop.Parts.Skip(1))
        {
            yield return (clause.Parts[^1], around);
            if (clause.Kind == TokenKind.For)
                around = new OpenFor(clause, around);
        }

        yield return (loop.Parts[0], around);
    }

    /// <summary>Each before its parts.</summary>
    private List<Node> NodesOf(Term loop)
    {
        List<Node> nodes = [new Node(loop, parent: null, around: null)];
        for (var i = 0; i < nodes.Count; i++)
        {
            var node = nodes[i];
            var term = node.Term;
            Calculation.Current.Spend(Cost.Item + ((long)Cost.Name * node.Depth));

            // The arguments of such a call as solve may name any variable in quotes, and run at a precision of their own.
            node.MustRun = node.Depth > DeepestLoop || OperationOf(term) is { Variable: not null };
            if (node.MustRun)
                continue;
            node.MustRun = IsCall(term) && !MayBeSpared(OperationOf(term));
            if (term.Kind is TokenKind.Name or TokenKind.BracketedName && node.Around?.Binding(term.Name) is { } binding)
                node.LoopsUsed = 1UL << binding.Position;
            if (term.Kind == TokenKind.Loop)
                _loopsSeen.Add(term);
            var parts = term.Kind == TokenKind.Loop ? PartsOfLoop(term, node.Around) : term.Parts.Select(part => (Part: part, node.Around));
            nodes.AddRange(parts.Select(each => new Node(each.Part, node, each.Around)));
        }

        return nodes;
    }

    private void Choose(Node node)
    {
        var parent = node.Parent!;
        node.RepeatedBy = parent.Depth == node.Depth ? parent.RepeatedBy : node.Depth;
        if (node.MustRun || node.LoopsNeeded >= node.RepeatedBy || !IsWorthKeeping(node.Term))
            return;

        // One that picks an argument may not be kept after all, so its parts are kept too.
        if (!PicksAnArgument(node.Term))
            node.RepeatedBy = node.LoopsNeeded;
        var clause = node.Around!.At(node.LoopsNeeded).Clause;
        _byClause.TryAdd(clause, []);
        _byClause[clause].Add(node.Term);
    }

    private Operation? OperationOf(Term term) => term switch
    {
        CallTerm { Kind: TokenKind.GivenCall } given => given.Operation,
        _ => IsCall(term) ? scope.Operations.Find(term.Name) : null,
    };

    // A program's own operation may count its calls, and a definition may call one.
    private bool MayBeSpared(Operation? operation) =>
        operation is not null && (operation.Definition is null ? operation.IsBuiltIn : !scope.HasProgramsOperations);

    // Arithmetic does not grow with a list. Kept, a root would be worked out in full where an estimate will do.
    private bool IsWorthKeeping(Term term) => IsCall(term)
        ? OperationOf(term) is { Estimated: null, Estimation: null } operation && (operation.Original ?? operation) != StandardOperations.Power
        : term.Kind is TokenKind.Loop or TokenKind.Field or TokenKind.OptionalField or TokenKind.In or TokenKind.NotIn or TokenKind.Mod or TokenKind.Factorial;

    /// <summary>A "for" that is open, with the one around it.</summary>
    private sealed class OpenFor(Term clause, OpenFor? outer)
    {
        public Term Clause => clause;

        /// <summary>From 0 for the outermost.</summary>
        public int Position { get; } = outer is null ? 0 : outer.Position + 1;

        public OpenFor At(int position) => Position == position ? this : outer!.At(position);

        public OpenFor? Binding(string name) => Names.Same(name, clause.Parts[0].Name) ? this : outer?.Binding(name);
    }

    /// <summary>A term, and what is known of it.</summary>
    private sealed class Node(Term term, Node? parent, OpenFor? around)
    {
        public Term Term => term;
        public Node? Parent => parent;
        public OpenFor? Around => around;

        /// <summary>How many loops are open around it.</summary>
        public int Depth => around is null ? 0 : around.Position + 1;

        /// <summary>A bit for each of those whose variable it names.</summary>
        public ulong LoopsUsed { get; set; }

        /// <summary>How many of them, from the outermost, it cannot leave.</summary>
        public int LoopsNeeded => DeepestLoop - BitOperations.LeadingZeroCount(LoopsUsed);

        /// <summary>How many of them still repeat it, now that it or a term around it may be kept.</summary>
        public int RepeatedBy { get; set; }

        /// <summary>Whether it holds something that has to run each time.</summary>
        public bool MustRun { get; set; }

        public void PassUp()
        {
            var openAroundParent = parent!.Depth >= DeepestLoop ? ulong.MaxValue : (1UL << parent.Depth) - 1;
            parent.LoopsUsed |= LoopsUsed & openAroundParent;
            parent.MustRun |= MustRun;
        }
    }
}
