using Calculator.Rules.Syntax;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>What a page says in words about how a rule came to its value.</summary>
internal sealed class Reasons(Trace trace)
{
    private const int MostDecisions = 10;

    private readonly TestWords _tests = new(trace);

    /// <summary>A few words on why the value is what it is. Null unless a table, a choice or a test decided that.</summary>
    public string? Summary()
    {
        if (trace is { ResultFormula: { IsTest: true } test, Rule.Table: null, Value.Kind: ValueKind.Truth })
            return $"because {_tests.Outcome(test, trace.Value.AsTruth())}";
        var ofRow = string.Join(" and ", Facts());
        var ofChoices = trace.ResultFormula is { } formula ? OfChoices(formula).Take(MostDecisions) : [];
        var reasons = string.Join(", and ", ofRow.Length == 0 ? ofChoices : ofChoices.Prepend(ofRow));
        return reasons.Length == 0 ? null : $"because {reasons}";
    }

    /// <summary>The formula, its choices, and what it comes to with its values.</summary>
    public IEnumerable<(string Label, string Text)> Steps()
    {
        if (trace.ResultFormula is not { } formula)
            yield break;

        var typed = FilledFormula.AsTyped(trace, formula);
        yield return ("Rule", typed);

        // In a chain of choices it is the last that decides.
        var decisions = trace.DecisionsIn(formula).ToList();
        if (decisions.Count > MostDecisions)
            yield return ("Left out", $"{decisions.Count - MostDecisions} earlier choices");
        foreach (var decision in decisions.TakeLast(MostDecisions))
        {
            if (decision.Test is { } test)
                yield return (decision.Holds ? "True" : "Not true", test.Path() is [] ? FilledFormula.ForPage(trace, test) : Typed(test));
            if (!OnlyLeadsOn(decision) || decision.Test is null)
                yield return ("So it takes", Typed(decision.Branch));
        }

        var filled = FilledFormula.ForPage(trace, trace.InnermostBranchOf(formula));
        var isNews = filled != typed && (decisions is [] || filled != Typed(decisions[^1].Branch));
        if (isNews && ValueWriter.RecordsIn(trace.Value).Count == 0)
            yield return ("Which is", filled);
    }

    /// <summary>Whether its tests failed and another choice follows, as in the "else" of a nested if.</summary>
    private bool OnlyLeadsOn(Decision decision) => !decision.Holds && trace.DecisionAt(decision.Branch) is not null;

    /// <summary>A chain of choices gives one reason, as the same <c>ifs</c> would.</summary>
    private IEnumerable<string> OfChoices(Term formula)
    {
        var noneHolds = "none of its tests is true";
        var endsChain = false;
        foreach (var decision in trace.DecisionsBehind(formula))
        {
            if (OnlyLeadsOn(decision))
            {
                endsChain = true;
                continue;
            }

            var haveSeveralFailed = !decision.Holds && decision.Choice.Subject is null && (endsChain || decision.Test is null);
            if (!haveSeveralFailed)
                yield return Why(decision);
            else if (!endsChain && AreBands(decision.Choice))
                yield return _tests.Outcome(decision.Choice.Arms[^1].Test, holds: false);
            else
                yield return noneHolds + _tests.Values(decision.Choice.Arms.Select(arm => arm.Test));
            noneHolds = "none of its further tests is true";
            endsChain = false;
        }
    }

    /// <summary>Whether all its tests put one value in order, in the same way. Then the last says it all.</summary>
    private bool AreBands(Conditional choice) => choice.Arms[0].Test is { Kind: >= TokenKind.Less and <= TokenKind.GreaterOrEqual } first
        && Array.TrueForAll(choice.Arms, arm => arm.Test.Kind == first.Kind && Typed(arm.Test.Parts[0]) == Typed(first.Parts[0]));

    /// <summary>For a table, each subject that has a value to show.</summary>
    private IEnumerable<string> Facts() =>
        trace.Rule.Subjects.Where(subject => FilledFormula.Of(trace, subject) != Typed(subject)).Select(_tests.Fact);

    private string Why(Decision decision)
    {
        if (decision.Choice.Subject is { } subject)
            return decision.Holds ? _tests.Fact(subject) : $"{_tests.Fact(subject)}, which is not listed";

        return _tests.Outcome(decision.Test!, decision.Holds);
    }

    private string Typed(Term term) => trace.Rule.Typed(term.Outer);
}
