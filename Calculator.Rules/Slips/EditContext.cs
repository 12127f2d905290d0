using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Slips;

/// <summary>Shows enough around a change for a person to know it again.</summary>
internal sealed class EditContext(Rule rule, Ancestry ancestry)
{
    private const int LongestShown = 100;
    private const int LeastOnEachSide = 10;

    public (string Was, string Would) Show(Term term, Edit edit)
    {
        var changed = edit.Place;
        var context = ContextOf(term).With(changed);
        var room = Math.Max(LeastOnEachSide, (LongestShown - changed.Length) / 2);
        var from = Math.Max(context.Start, changed.Start - room);
        var to = Math.Min(context.End, changed.End + room);

        // A lone number means nothing without its name.
        var name = IsLone(rule.Tree!) ? $"{ValueWriter.Name(rule.Name)} = " : "";
        var text = rule.Formula.Text!;
        var before = name + (from > context.Start ? "…" : "") + text[from..changed.Start];
        var after = text[changed.End..to] + (to < context.End ? "…" : "");
        return (Excerpt.OneLine(before + text[changed.Range] + after), Excerpt.OneLine(before + edit.Text + after));
    }

    /// <summary>Such as 5, -a or 10%.</summary>
    private static bool IsLone(Term term) => term.Parts.Length == 0
        || ((term.IsNegation() || term.Kind is TokenKind.Percent or TokenKind.Positive) && term.Parts[0].Parts.Length == 0);

    private static bool EndsTest(Term sign) => sign.Kind
        is TokenKind.And or TokenKind.Or or TokenKind.Not or TokenKind.Colon or TokenKind.Loop or TokenKind.For or TokenKind.Where;

    /// <summary>In <c>a and b or c</c>, the first test is a and the last is c.</summary>
    private static Term OutermostTest(Term tests, Index side)
    {
        while (tests.JoinsTests() && !tests.IsInBrackets())
            tests = tests.Parts[side];
        return tests;
    }

    /// <summary>The two tests that a sign joins, or the test or argument that a term is in.</summary>
    private Place ContextOf(Term term)
    {
        if (term.JoinsTests())
            return OutermostTest(term.Parts[0], ^1).Outer.With(OutermostTest(term.Parts[1], 0).Outer);
        if (term is CallTerm)
            return term.Extent;

        while (ancestry.OperatorOver(term) is { } outer && !EndsTest(outer))
            term = outer;
        return IsLone(term) ? CallOrChoiceAround(term).Extent : term.Extent;
    }

    /// <summary>The nearest, or else the whole formula.</summary>
    private Term CallOrChoiceAround(Term term)
    {
        while (term is not (CallTerm or { Kind: TokenKind.Colon }) && ancestry.ParentOf(term) is { } parent)
            term = parent;
        return term;
    }
}
