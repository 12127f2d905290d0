using Calculator.Rules.Analysis;
using Calculator.Rules.Model;
using Calculator.Rules.Slips;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.SlipSearch;

/// <summary>
/// Tells which unsettled slips the examples have given a chance: they reach its place, and any test that it changes comes out
/// both ways. For the others, that nothing was found means little.
/// </summary>
internal sealed class TriedParts(Workbench bench, List<Slip> slips)
{
    private readonly ReachedParts _reached = new(bench.File);
    private readonly HashSet<(Term Test, bool Holds)> _outcomes = [];
    private readonly Dictionary<int, Ancestry> _ancestries = [];

    private List<Rule> Rules => bench.File.Rules;

    /// <summary>The slips, by whether they have been tried.</summary>
    public ILookup<bool, Slip> Sort()
    {
        if (slips.Count > 0)
            RunExamples();
        return slips.ToLookup(IsTried);
    }

    private void RunExamples()
    {
        List<Rule> watched = [.. Rules];
        foreach (var ofRule in slips.GroupBy(slip => slip.Positions[0]))
            watched[ofRule.Key] = Rules[ofRule.Key].WithCallsAround(ofRule.SelectMany(TestsOf).Distinct().ToLookup(test => test, Watch));
        var copy = bench.Unchanged.Running(watched);
        var positions = bench.File.Positions();
        foreach (var example in bench.Examples)
        {
            copy.Ask(example.Origin.Rule, example.Checked);
            Verdict.Of(() => bench.File.Formulas.Evaluate([positions[example.Origin.Rule]], example.Checked, _reached.Record));
            _reached.KeepAttempt();
        }
    }

    private Operation Watch(Term test) => Trees.Noting(outcome => _outcomes.Add((test, outcome.IsTest && outcome.AsTruth())));

    private bool IsTried(Slip slip)
    {
        var rule = Rules[slip.Positions[0]];
        if (slip.Row is { } row)
            return ReferenceEquals(row, rule.Table!.Table.Grid.Headings) ? rule.Table.Table.Grid.Rows.TrueForAll(_reached.Has) : _reached.Has(row);
        var branches = Outwards(slip).Where(term => ChoiceOver(term, slip)?.Branches.Contains(term) == true);
        return branches.Append(rule.Tree!).All(_reached.Has)
            && TestsOf(slip).All(test => _outcomes.Contains((test, true)) && _outcomes.Contains((test, false)));
    }

    /// <summary>The nearest test that the slip is in. Of <c>a or b</c>, its two sides too.</summary>
    private IEnumerable<Term> TestsOf(Slip slip)
    {
        var test = Outwards(slip).FirstOrDefault(term => term.IsTest || IsTestOf(ChoiceOver(term, slip), term));
        if (test is null)
            return [];
        return test.JoinsTests() ? [test, .. test.Parts] : [test];

        static bool IsTestOf(Conditional? choice, Term term) => choice is { Subject: null } && Array.Exists(choice.Arms, arm => arm.Test == term);
    }

    private Conditional? ChoiceOver(Term term, Slip slip) => AncestryOf(slip).ParentOf(term) is { } parent ? Conditional.Of(parent) : null;

    private IEnumerable<Term> Outwards(Slip slip)
    {
        for (var term = slip.Term; term is not null; term = AncestryOf(slip).ParentOf(term))
            yield return term;
    }

    private Ancestry AncestryOf(Slip slip)
    {
        if (!_ancestries.TryGetValue(slip.Positions[0], out var ancestry))
            _ancestries[slip.Positions[0]] = ancestry = new Ancestry(Rules[slip.Positions[0]].Tree!);
        return ancestry;
    }
}
