using Calculator.Rules.Slips;

namespace Calculator.Rules.SlipSearch;

internal enum SearchOutcome
{
    Found,

    /// <summary>None of the cases that were tried shows the slip.</summary>
    NotFound,

    /// <summary>Every possible case was tried.</summary>
    NoneAtAll,
}

/// <summary>Looks for a case that shows each slip, and gathers the cases into examples to add.</summary>
internal sealed class ExampleSearch(Workbench bench)
{
    private const int UnitsPerSlip = 200_000;
    private const int LeastTries = 400;
    private const int MostTries = 6_000;
    private const int MostSuggestions = 200;
    private const int RulesRemembered = 16;

    private readonly Dictionary<int, Candidates> _candidatesByRule = [];
    private readonly Dictionary<AffectedRules, List<TrialCase>?> _everyCase = [];
    private readonly List<(TrialCase Case, List<UnnoticedSlip> Slips, SlipKind Kind)> _found = [];
    private WatchedRules? _watched;
    private long _unitsOfSlips;

    /// <summary>Nobody adds more examples at one go.</summary>
    public bool HasEnough => _found.Count == MostSuggestions;

    public long Units => _unitsOfSlips + (_watched?.Units ?? 0);

    public List<Suggestion> Suggestions() =>
    [
        .. _found.OrderBy(each => each.Kind).ThenByDescending(each => each.Slips.Count)
            .Select(each => new Suggestion(each.Case.Inputs, each.Case.Origin, each.Slips)),
    ];

    public SearchOutcome For(SlippedRules slipped)
    {
        var before = slipped.Units;
        var attempt = new Attempt(slipped, bench.Unchanged);
        var outcome = TryEarlier(attempt) || TryLikely(attempt) ? SearchOutcome.Found : TryEvery(attempt);
        _unitsOfSlips += slipped.Units - before;
        return outcome;
    }

    /// <summary>An example that is to be added anyway may show this slip too.</summary>
    private bool TryEarlier(Attempt attempt)
    {
        foreach (var (trial, slips, _) in _found.Where(each => !each.Case.IsOdd))
        {
            if (attempt.On(trial) is not { } shown)
                continue;
            slips.Add(shown);
            return true;
        }

        return false;
    }

    /// <summary>Odd cases wait until the plausible ones have failed.</summary>
    private bool TryLikely(Attempt attempt)
    {
        var slipped = attempt.Slipped;
        var mostTries = Math.Clamp(UnitsPerSlip / slipped.Affected.Positions.Length, LeastTries, MostTries);
        var start = slipped.Tries;
        var candidates = CandidatesFor(slipped).All(forRounding: slipped.Slip.Kind == SlipKind.Rounding);
        List<Observation> odd = [];
        foreach (var candidate in candidates.Take(2 * mostTries).TakeWhile(_ => slipped.Tries - start < mostTries))
        {
            if (candidate.Case.IsOdd)
                odd.Add(candidate);
            else if (attempt.IsShownBy(candidate) && TryKeep(attempt, candidate.Case))
                return true;
        }

        var affordable = odd.TakeWhile(_ => slipped.Tries - start < 2 * mostTries);
        return affordable.Any(candidate => attempt.IsShownBy(candidate) && TryKeep(attempt, candidate.Case));
    }

    private SearchOutcome TryEvery(Attempt attempt)
    {
        var affected = attempt.Slipped.Affected;
        if (!_everyCase.TryGetValue(affected, out var cases))
            _everyCase[affected] = cases = WholeDomain.CasesFor(affected, bench);
        if (cases is null)
            return SearchOutcome.NotFound;

        var telling = cases.Where(attempt.MayDifferOn).ToList();
        if (telling.Count == 0)
            return SearchOutcome.NoneAtAll;
        return telling.Exists(trial => TryKeep(attempt, trial)) ? SearchOutcome.Found : SearchOutcome.NotFound;
    }

    private Candidates CandidatesFor(SlippedRules slipped)
    {
        var own = slipped.Slip.Positions;
        if (_candidatesByRule.TryGetValue(own[0], out var candidates))
            return candidates;
        if (_candidatesByRule.Count == RulesRemembered)
            _candidatesByRule.Clear();
        _watched ??= new WatchedRules(bench.Unchanged);
        return _candidatesByRule[own[0]] = new Candidates(bench, slipped.Affected, _watched, own);
    }

    private bool TryKeep(Attempt attempt, TrialCase found)
    {
        if (attempt.On(found) is null)
            return false;

        var plain = PlainCase.From(found, bench.File, trial => attempt.On(trial) is not null);
        var shown = attempt.On(plain)!;
        var same = _found.FindIndex(each => each.Case.Inputs == plain.Inputs);
        if (same >= 0)
            _found[same].Slips.Add(shown);
        else
            _found.Add((plain, [shown], attempt.Slipped.Slip.Kind));
        return true;
    }
}
