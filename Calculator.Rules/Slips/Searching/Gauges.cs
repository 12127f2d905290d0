namespace Calculator.Rules;

/// <summary>
/// A copy of a part that tells how each of its tests came out. A gauge watches the difference between the sides of a
/// comparison, of min or max, or the value that a table or a lookup is asked about. Its state says between which of its
/// marks that lies.
/// </summary>
internal sealed class Gauges
{
    private const string Watch = "__watch__";
    private const int MostPerRule = 200;
    private const int MostTargets = 5;
    private const int StatesKept = 1_000_000;

    private readonly List<Gauge> _gauges = [];
    private readonly string _separator;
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
        _separator = _decimalComma ? ";" : ",";
        List<Rule> rules = [.. part.File.Rules];
        foreach (var position in part.Positions.Where(position => rules[position].Formula.Text is not null))
            rules[position] = rules[position] with { Formula = Watched(rules[position], position) };
        _watched = part.Read(rules, new Operation(Watch, Arity.Exactly(3), "", "", Note)) ?? part.Plain;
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
        var phrasing = new Phrasing(rule.Formula.Text!, _decimalComma);
        List<(int Place, int Order, string Text)> inserts = [];
        foreach (var (sides, marks) in WatchedIn(rule, phrasing).Take(MostPerRule))
        {
            foreach (var (side, place) in sides.Index())
            {
                var length = place.End.Value - place.Start.Value;
                var isLast = side == sides.Length - 1 ? "true" : "false";
                inserts.Add(
                    (place.Start.Value, -length, $" {Watch}({_gauges.Count}{_separator} {isLast}{_separator} "));
                inserts.Add((place.End.Value, int.MinValue, ") "));
            }

            _gauges.Add(new Gauge(position, marks));
        }

        var text = phrasing.Formula;
        foreach (var insert in inserts.OrderByDescending(insert => (insert.Place, insert.Order)))
            text = text.Insert(insert.Place, insert.Text);
        return rule.Formula with { Text = text };
    }

    private static IEnumerable<(Range[] Sides, Number[] Marks)> WatchedIn(Rule rule, Phrasing phrasing)
    {
        foreach (var (subject, place) in (rule.Table?.Subjects ?? []).Index())
            yield return ([place], Landmarks.MarksIn(Landmarks.Of(rule.Table!.Table.Scales[subject])));
        foreach (var (index, sign) in phrasing.Tokens.Index().Where(token => Phrasing.Compares(token.Item)))
        {
            var test = phrasing.TestAt(index);
            yield return ([test.Start..sign.Start, sign.End..test.End], [0]);
        }

        foreach (var call in phrasing.Calls)
        {
            var name = phrasing.Formula[call.Name].ToLowerInvariant();
            if (name is "min" or "max" or "clamp" && call.Arguments.Count > 1)
                yield return ([call.Arguments[0], call.Arguments[1]], [0]);
            if (name is "lookup" or "marginal" or "clamp" or "switch")
                yield return ([call.Arguments[0]], Landmarks.MarksIn(Landmarks.In(phrasing)));
        }
    }

    // In a loop, only the first round counts.
    private Value Note(Arguments given)
    {
        var number = (int)given.NumberAt(0);
        var gauge = _gauges[number];
        if (given.TruthAt(1))
        {
            _states.TryAdd(number, gauge.StateOf(given[2]));
            gauge.FirstSide = null;
        }
        else
        {
            gauge.FirstSide = given[2];
        }

        return given[2];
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
