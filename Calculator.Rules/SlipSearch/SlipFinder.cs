using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Proofs;
using Calculator.Rules.Slips;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.SlipSearch;

/// <summary>
/// Makes each slip in turn, and runs the examples on it. If none fails, it searches for one that would, and failing that tries
/// to show that there is none. Each slip is settled before the next, so a limit loses nothing that has been found.
/// </summary>
internal sealed class SlipFinder(Workbench bench, FileKinds kinds)
{
    // A unit is about one rule worked out once, so this is some tens of seconds. It is counted, so that every machine
    // finds the same.
    private const long MostUnits = 150_000_000;
    private const int MostSlips = 200_000;
    private const int SlipsAtOnce = 32;

    private readonly ExampleSearch _search = new(bench);
    private readonly SlipProof _proof = new(bench.File, kinds);
    private readonly List<Slip> _unsettled = [];
    private readonly List<Slip> _harmless = [];
    private long _units;

    private RuleFile File => bench.File;

    public SlipReport Find(Action<int, int>? progress, CancellationToken cancellation)
    {
        var all = new SlipMaker(File).All().Take(MostSlips).ToList();
        var byReach = all.ToLookup(slip => bench.AffectedBy(slip).Targets.Count > 0);

        // The most telling come first, so that those get examples of their own.
        List<Slip> slips = [.. byReach[true].OrderBy(slip => (slip.Kind > SlipKind.Boundary, slip.Positions[0], slip.Kind))];
        var cutShort = TryAll(slips, progress, cancellation) ?? (all.Count == MostSlips ? OverLimit(all[^1]) : TooMuchArithmetic());
        var byTrial = new TriedParts(bench, _unsettled).Sort();
        return new SlipReport
        {
            Suggestions = _search.Suggestions(),
            Unsettled = InOrder([.. byTrial[true].Select(Unsettled), .. byTrial[false].Select(Untried)]),
            Untried = InOrder(byTrial[false].Select(Untried)),
            Harmless = InOrder(_harmless.Select(Harmless)),
            Unchecked = [.. byReach[false].Select(Unchecked).Distinct()],
            CutShort = cutShort,
        };
    }

    private static List<Finding> InOrder(IEnumerable<Finding> findings) => [.. findings.Distinct().OrderBy(each => (each.File, each.Line))];

    private static Finding Unsettled(Slip slip) =>
        Finding.At(slip.Place, $"No inputs were found on which it would matter if {slip.InWords()}, but there may be some.");

    private static Finding Untried(Slip slip) => Finding.At(
        slip.Place,
        $"No inputs were found on which it would matter if {slip.InWords()}. No example reaches this place, or takes its test the other way, so add one.");

    private static Finding Harmless(Slip slip) => Finding.At(slip.Place, $"No checked result would change if {slip.InWords()}.");

    private static Finding LeftForLater(Slip first) => Finding.At(
        first.Place, "The search was cut short here, since its list is full. Add the suggested examples, and check again.");

    private static Finding OverLimit(Slip first) => Finding.At(
        first.Place,
        "The search for slips reached its work limit here, so not all were tried. Keep large tables in CSV files, "
        + "or split the rules.");

    /// <summary>Gives the limit that stopped it, if one did.</summary>
    private Finding? TryAll(List<Slip> slips, Action<int, int>? progress, CancellationToken cancellation)
    {
        var trials = slips.Chunk(SlipsAtOnce).SelectMany(chunk => chunk.AsParallel().AsOrdered().WithCancellation(cancellation).Select(Try));
        foreach (var (done, (unnoticed, units)) in trials.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Invoke(done, slips.Count);
            if (_units + _search.Units + _proof.Units > MostUnits)
                return OverLimit(slips[done]);
            _units += units;
            if (unnoticed is null)
                continue;
            if (_search.HasEnough)
                return LeftForLater(slips[done]);
            Settle(unnoticed);
        }

        return null;
    }

    /// <summary>Gives the slipped rules only if no example notices them.</summary>
    private (SlippedRules? Unnoticed, long Units) Try(Slip slip)
    {
        var units = SlippedRules.UnitsToRead(slip, bench);
        if (SlippedRules.Of(slip, bench) is not { } slipped)
            return (null, units);
        var isNoticed = bench.Examples.Exists(example => slipped.Affected.TargetSet.Contains(example.Origin.Rule) && Fails(example, slipped));
        return (isNoticed ? null : slipped, units + slipped.Units);
    }

    private static bool Fails(TrialCase example, SlippedRules slipped) =>
        slipped.Ask(example.Origin.Rule, example.Checked) is { } verdict && !example.Origin.Accepts(verdict);

    private void Settle(SlippedRules slipped)
    {
        var outcome = _search.For(slipped);
        if (outcome == SearchOutcome.Found)
            return;
        var originals = slipped.Slip.Positions.Select(position => File.Rules[position]);
        var isHarmless = outcome == SearchOutcome.NoneAtAll || originals.Zip(slipped.Changed, _proof.AreAlike).All(areAlike => areAlike);
        (isHarmless ? _harmless : _unsettled).Add(slipped.Slip);
    }

    private Finding? TooMuchArithmetic()
    {
        const string Message = "The rules have too much arithmetic on written numbers for all its slips to be tried. Split them.";
        var abridged = File.Rules.Find(rule => rule.Table?.Table.Grid.IsFile != true && rule.Tree?.IsAbridged() == true);
        return abridged is null ? null : Finding.At(abridged.Place, Message);
    }

    private Finding Unchecked(Slip slip)
    {
        var rule = File.Rules[slip.Positions[0]];
        return Finding.At(
            rule.Place, $"No example checks {rule.Name}, or a rule that uses it, so any slip in it would pass.");
    }
}
