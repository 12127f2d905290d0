using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.SlipSearch;

/// <summary>What the rules gave for a case, and the outcome of each test that was passed on the way.</summary>
internal sealed record Observation(TrialCase Case, List<(string Rule, Verdict Verdict)> Verdicts, Dictionary<WatchedTest, int> Outcomes)
{
    public bool IsAnswered => Verdicts.Exists(each => each.Verdict.Refusal is null);

    /// <summary>Null if the test was not reached.</summary>
    public int? OutcomeOf(WatchedTest test) => Outcomes.TryGetValue(test, out var outcome) ? outcome : null;
}

/// <summary>
/// A copy of some rules that tells how each of their tests came out. In its trees, each side of a test is handed through
/// an operation that notes it.
/// </summary>
internal sealed class WatchedRules
{
    private const int MostTestsPerRule = 200;
    private const int OutcomesKept = 1_000_000;

    // What one verdict costs, in plain evaluations.
    private const int CostOfVerdict = 5;
    private const int CostOfRunaway = 100;
    private const int UnitsToAsk = 30;

    private readonly List<WatchedTest> _tests = [];
    private readonly RuleVariant _copy;

    // The slips of different rules often come to the same inputs.
    private readonly Dictionary<(Value Inputs, Example Origin, AffectedRules Affected), Observation> _known = [];
    private int _outcomesKept;

    // Those of the case that is being evaluated.
    private Dictionary<WatchedTest, int> _outcomes = [];

    public WatchedRules(RuleVariant unchanged)
    {
        var file = unchanged.File;
        _copy = unchanged.Running([.. file.Rules.Select((rule, position) => rule.Tree is null ? rule : Watched(rule, position, file.Language))]);
    }

    /// <summary>The work so far.</summary>
    public long Units { get; private set; }

    public List<WatchedTest> TestsIn(int[] rules) => _tests.FindAll(test => rules.Contains(test.Rule));

    public Observation Observe(TrialCase trial, AffectedRules affected)
    {
        var key = (trial.Checked, trial.Origin, affected);
        if (_known.TryGetValue(key, out var known))
            return known with { Case = trial };
        if (_outcomesKept > OutcomesKept)
        {
            _known.Clear();
            _outcomesKept = 0;
        }

        _outcomes = new(_outcomes.Count);
        var verdicts = affected.TargetsFor(trial.Origin).ConvertAll(rule => (Rule: rule, Verdict: _copy.Ask(rule, trial.Checked)));
        var evaluations = verdicts.Sum(each => each.Verdict.IsOverLimit ? CostOfRunaway : CostOfVerdict);
        Units += (long)evaluations * (affected.Positions.Length + UnitsToAsk);
        _outcomesKept += affected.Positions.Length + UnitsToAsk;
        return _known[key] = new Observation(trial, verdicts, _outcomes);
    }

    private static IEnumerable<WatchedTest> TestsIn(Rule rule, int position, Language language)
    {
        foreach (var (subject, map) in rule.Subjects.Zip(rule.Table?.Table.AtomMaps ?? []))
            yield return new WatchedTest(position, [subject], Mentions.In(map));
        foreach (var comparison in rule.Tree!.Terms().Where(term => term.IsComparison()))
            yield return new WatchedTest(position, comparison.Parts, thresholds: [0]);
        foreach (var call in rule.Tree!.Calls())
        {
            if (call.UsualName() is "min" or "max" or "clamp" && call.Parts.Length > 1)
                yield return new WatchedTest(position, call.Parts[..2], thresholds: [0]);
            if (call.UsualName() is "lookup" or "marginal" or "clamp" or "switch")
                yield return new WatchedTest(position, call.Parts[..1], Mentions.InFormula(rule, language));
            if (call.UsualName() is "startswith" or "endswith" or "contains")
                yield return new WatchedTest(position, [call], thresholds: []);
        }
    }

    private Rule Watched(Rule rule, int position, Language language)
    {
        var tests = TestsIn(rule, position, language).Take(MostTestsPerRule).ToList();
        _tests.AddRange(tests);
        var watches = tests.SelectMany(test => test.Sides.Zip(WatchesFor(test))).ToLookup(each => each.First, each => each.Second);
        return rule.WithCallsAround(watches);
    }

    /// <summary>One for each side. In a loop, only the first round counts.</summary>
    private Operation[] WatchesFor(WatchedTest test)
    {
        if (test.Sides.Length == 1)
            return [Trees.Noting(only => _outcomes.TryAdd(test, test.OutcomeOf(only)))];

        var left = Value.Nothing;
        return [Trees.Noting(value => left = value), Trees.Noting(right => _outcomes.TryAdd(test, test.OutcomeOf(left, right)))];
    }
}
