namespace Calculator.Rules;

/// <summary>Makes the candidates for the slips of one rule. They are made as they are needed, and then kept.</summary>
internal sealed class Explorer
{
    private const int MostSeeds = 300;
    private const int FewestSeeds = 10;
    private const int UnitsForSeeds = 3_000;
    private const int MostSpareStarts = 40;
    private const int UnitsForSpareStarts = 250;
    private const int SeedsSwept = 3;

    private readonly Part _part;
    private readonly int[] _ownGauges;
    private readonly Gauges _gauges;
    private readonly Choices _choices;
    private readonly List<Input> _inputs;
    private readonly HashSet<Value> _tried = [];
    private readonly HashSet<Value> _edges = [];
    private readonly HashSet<string> _ownStates = [];
    private readonly HashSet<KeyValuePair<int, int>> _otherStates = [];
    private readonly PriorityQueue<Reading, (bool IsOdd, bool IsElsewhere, int Order)> _starts = new();

    // For when those run out: inputs at an edge, or with a 1 or a 2, from which a second move can hit any product.
    private readonly Queue<Reading> _spareStarts = [];
    private readonly List<Reading> _examples;
    private readonly Kept<Reading> _moves;
    private readonly Kept<Reading> _sweeps;

    public Explorer(Part part, int[] own, List<Seed> examples)
    {
        var file = part.File;
        _part = part;
        _ownGauges = part.Gauges.In(own);
        _gauges = part.Gauges;
        var rules = part.Positions.Select(position => file.Rules[position]).ToList();
        _inputs = [.. rules.Where(rule => rule.Formula.IsInput).Select(rule => file.Requirements.Called(rule.Name))];
        var seeds = examples.OrderBy(each => !part.Targets.Contains(each.Origin.Rule)).DistinctBy(each => each.Inputs);
        var seen = examples.Take(MostSeeds).SelectMany(each => InputPart.In(each.Checked))
            .Select(slot => (slot.Name, slot.Value)).Distinct().ToLookup(slot => slot.Name, slot => slot.Value);
        _choices =
            new Choices(Mentioned(own), Mentioned(part.Positions.OrderBy(each => Math.Abs(each - own[0]))), seen);
        var seedCount = Math.Clamp(UnitsForSeeds / rules.Count, FewestSeeds, MostSeeds);
        _examples = [.. seeds.Take(seedCount).Select(Visit)];
        _moves = new Kept<Reading>(Explore());
        _sweeps = new Kept<Reading>(Sweep());

        List<Value> Mentioned(IEnumerable<int> positions) =>
            [.. positions.Take(50).SelectMany(each => Landmarks.In(file.Rules[each], file.DecimalComma)).Distinct()];
    }

    public IEnumerable<Reading> Candidates(bool forRounding) =>
        _examples.Concat(forRounding ? _sweeps.Items() : []).Concat(_moves.Items());

    private IEnumerable<Reading> Explore()
    {
        foreach (var start in Starts())
        {
            var slots = PartsOf(start.Seed);
            var lines = slots.ConvertAll(slot => new List<(Value Value, Reading Reading)> { (slot.Value, start) });
            foreach (var (slot, line) in slots.Zip(lines))
            {
                foreach (var value in _choices.For(slot, InputOf(slot)))
                {
                    if (Move(start.Seed, slot, value) is not { } moved)
                        continue;
                    line.Add((value, moved));
                    if (!_tried.Add(moved.Seed.Inputs))
                        continue;
                    if (value == 1 || value == 2)
                        _spareStarts.Enqueue(moved);
                    yield return moved;
                }

                var canBeLeftOut = slot.Way.Length == 1 && InputOf(slot).DefaultFormula is not null;
                var without = canBeLeftOut ? Move(start.Seed, slot, value: null) : null;
                if (without is not null && _tried.Add(without.Seed.Inputs))
                    yield return without;
            }

            foreach (var (slot, line) in slots.Zip(lines))
            {
                var edges = new Bisection(value => Move(start.Seed, slot, value), _ownGauges).Edges(line);
                foreach (var edge in edges.Where(edge => _edges.Add(edge.Seed.Inputs)))
                {
                    _spareStarts.Enqueue(edge);
                    if (_tried.Add(edge.Seed.Inputs))
                        yield return edge;
                }
            }
        }
    }

    private IEnumerable<Reading> Starts()
    {
        HashSet<Value> used = [];
        var spares = Math.Min(MostSpareStarts, UnitsForSpareStarts / _part.Positions.Length);
        while (_starts.TryDequeue(out var start, out _) || (spares-- > 0 && _spareStarts.TryDequeue(out start)))
        {
            if (used.Add(start.Seed.Inputs))
                yield return start;
        }
    }

    private IEnumerable<Reading> Sweep() =>
        from start in _examples.Where(IsAnswered).DistinctBy(OwnStates).Take(SeedsSwept)
        from slot in PartsOf(start.Seed).Take(4)
        from value in _choices.Sweep(slot)
        let moved = Move(start.Seed, slot, value)
        where moved is not null
        select moved;

    private static bool IsAnswered(Reading reading) => reading.Verdicts.Exists(each => each.Verdict.Refusal is null);

    private Input InputOf(InputPart slot) => _inputs.Find(input => input.Name == slot.Input)!;

    private List<InputPart> PartsOf(Seed seed)
    {
        var given = InputPart.In(seed.Checked).Where(slot => _inputs.Exists(input => input.Name == slot.Input)).ToList();
        var absent = _inputs.Where(input => !given.Exists(slot => slot.Input == input.Name));
        return [.. given, .. absent.Select(input => new InputPart([input.Name], input.Default ?? Value.Nothing))];
    }

    private Reading? Move(Seed from, InputPart slot, Value? value)
    {
        var moved = Seed.Of(from.Origin, slot.Put(from.Checked, value), _part.File);
        return moved is null ? null : Visit(moved with { IsOdd = from.IsOdd || _choices.IsOdd(slot, value) });
    }

    /// <summary>Inputs on which the tests come out in a new way are worth moving on from.</summary>
    private Reading Visit(Seed seed)
    {
        var reading = _gauges.Read(seed);
        var isNewHere = _ownStates.Add($"{seed.IsOdd} {IsAnswered(reading)} {OwnStates(reading)}");
        var isNewElsewhere = !seed.IsOdd && !reading.States.All(_otherStates.Contains);
        if (isNewElsewhere)
            _otherStates.UnionWith(reading.States);
        if (isNewHere || isNewElsewhere)
            _starts.Enqueue(reading, (seed.IsOdd, !isNewHere, _ownStates.Count + _otherStates.Count));
        return reading;
    }

    private string OwnStates(Reading reading) =>
        string.Join(' ', _ownGauges.Select(gauge => reading.States.GetValueOrDefault(gauge, -1)));

    /// <summary>A sequence that is gone through once, however often it is read.</summary>
    private sealed class Kept<T>(IEnumerable<T> source)
    {
        private readonly IEnumerator<T> _rest = source.GetEnumerator();
        private readonly List<T> _items = [];

        public IEnumerable<T> Items()
        {
            for (var i = 0; i < _items.Count || _rest.MoveNext(); i++)
            {
                if (i == _items.Count)
                    _items.Add(_rest.Current);
                yield return _items[i];
            }
        }
    }
}
