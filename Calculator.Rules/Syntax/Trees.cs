namespace Calculator.Rules.Syntax;

/// <summary>Ways through the core's trees. None recurses, since a tree may be as deep as its text is long.</summary>
internal static class Trees
{
    private static readonly HashSet<Operation> Usual = [.. StandardOperations.With(BusinessOperations.All)];

    /// <summary>Each term before its parts, from left to right.</summary>
    /// <param name="tree">The first term.</param>
    /// <param name="opens">Whether to go into a term's parts. Null goes into all.</param>
    public static IEnumerable<Term> Terms(this Term tree, Func<Term, bool>? opens = null)
    {
        var left = new Stack<Term>([tree]);
        while (left.TryPop(out var term))
        {
            yield return term;
            if (opens?.Invoke(term) == false)
                continue;
            for (var i = term.Parts.Length - 1; i >= 0; i--)
                left.Push(term.Parts[i]);
        }
    }

    /// <summary>The calls, each after those inside it.</summary>
    public static IEnumerable<CallTerm> Calls(this Term tree) => tree.Terms()
        .OfType<CallTerm>()
        .Where(call => call.Kind is TokenKind.Call or TokenKind.OptionalCall)
        .OrderBy(call => call.Extent.End);

    /// <summary>A copy in which some terms are handed through an operation. The tree itself stays as it is.</summary>
    public static Term WithCallsAround(this Term tree, ILookup<Term, Operation> operations)
    {
        Dictionary<Term, Term> copies = [];
        foreach (var term in tree.Terms().Reverse())
        {
            var copy = term.With(Array.ConvertAll(term.Parts, part => copies[part]));
            foreach (var operation in operations[term])
                copy = CallTo(operation, term.Outer, [copy]);
            copies[term] = copy;
        }

        return copies[tree];
    }

    /// <summary>An operation that tells of the value which is handed through it.</summary>
    public static Operation Noting(Action<Value> note) => new("watch", Arity.Exactly(1), "", "", given =>
    {
        note(given[0]);
        return given[0];
    });

    public static Term CallTo(Operation operation, Place place, Term[] arguments) =>
        new CallTerm(TokenKind.GivenCall, place, name: "", operation) { Parts = arguments };

    /// <summary>
    /// The name of the standard or business operation that a term calls. Null for any other term, also where a team has
    /// given that name to an operation of its own.
    /// </summary>
    public static string? UsualName(this Term term) =>
        term is CallTerm call && call.Operation.IsUsual() ? call.Operation!.Name : null;

    public static bool IsUsual(this Operation? operation) => operation is not null && Usual.Contains(operation);

    /// <summary>Whether there was no room for some of its arithmetic, so that it has only the result.</summary>
    public static bool IsAbridged(this Term tree) =>
        tree.Kind == TokenKind.Folded || tree.Terms().SelectMany(WrittenParts).Any(part => part.Kind == TokenKind.Folded);

    public static bool IsName(this Term term) => term.Kind is TokenKind.Name or TokenKind.BracketedName;

    public static bool IsWord(this Term term, string word) => term.Kind == TokenKind.Name && Names.Same(term.Name, word);

    public static bool IsComparison(this Term term) => term.Kind is >= TokenKind.Equal and <= TokenKind.GreaterOrEqual;

    public static bool IsInBrackets(this Term term) => term.Outer != term.Extent;

    public static bool IsNegation(this Term term) => term is { Kind: TokenKind.Minus, Parts.Length: 1 };

    /// <summary>Whether it is such as <c>a and b</c>, and not written as a call.</summary>
    public static bool JoinsTests(this Term term) => term is { Kind: TokenKind.And or TokenKind.Or } and not CallTerm;

    /// <summary>The names in <c>order.[ship to].country</c>. Empty for any other term.</summary>
    public static string[] Path(this Term term)
    {
        var names = new Stack<string>();
        while (term.Kind == TokenKind.Field)
        {
            names.Push(term.Name);
            term = term.Parts[0];
        }

        return term.IsName() ? [term.Name, .. names] : [];
    }

    private static Term[] WrittenParts(Term term) =>
        term.Kind is TokenKind.Percent or TokenKind.Superscript or TokenKind.Positive ? term.Parts[..1] : term.Parts;
}
