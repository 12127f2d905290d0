using System.Collections.Immutable;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.Kinds;

/// <summary>
/// The names that are known not to be null at some place in a formula, as weight is in <c>if(weight = null, 0, parcel(weight))</c>.
/// </summary>
internal sealed record NullTests(ImmutableHashSet<string> Filled)
{
    // A long chain of tests would otherwise be read again at each of its links.
    private const int MostTermsRead = 20;

    public static NullTests None { get; } = new(ImmutableHashSet.Create<string>(Names.Comparer));

    public bool RuleOutNull(Term term) => !Filled.IsEmpty && Filled.Contains(NameOf(term));

    /// <summary>From what was known before the previous part of a term: what is known for this part alone, and for the later ones.</summary>
    public (NullTests Own, NullTests Later) AtPart(Term term, int part)
    {
        if (part == 0)
            return (this, this);
        var previous = term.Parts[part - 1];
        if (term.Kind is TokenKind.And or TokenKind.Or)
        {
            var after = After(previous, holds: term.Kind == TokenKind.And);
            return (after, after);
        }

        var followsTest = int.IsOddInteger(part) && (term.Kind == TokenKind.Colon || term.UsualName() is "if" or "ifs");
        return followsTest ? (After(previous, holds: true), After(previous, holds: false)) : (this, this);
    }

    private static string NameOf(Term term) => string.Join('.', term.Path());

    private NullTests After(Term test, bool holds)
    {
        var (joint, sign) = holds ? (TokenKind.And, TokenKind.NotEqual) : (TokenKind.Or, TokenKind.Equal);
        var certain = test.Terms(opens: term => term.Kind == joint).Take(MostTermsRead);
        var withNull = certain.Where(term => term.Kind == sign && Array.Exists(term.Parts, side => side.IsWord("null")));
        var names = withNull.SelectMany(term => term.Parts).Where(side => !side.IsWord("null")).Select(NameOf).Where(name => name.Length > 0).ToList();
        return names.Count == 0 ? this : new NullTests(Filled.Union(names));
    }
}
