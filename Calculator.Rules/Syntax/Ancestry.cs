namespace Calculator.Rules.Syntax;

/// <summary>What stands around each term of a tree, which a term does not know itself.</summary>
internal sealed class Ancestry
{
    private readonly Dictionary<Term, Term> _parents = [];

    public Ancestry(Term tree)
    {
        foreach (var term in tree.Terms())
        {
            foreach (var part in term.Parts)
                _parents[part] = term;
        }
    }

    /// <summary>Null for the whole tree.</summary>
    public Term? ParentOf(Term term) => _parents.GetValueOrDefault(term);

    /// <summary>The operator that a term is an operand of. Null if a bracket or a separator stands between them.</summary>
    public Term? OperatorOver(Term term)
    {
        var parent = ParentOf(term);
        var isItem = parent is CallTerm or { Kind: TokenKind.List or TokenKind.Record };
        return isItem || term.IsInBrackets() ? null : parent;
    }

    /// <summary>The operator that is written just before a term: for c in <c>a * b + c * d</c>, the sum.</summary>
    public Term? SignBefore(Term term) => NearestOperator(term, outer => outer.Extent.Start < term.Extent.Start);

    /// <summary>The operator that is written just after it.</summary>
    public Term? SignAfter(Term term) => NearestOperator(term, outer => outer.Extent.End > term.Extent.End);

    private Term? NearestOperator(Term term, Func<Term, bool> reachesPast)
    {
        var outer = OperatorOver(term);
        while (outer is not null && !reachesPast(outer))
            outer = OperatorOver(outer);
        return outer;
    }
}
