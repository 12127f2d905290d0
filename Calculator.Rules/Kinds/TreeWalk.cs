using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Kinds;

/// <summary>
/// The one pass over a rule's tree. It keeps track of guards and of what each name stands for, and hands each other term
/// to <see cref="TermKinds"/> once its parts are done. It does not recurse, since a tree may be very deep.
/// </summary>
/// <param name="own">The rule, which gets what is found.</param>
/// <param name="others">All the rules and inputs by name. Those that it uses have been walked.</param>
internal sealed class TreeWalk(RuleKinds own, Dictionary<string, RuleKinds> others)
{
    // For each parameter and each variable of an open loop or call, its meanings, innermost on top.
    private readonly Dictionary<string, Stack<Origins>> _variables = new(Names.Comparer);

    public Origins Of(Term tree)
    {
        foreach (var (name, parameter) in (own.Rule.Formula.Parameters ?? []).Zip(own.Parameters))
            Open(name, Origins.Of(parameter));

        var open = new Stack<OpenTerm>([Begin(tree, Guard.None, NullTests.None)]);
        while (true)
        {
            var inner = open.Peek();
            if (inner.Done < inner.Parts.Length)
            {
                (var nullTests, inner.NullTests) = inner.NullTests.AtPart(inner.Term, inner.Done);
                open.Push(Begin(inner.Parts[inner.Done], GuardOfNext(inner), nullTests));
                continue;
            }

            var origins = End(open.Pop());
            origins = origins.MayBeNull && inner.NullTests.RuleOutNull(inner.Term) ? origins.WithoutNull : origins;
            if (IsRead(inner.Term))
                own.Reads.Add(new Use(inner.Term, origins, KindSet.Any, inner.Guard));
            if (!open.TryPeek(out var outer))
                return origins;
            outer.Origins[outer.Done++] = origins;
            outer.PicksItems |= inner.Term.Kind == TokenKind.Where;
        }
    }

    /// <summary>In the order in which they are worked out.</summary>
    private static Term[] PartsOf(Term term) => term switch
    {
        ConstantTerm => [],
        { Kind: TokenKind.Loop } => [.. term.Parts[1..], term.Parts[0]],
        { Kind: TokenKind.For } => term.Parts[1..],
        _ => term.Parts,
    };

    private static Guard GuardOfNext(OpenTerm outer) =>
        outer.PicksItems ? outer.Guard.BehindChoice() : outer.Guard.OfPart(outer.Term, outer.Done);

    private bool IsRead(Term term) => term.Kind == TokenKind.Field
        || (term.IsName() && _variables.GetValueOrDefault(term.Name) is not { Count: > 0 } && others.GetValueOrDefault(term.Name)?.Rule.Formula.IsInput == true);

    private OpenTerm Begin(Term term, Guard guard, NullTests nullTests)
    {
        if (term is CallTerm { Operation.Variable: { } variable })
            Open(variable, Origins.Unknown);
        return new OpenTerm(term, PartsOf(term), guard) { NullTests = nullTests };
    }

    private Origins End(OpenTerm done)
    {
        var (term, parts) = (done.Term, done.Origins);
        if (term is CallTerm { Operation.Variable: { } variable })
            _variables[variable].Pop();
        return term switch
        {
            ConstantTerm constant => Origins.Of(new Literal(constant.Value, own.Rule, term)),
            _ when term.IsName() => OfName(term, done.Guard),
            { Kind: TokenKind.For } => OpenLoop(term, parts[0], done.Guard),
            { Kind: TokenKind.Loop } => CloseLoop(term, done.PicksItems ? parts[^1].Guarded : parts[^1]),
            { Kind: TokenKind.GivenCall } => OfTable(own.Rule.Table!, parts),
            CallTerm { Operation.Definition: not null } when others.TryGetValue(term.Name, out var called) => OfCall(called, parts, done.Guard),
            _ => new TermKinds(own, term, parts, done.Guard).Result(),
        };
    }

    private Origins OfName(Term name, Guard guard)
    {
        if (_variables.GetValueOrDefault(name.Name) is { Count: > 0 } meanings)
            return meanings.Peek();
        if (others.GetValueOrDefault(name.Name) is { Rule.Formula.Parameters: null } named)
        {
            named.Mentions.Add(new Mention(own, [], guard));
            return named.Result;
        }

        if (bool.TryParse(name.Name, out var truth))
            return Origins.Of(new Literal(truth, own.Rule, name));
        return name.IsWord("null") ? Origins.Of(new Literal(Value.Nothing, own.Rule, name)) : Origins.Of(KindSet.Number);
    }

    private Origins OfCall(RuleKinds called, Origins[] arguments, Guard guard)
    {
        called.Mentions.Add(new Mention(own, arguments, guard));
        return called.Result.With(named => arguments[named.Parameter!.Value].Guarded);
    }

    private Origins OfTable(TableRule rule, Origins[] arguments)
    {
        var table = rule.Table;
        own.Subjects = arguments[..table.Subjects.Length];
        foreach (var (subject, origins, map) in own.Rule.Subjects.Zip(own.Subjects, table.AtomMaps))
            own.Uses.Add(new Use(subject, origins, KindSets.TestedBy(map), Guard.Choice) { IsEquality = true, TakesCodes = KindSets.HasCodes(map) });

        var formulas = arguments[table.Subjects.Length..].Select(cell => cell.Guarded);
        var result = Origins.Either(formulas.Prepend(Origins.Of(new ResultCells(own.Rule))));
        return table.Head.Policy == Policy.All ? Origins.Of(new ListOf(result)) : result;
    }

    private Origins OpenLoop(Term clause, Origins list, Guard guard)
    {
        own.Uses.Add(new Use(clause.Parts[1], list, KindSet.List, guard));
        Open(clause.Parts[0].Name, list.Items);
        return Origins.None;
    }

    private Origins CloseLoop(Term loop, Origins item)
    {
        foreach (var clause in loop.Parts[1..].Where(clause => clause.Kind == TokenKind.For))
            _variables[clause.Parts[0].Name].Pop();
        return Origins.Of(new ListOf(item));
    }

    private void Open(string variable, Origins origins)
    {
        _variables.TryAdd(variable, []);
        _variables[variable].Push(origins);
    }

    /// <summary>A term whose parts are being walked, with the origins of those that are done.</summary>
    private sealed record OpenTerm(Term Term, Term[] Parts, Guard Guard)
    {
        public Origins[] Origins { get; } = Parts.Length == 0 ? [] : new Origins[Parts.Length];

        public int Done { get; set; }

        public required NullTests NullTests { get; set; }

        /// <summary>Whether it is a loop that has had a "where".</summary>
        public bool PicksItems { get; set; }
    }
}
