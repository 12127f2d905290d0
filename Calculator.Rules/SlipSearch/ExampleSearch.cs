using Calculator.Rules.Slips;

namespace Calculator.Rules.SlipSearch;

/// <summary>Looks for a case that shows each slip, and gathers the cases into examples to add.</summary>
internal sealed class ExampleSearch(List<TrialCase> examples)
{
    private const int UnitsPerSlip = 200_000;
    private const int LeastTries = 400;
    private const int MostTries = 6_000;
    private const int MostSuggestions = 60;
    private const int RulesRemembered = 16;

    // An evaluation that runs into the work limit takes as long as this many others.
    private const int TriesForRunaway = 50;
    private const int UnitsPerTry = 30;

    private readonly Dictionary<int, Candidates> _candidatesByRule = [];
    private readonly Dictionary<AffectedRules, WatchedRules> _watched = [];
    private readonly List<(TrialCase Case, List<UnnoticedSlip> Slips, SlipKind Kind)> _found = [];

    /// <summary>Nobody adds more examples at one go.</summary>
    public bool HasEnough => _found.Count == MostSuggestions;

    public List<Slip> Unsettled { get; } = [];

    public List<Suggestion> Suggestions() =>
    [
        .. _found.OrderBy(each => each.Kind).ThenByDescending(each => each.Slips.Count)
            .Select(each => new Suggestion(each.Case.Inputs, each.Case.Origin, each.Slips)),
    ];

    /// <summary>Gives the units of work that it took.</summary>
    public long For(Slip slip, RuleVariant slipped, AffectedRules affected)
    {
        if (!_watched.TryGetValue(affected, out var watched))
            _watched[affected] = watched = new WatchedRules(affected);

        var before = watched.Evaluations;
        var attempt = new Attempt(slip, slipped, affected.Unchanged);
        var mostTries = Math.Clamp(UnitsPerSlip / affected.Positions.Length, LeastTries, MostTries);
        if (!TryEarlier(attempt, watched) && !TryNew(attempt, CandidatesFor(slip, affected), mostTries))
            Unsettled.Add(slip);
        return (attempt.Tries + watched.Evaluations - before) * (affected.Positions.Length + UnitsPerTry);
    }

    private IEnumerable<Observation> CandidatesFor(Slip slip, AffectedRules affected)
    {
        if (!_candidatesByRule.TryGetValue(slip.Positions[0], out var candidates))
        {
            if (_candidatesByRule.Count == RulesRemembered)
                _candidatesByRule.Clear();
            candidates = new Candidates(affected, _watched[affected], slip.Positions, examples);
            _candidatesByRule[slip.Positions[0]] = candidates;
        }

        return candidates.All(forRounding: slip.Kind == SlipKind.Rounding);
    }

    /// <summary>An example that is to be added anyway may show this slip too.</summary>
    private bool TryEarlier(Attempt attempt, WatchedRules watched)
    {
        foreach (var (trial, slips, _) in _found.Where(each => !each.Case.IsOdd))
        {
            if (attempt.On(watched.Observe(trial)) is not { } shown)
                continue;
            slips.Add(shown);
            return true;
        }

        return false;
    }

    /// <summary>Odd cases wait until the plausible ones have failed.</summary>
    private bool TryNew(Attempt attempt, IEnumerable<Observation> candidates, int mostTries)
    {
        List<Observation> odd = [];
        foreach (var candidate in candidates.Take(2 * mostTries).TakeWhile(_ => attempt.Tries < mostTries))
        {
            if (candidate.Case.IsOdd)
                odd.Add(candidate);
            else if (TryKeep(attempt, candidate))
                return true;
        }

        return odd.TakeWhile(_ => attempt.Tries < 2 * mostTries).Any(candidate => TryKeep(attempt, candidate));
    }

    private bool TryKeep(Attempt attempt, Observation candidate)
    {
        if (attempt.On(candidate) is not { } shown)
            return false;

        var same = _found.FindIndex(each => each.Case.IsOdd && each.Case.Inputs == candidate.Case.Inputs);
        if (same >= 0)
            _found[same].Slips.Add(shown);
        else
            _found.Add((candidate.Case, [shown], attempt.Slip.Kind));
        return true;
    }

    /// <summary>One slip, held against one candidate after another.</summary>
    private sealed record Attempt(Slip Slip, RuleVariant Slipped, RuleVariant Unchanged)
    {
        public long Tries { get; private set; }

        /// <summary>Null if the candidate does not show the slip.</summary>
        public UnnoticedSlip? On(Observation candidate)
        {
            foreach (var (rule, observed) in candidate.Verdicts.Where(each => !each.Verdict.IsOverLimit))
            {
                var wouldGive = Slipped.Ask(rule, candidate.Case.Checked);
                Tries += wouldGive.IsOverLimit ? TriesForRunaway : 1;
                if (!observed.Exposes(wouldGive))
                    continue;

                // That verdict came from the watched copy, so the claim is made on the rules themselves.
                var gives = Unchanged.Ask(rule, candidate.Case.Checked);
                if (gives.Exposes(wouldGive))
                    return new UnnoticedSlip(Finding.At(Slip.Place, $"No example would notice if {Slip.InWords()}."), rule, gives, wouldGive);
            }

            return null;
        }
    }
}
