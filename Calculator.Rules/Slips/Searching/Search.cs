namespace Calculator.Rules;

/// <summary>
/// Looks for inputs that show a slip. It starts from the examples and moves one value at a time. Inputs on which the
/// tests come out in a new way become starting points too, which is how it gets past a test such as "a and b".
/// </summary>
internal sealed class Search(List<Seed> examples)
{
    private const int UnitsPerSlip = 200_000;
    private const int LeastTries = 400;
    private const int MostTries = 6_000;
    private const int MostSuggestions = 60;
    private const int ExplorersKept = 16;

    // An evaluation that runs into the work limit takes as long as this many others.
    private const int TriesForRunaway = 50;
    private const int UnitsPerTry = 30;

    private readonly Dictionary<int, Explorer> _explorers = [];
    private readonly List<(Seed Seed, List<UnnoticedSlip> Slips, SlipKind Kind)> _found = [];

    /// <summary>Nobody adds more examples at one go.</summary>
    public bool HasEnough => _found.Count == MostSuggestions;

    public List<Slip> Unsettled { get; } = [];

    public List<Suggestion> Suggestions() =>
    [
        .. _found.OrderBy(each => each.Kind).ThenByDescending(each => each.Slips.Count)
            .Select(each => new Suggestion(each.Seed.Inputs, each.Seed.Origin, each.Slips)),
    ];

    /// <summary>Gives the units of work that it took.</summary>
    public long For(Slip slip, Variant slipped, Part part)
    {
        var before = part.Gauges.Evaluations;
        var attempt = new Attempt(slip, slipped, part);
        var mostTries = Math.Clamp(UnitsPerSlip / part.Positions.Length, LeastTries, MostTries);
        if (!TryEarlier(attempt) && !TryNew(attempt, CandidatesFor(slip, part), mostTries))
            Unsettled.Add(slip);
        return (attempt.Tries + part.Gauges.Evaluations - before) * (part.Positions.Length + UnitsPerTry);
    }

    private IEnumerable<Reading> CandidatesFor(Slip slip, Part part)
    {
        if (!_explorers.TryGetValue(slip.Positions[0], out var explorer))
        {
            if (_explorers.Count == ExplorersKept)
                _explorers.Clear();
            _explorers[slip.Positions[0]] = explorer = new Explorer(part, slip.Positions, examples);
        }

        return explorer.Candidates(forRounding: slip.Kind == SlipKind.Rounding);
    }

    private bool TryEarlier(Attempt attempt)
    {
        foreach (var (seed, slips, _) in _found.Where(each => !each.Seed.IsOdd))
        {
            if (attempt.On(attempt.Part.Gauges.Read(seed)) is not { } shown)
                continue;
            slips.Add(shown);
            return true;
        }

        return false;
    }

    private bool TryNew(Attempt attempt, IEnumerable<Reading> candidates, int mostTries)
    {
        List<Reading> odd = [];
        foreach (var candidate in candidates.Take(2 * mostTries).TakeWhile(_ => attempt.Tries < mostTries))
        {
            if (candidate.Seed.IsOdd)
                odd.Add(candidate);
            else if (TryKeep(attempt, candidate))
                return true;
        }

        return odd.TakeWhile(_ => attempt.Tries < 2 * mostTries).Any(candidate => TryKeep(attempt, candidate));
    }

    private bool TryKeep(Attempt attempt, Reading candidate)
    {
        if (attempt.On(candidate) is not { } shown)
            return false;
        var same = _found.FindIndex(each => each.Seed.IsOdd && each.Seed.Inputs == candidate.Seed.Inputs);
        if (same >= 0)
            _found[same].Slips.Add(shown);
        else
            _found.Add((candidate.Seed, [shown], attempt.Slip.Kind));
        return true;
    }

    /// <summary>One slip, held against one candidate after another.</summary>
    private sealed record Attempt(Slip Slip, Variant Slipped, Part Part)
    {
        public long Tries { get; private set; }

        public UnnoticedSlip? On(Reading candidate)
        {
            foreach (var (rule, gives) in candidate.Verdicts.Where(each => !each.Verdict.IsOverLimit))
            {
                var wouldGive = Slipped.Ask(rule, candidate.Seed.Checked);
                Tries += wouldGive.IsOverLimit ? TriesForRunaway : 1;

                // The reading came from a copy with gauges in it, so the claim is made on the rules themselves.
                if (gives.Exposes(wouldGive) && Part.Plain.Ask(rule, candidate.Seed.Checked) is var plain
                    && plain.Exposes(wouldGive))
                {
                    var finding = Finding.At(Slip.Spot, $"No example would notice if {Slip.InWords}.");
                    return new UnnoticedSlip(finding, rule, plain, wouldGive);
                }
            }

            return null;
        }
    }
}
