using Calculator.Rules.Model;
using Calculator.Rules.Slips;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.SlipSearch;

/// <summary>
/// Makes each slip in turn, runs the examples on it, and searches for an example if none of them fails.
/// </summary>
internal sealed class SlipFinder
{
    // A unit is about one rule worked out once, so this is some tens of seconds. It is counted, so that every machine
    // finds the same.
    private const long MostUnits = 400_000_000;
    private const int UnitsToReadRule = 100;
    private const int UnitsToReadCell = 50;
    private const int SlipsReadAhead = 32;
    private const long LeastWork = 300_000;

    private readonly RuleFile _file;
    private readonly List<TrialCase> _examples;
    private readonly Dictionary<string, HashSet<int>> _reaches;
    private readonly Dictionary<int, AffectedRules> _affectedByRule = [];
    private readonly CalculatorOptions _options;
    private long _units;

    /// <param name="file">The rules.</param>
    /// <param name="examples">Those that pass.</param>
    /// <param name="positionOf">Finds a rule by the name that an example has for it.</param>
    public SlipFinder(RuleFile file, IEnumerable<Example> examples, Func<string, int> positionOf)
    {
        _file = file;
        _examples = [.. examples.Select(example => TrialCase.Of(example, example.Inputs, _file)).OfType<TrialCase>()];
        _reaches = _examples.Select(example => example.Origin.Rule).Distinct()
            .ToDictionary(rule => rule, rule => _file.Reach([positionOf(rule)]));
        _options = WithLowWorkLimit();
    }

    public SlipReport Find(Action<int, int>? progress, CancellationToken cancellation)
    {
        List<Slip> slips = [];
        List<Slip> unreached = [];
        Finding? cutShort = null;
        foreach (var slip in new SlipMaker(_file).All())
        {
            if (!Afford(UnitsToTry(slip)))
            {
                cutShort = OverLimit(slip);
                break;
            }

            (AffectedBy(slip).Targets.Count > 0 ? slips : unreached).Add(slip);
        }

        var unnoticed = Unnoticed(slips, progress, cancellation);
        var search = new ExampleSearch(_examples);
        var variants = unnoticed.Chunk(SlipsReadAhead).SelectMany(chunk => chunk.AsParallel().AsOrdered().Select(Read));
        foreach (var (done, slipped) in variants.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Invoke(slips.Count - unnoticed.Count + done, slips.Count);
            if (!Afford(0) || search.HasEnough)
            {
                cutShort ??= search.HasEnough ? LeftForLater(unnoticed[done..]) : OverLimit(unnoticed[done]);
                break;
            }

            _units += search.For(unnoticed[done], slipped!, AffectedBy(unnoticed[done]));
        }

        return new SlipReport
        {
            Suggestions = search.Suggestions(),
            Unsettled = [.. search.Unsettled.Select(Unsettled).Distinct().OrderBy(each => (each.File, each.Line))],
            Unchecked = [.. unreached.Select(Unchecked).Distinct()],
            CutShort = cutShort ?? TooMuchArithmetic(),
        };
    }

    private static Finding Unsettled(Slip slip) =>
        Finding.At(slip.Place, $"No inputs were found on which it would matter if {slip.InWords()}.");

    private static Finding LeftForLater(List<Slip> slips) => Finding.At(
        slips[0].Place,
        $"The search was cut short here, with {slips.Count} more slips that no example notices. "
        + "Add the suggested examples, and check again.");

    private static Finding OverLimit(Slip first) => Finding.At(
        first.Place,
        "The search for slips reached its work limit here, so not all were tried. Keep large tables in CSV files, "
        + "or split the rules.");

    private Finding? TooMuchArithmetic()
    {
        const string Message = "The rules have too much arithmetic on written numbers for all its slips to be tried. Split them.";
        var abridged = _file.Rules.Find(rule => rule.Table?.Table.Grid.IsFile != true && rule.Tree?.IsAbridged() == true);
        return abridged is null ? null : Finding.At(abridged.Place, Message);
    }

    private Finding Unchecked(Slip slip)
    {
        var rule = _file.Rules[slip.Positions[0]];
        return Finding.At(
            rule.Place, $"No example checks {rule.Name}, or a rule that uses it, so any slip in it would pass.");
    }

    private bool Afford(long units)
    {
        _units += units;
        return _units < MostUnits;
    }

    private long UnitsToTry(Slip slip)
    {
        var affected = AffectedBy(slip);
        var runs = (long)_examples.Count * affected.Targets.Count / Math.Max(1, _reaches.Count);
        return (affected.Positions.Length * (UnitsToReadRule + (runs / 4))) + (UnitsToReadCell * slip.Cells) + 100;
    }

    /// <summary>The most telling first, so that those get examples of their own.</summary>
    private List<Slip> Unnoticed(List<Slip> slips, Action<int, int>? progress, CancellationToken cancellation)
    {
        List<Slip> unnoticed = [];
        var results = slips.AsParallel().AsOrdered().WithCancellation(cancellation).Select(IsNoticed);
        foreach (var (done, isNoticed) in results.Index())
        {
            if (!isNoticed)
                unnoticed.Add(slips[done]);
            progress?.Invoke(done - unnoticed.Count + 1, slips.Count);
        }

        return [.. unnoticed.OrderBy(slip => (slip.Kind > SlipKind.Boundary, slip.Positions[0], slip.Kind))];
    }

    /// <summary>Null if the rules would not load with the slip.</summary>
    private RuleVariant? Read(Slip slip) => slip.Apply() is { } rules ? _affectedByRule[slip.Positions[0]].Bind(rules) : null;

    private bool IsNoticed(Slip slip)
    {
        if (Read(slip) is not { } slipped)
            return true;
        var targets = _affectedByRule[slip.Positions[0]].Targets.ToHashSet();
        return _examples.Exists(example => targets.Contains(example.Origin.Rule) && !Passes(example, slipped));
    }

    private static bool Passes(TrialCase example, RuleVariant variant) =>
        example.Origin.Accepts(variant.Ask(example.Origin.Rule, example.Checked));

    private AffectedRules AffectedBy(Slip slip)
    {
        if (_affectedByRule.TryGetValue(slip.Positions[0], out var affected))
            return affected;
        var reaching = _reaches.Where(reach => reach.Value.Overlaps(slip.Positions)).OrderBy(each => each.Value.Count);
        List<string> targets = [.. reaching.Select(reach => reach.Key)];
        affected = _affectedByRule.Values.FirstOrDefault(known => known.Targets.SequenceEqual(targets))
            ?? new AffectedRules(_file, [.. targets.SelectMany(rule => _reaches[rule]).Distinct().Order()], targets, _options);
        return _affectedByRule[slip.Positions[0]] = affected;
    }

    /// <summary>Ten times what the examples need, so that a slip that runs away is soon stopped.</summary>
    private CalculatorOptions WithLowWorkLimit()
    {
        int[] all = [.. Enumerable.Range(0, _file.Rules.Count)];
        for (var work = LeastWork; work < _file.Options.MaxWork / 10; work *= 4)
        {
            var limited = new AffectedRules(_file, all, [], _file.Options with { MaxWork = work }).Bind(_file.Rules)!;
            if (_examples.TrueForAll(example => !limited.Ask(example.Origin.Rule, example.Checked).IsOverLimit))
                return _file.Options with { MaxWork = 10 * work };
        }

        return _file.Options;
    }
}
