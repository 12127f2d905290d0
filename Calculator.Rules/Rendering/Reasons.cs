using Calculator.Rules.Syntax;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>What a page says in words about how a rule came to its value.</summary>
internal sealed class Reasons(Trace trace)
{
    private const int MostDecisions = 4;

    // The row that won says why a table has its value, so the choices in its cells are not spelled out.
    private readonly List<Decision> _decisions = trace.Rule.Table is null ? [.. trace.Decisions().Take(MostDecisions)] : [];

    /// <summary>A few words on why the value is what it is. Null unless a table or a choice decided that.</summary>
    public string? Summary()
    {
        var reasons = trace.Rule.Table is null ? string.Join(", and ", ChiefDecisions().Select(Why)) : string.Join(" and ", Facts());
        return reasons.Length == 0 ? null : $"because {reasons}";
    }

    /// <summary>The formula, its choices, and what it comes to with its values.</summary>
    public IEnumerable<(string Label, string Text)> Steps()
    {
        if (trace.ResultFormula is not { } formula)
            yield break;

        var typed = FilledFormula.AsTyped(trace, formula);
        yield return ("Rule", typed);
        foreach (var decision in _decisions)
        {
            if (decision.Test is { } test)
                yield return (decision.Holds ? "True" : "Not true", FilledFormula.ForPage(trace, test));
            yield return ("So it takes", Typed(decision.Branch));
        }

        var filled = FilledFormula.ForPage(trace, trace.InnermostBranchOf(formula));
        var isNews = filled != typed && (_decisions is [] || filled != Typed(_decisions[^1].Branch));
        if (isNews && ValueWriter.RecordsIn(trace.Value).Count == 0)
            yield return ("Which is", filled);
    }

    private static bool IsNull(Term term) => term.Kind == TokenKind.Name && Names.Same(term.Name, "null");

    /// <summary>Those that lead to the value, if the rule is a choice. Otherwise the first that was made.</summary>
    private List<Decision> ChiefDecisions()
    {
        List<Decision> leading = [.. trace.DecisionsDownFrom(trace.Tree).Take(MostDecisions)];
        return leading.Count > 0 ? leading : [.. _decisions.Take(1)];
    }

    /// <summary>For a table, each subject that has a value to show.</summary>
    private IEnumerable<string> Facts() =>
        trace.Rule.Subjects.Where(subject => FilledFormula.Of(trace, subject) != Typed(subject)).Select(Fact);

    private string Fact(Term subject)
    {
        var value = FilledFormula.ForPage(trace, subject);
        var isOneValue = trace.Values.Of(subject) is not null;
        var inWords = value == "null" ? "none" : value.Trim('"');
        return $"{Typed(subject)} is {(isOneValue ? inWords : value)}";
    }

    private string Why(Decision decision)
    {
        if (decision.Choice.Subject is { } subject)
            return decision.Holds ? Fact(subject) : $"{Fact(subject)}, which is not listed";
        if (decision.Test is not { } test)
            return "none of its tests is true";

        if (test is { Kind: TokenKind.Equal or TokenKind.NotEqual, Parts: [var left, var right] } && left.Path() is not [] && IsNull(right))
        {
            var isNull = decision.Holds == (test.Kind == TokenKind.Equal);
            return isNull ? $"{Typed(left)} is not given" : $"{Typed(left)} is given";
        }

        return decision.Holds ? Typed(test) : $"{Typed(test)} is not true";
    }

    private string Typed(Term term) => trace.Rule.Typed(term.Outer);
}
