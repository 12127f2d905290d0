namespace Calculator.Rules.Syntax;

/// <summary>A choice in any of its spellings: <c>if</c>, <c>ifs</c>, <c>switch</c> or <c>test ? a : b</c>.</summary>
/// <param name="Subject">What a switch compares with its cases. Null for the others.</param>
/// <param name="Arms">Each test, or each case of a switch, with the branch that it leads to.</param>
/// <param name="Otherwise">The branch for when none holds, if there is one.</param>
internal sealed record Conditional(Term? Subject, (Term Test, Term Branch)[] Arms, Term? Otherwise)
{
    /// <summary>Each branch, with the part that is written just before it.</summary>
    public IEnumerable<(Term Before, Term Branch)> Ways => Otherwise is null ? Arms : Arms.Append((Arms[^1].Branch, Otherwise));

    public IEnumerable<Term> Branches => Ways.Select(way => way.Branch);

    /// <summary>Null if the term is no choice.</summary>
    public static Conditional? Of(Term term)
    {
        if (term.Kind == TokenKind.Colon || term.UsualName() is "if" or "ifs")
            return Of(subject: null, term.Parts);
        if (term.UsualName() is not "switch")
            return null;

        // The cases of switch(true, …) are tests.
        var subject = term.Parts[0];
        return Of(subject.IsWord("true") ? null : subject, term.Parts[1..]);
    }

    public static IEnumerable<Conditional> AllIn(Term tree) => tree.Terms().Select(Of).OfType<Conditional>();

    private static Conditional Of(Term? subject, Term[] parts)
    {
        var arms = Enumerable.Range(0, parts.Length / 2).Select(arm => (parts[2 * arm], parts[(2 * arm) + 1]));
        return new Conditional(subject, [.. arms], int.IsOddInteger(parts.Length) ? parts[^1] : null);
    }
}
