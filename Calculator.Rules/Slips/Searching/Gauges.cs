namespace Calculator.Rules;

/// <summary>
/// A copy of a part that tells how each of its tests came out. A gauge watches the difference between the sides of a
/// comparison, of min or max, or the value that a table or a lookup is asked about. Its state says between which of its
/// marks that lies.
/// </summary>
internal sealed class Gauges
{
    private const int MostPerRule = 200;
    private const int MostTargets = 5;
    private const int StatesKept = 1_000_000;

    private readonly List<Gauge> _gauges = [];
    private readonly bool _decimalComma;
    private readonly Variant _watched;
    private readonly List<string> _targets;
    private readonly Dictionary<Value, Reading> _kept = [];
    private readonly int _mostKept;
    private Dictionary<int, int> _states = [];

    public Gauges(Part part)
    {
        _targets = [.. part.Targets.Take(MostTargets)];
        _mostKept = StatesKept / part.Positions.Length;
        _decimalComma = part.File.DecimalComma;
        List<Rule> rules = [.. part.File.Rules];
        foreach (var position in part.Positions.Where(position => rules[position].Formula.Text is not null))
            rules[position] = rules[position] with { Formula = Watched(rules[position], position) };
        _watched = part.Read(rules)!;
    }

    /// <summary>The work so far, as a count of plain evaluations.</summary>
    public long Evaluations { get; private set; }

    /// <summary>The gauges in the rules at these positions.</summary>
    public int[] In(int[] rules) => [.. Enumerable.Range(0, _gauges.Count).Where(i => rules.Contains(_gauges[i].Rule))];

    /// <summary>The slips of different rules often come to the same inputs, so readings are kept.</summary>
    public Reading Read(Seed seed)
    {
        if (_kept.TryGetValue(seed.Checked, out var known))
            return known with { Seed = seed };
        if (_kept.Count > _mostKept)
            _kept.Clear();
        _states = new(_states.Count);
        var reading = new Reading(seed, _targets.ConvertAll(rule => (rule, _watched.Ask(rule, seed.Checked))), _states);
        Evaluations += reading.Verdicts.Sum(each => each.Verdict.IsOverLimit ? 100 : 5);
        return _kept[seed.Checked] = reading;
    }

    private NamedFormula Watched(Rule rule, int position)
    {
        List<(Term Side, Operation Watch)> watches = [];
        foreach (var (sides, marks) in WatchedIn(rule).Take(MostPerRule))
        {
            var number = _gauges.Count;
            _gauges.Add(new Gauge(position, marks));
            foreach (var side in sides)
                watches.Add((side, new Operation("watch", Arity.Exactly(1), "", "", given => Note(number, side == sides[^1], given[0]))));
        }

        return rule.Formula with { Tree = rule.Tree!.WithCallsAround(watches.ToLookup(each => each.Side, each => each.Watch)) };
    }

    private IEnumerable<(Term[] Sides, Number[] Marks)> WatchedIn(Rule rule)
    {
        var tree = rule.Tree!;
        foreach (var (subject, scale) in tree.Parts.Zip(rule.Table?.Table.Scales ?? []))
            yield return ([subject], Landmarks.MarksIn(Landmarks.Of(scale)));
        foreach (var comparison in tree.Terms().Where(term => term.IsComparison()).OrderBy(term => term.Place.Start))
            yield return (comparison.Parts, [0]);
        foreach (var call in tree.Calls())
        {
            if (call.UsualName() is "min" or "max" or "clamp" && call.Parts.Length > 1)
                yield return (call.Parts[..2], [0]);
            if (call.UsualName() is "lookup" or "marginal" or "clamp" or "switch")
                yield return (call.Parts[..1], Landmarks.MarksIn(Landmarks.In(new Phrasing(rule.Formula.Text!, _decimalComma))));
        }
    }

    // In a loop, only the first round counts.
    private Value Note(int number, bool isLast, Value side)
    {
        var gauge = _gauges[number];
        if (isLast)
            _states.TryAdd(number, gauge.StateOf(side));
        gauge.FirstSide = isLast ? default(Value?) : side;
        return side;
    }

    private sealed record Gauge(int Rule, Number[] Marks)
    {
        public Value? FirstSide { get; set; }

        public int StateOf(Value last)
        {
            if (Landmarks.AmountOf(last) is not { } amount || Landmarks.AmountOf(FirstSide ?? 0) is not { } first)
                return FirstSide is { } other ? (other == last ? -1 : -2) : IndexOfText(last);
            var found = Marks.AsSpan().BinarySearch(FirstSide is null ? amount : first - amount);
            return found >= 0 ? (2 * found) + 1 : 2 * ~found;
        }

        // The hash of a string differs from run to run.
        private static int IndexOfText(Value value) =>
            -3 - ValueWriter.InMessage(value).Aggregate(0, (hash, c) => ((hash * 31) + c) % 1_000_003);
    }
}

/// <summary>What the rules give for some inputs, and the state of each gauge that was passed on the way.</summary>
internal sealed record Reading(Seed Seed, List<(string Rule, Verdict Verdict)> Verdicts, Dictionary<int, int> States);
