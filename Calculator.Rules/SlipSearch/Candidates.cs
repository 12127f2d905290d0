using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>
/// The cases that might show the slips of one rule: first the examples, and then those with one value moved. They are
/// made as they are needed, and kept for the rule's next slip.
/// </summary>
internal sealed class Candidates
{
    private const int MostExamples = 300;
    private const int FewestExamples = 10;
    private const int RulesForExamples = 3_000;
    private const int ExamplesSwept = 3;
    private const int PartsSwept = 4;

    private readonly RuleFile _file;
    private readonly AffectedRules _affected;
    private readonly WatchedRules _watched;
    private readonly List<WatchedTest> _ownTests;
    private readonly Dictionary<string, Input> _inputs;
    private readonly TrialValues _values;
    private readonly StartingPoints _starts;
    private readonly HashSet<Value> _offered = [];
    private readonly HashSet<Value> _edges = [];
    private readonly List<Observation> _examples;
    private readonly Replayed<Observation> _moves;
    private readonly Replayed<Observation> _sweeps;

    /// <param name="bench">The file and its examples.</param>
    /// <param name="affected">The rules that matter.</param>
    /// <param name="watched">The copy of them that tells how their tests come out.</param>
    /// <param name="own">The slip's own rule, or all the results of its table.</param>
    public Candidates(Workbench bench, AffectedRules affected, WatchedRules watched, int[] own)
    {
        var examples = bench.Examples;
        _file = bench.File;
        _affected = affected;
        _watched = watched;
        _ownTests = watched.TestsIn(own);
        _starts = new StartingPoints(_ownTests, affected.Positions.Length);

        var inputs = affected.Positions.Select(position => _file.Rules[position]).Where(rule => rule.Formula.IsInput);
        _inputs = inputs.ToDictionary(input => input.Name, input => _file.Requirements.Called(input.Name));

        var nearestFirst = affected.Positions.OrderBy(position => Math.Abs(position - own[0]));
        _values = new TrialValues(new Clues(_file, own, nearestFirst), ValuesIn(examples));

        var count = Math.Clamp(RulesForExamples / affected.Positions.Length, FewestExamples, MostExamples);
        var checkingFirst = examples.OrderBy(example => !affected.TargetSet.Contains(example.Origin.Rule));
        _examples = [.. checkingFirst.DistinctBy(example => example.Inputs).Take(count).Select(Observe)];
        _moves = new(_starts.All().SelectMany(MovesFrom));
        _sweeps = new(Sweeps());
    }

    public IEnumerable<Observation> All(bool forRounding) => _examples.Concat(forRounding ? _sweeps.Items() : []).Concat(_moves.Items());

    /// <summary>What the examples give each input or field.</summary>
    private static ILookup<string, Value> ValuesIn(List<TrialCase> examples) => examples.Take(MostExamples)
        .SelectMany(example => InputPart.In(example.Checked))
        .DistinctBy(part => (part.Name, part.Value))
        .ToLookup(part => part.Name, part => part.Value);

    /// <summary>Each part is moved to its likely values. Only then is each moved to the edges that showed between those.</summary>
    private IEnumerable<Observation> MovesFrom(Observation start)
    {
        var parts = PartsOf(start.Case).ConvertAll(part => (Part: part, Line: NewBisection(start, part)));
        var toValues = parts.SelectMany(each => ToLikelyValues(start, each.Part, each.Line));
        var toEdges = parts.SelectMany(each => ToEdges(each.Line));
        return toValues.Concat(toEdges);
    }

    private Bisection NewBisection(Observation start, InputPart part)
    {
        var line = new Bisection(value => Move(start.Case, part, value), _ownTests);
        line.Add(part.Value, start);
        return line;
    }

    private IEnumerable<Observation> ToLikelyValues(Observation start, InputPart part, Bisection line)
    {
        var input = _inputs[part.Input];
        var period = new Period(part, start.Case.Checked);
        foreach (var value in _values.For(part, input, InputPart.In(start.Case.Checked).Select(other => other.Value)))
        {
            if (period.MovedTo(value) is { } whole && Observe(start.Case, whole, isOdd: false) is { } shifted && IsFirstOffer(shifted))
                yield return shifted;
            if (Move(start.Case, part, value) is not { } moved)
                continue;
            line.Add(value, moved);
            if (!IsFirstOffer(moved))
                continue;

            // From a 1 or a 2, a second move can hit any product.
            if (value == 1 || value == 2)
                _starts.AddSpare(moved);
            yield return moved;
        }

        var canBeLeftOut = part.IsWholeInput && input.DefaultFormula is not null;
        if (canBeLeftOut && Move(start.Case, part, value: null) is { } without && IsFirstOffer(without))
            yield return without;
    }

    private IEnumerable<Observation> ToEdges(Bisection line)
    {
        foreach (var edge in line.Edges().Where(edge => _edges.Add(edge.Case.Inputs)))
        {
            _starts.AddSpare(edge);
            if (IsFirstOffer(edge))
                yield return edge;
        }
    }

    private bool IsFirstOffer(Observation candidate) => _offered.Add(candidate.Case.Inputs);

    /// <summary>Many small steps from a few examples, among which some give a half to round.</summary>
    private IEnumerable<Observation> Sweeps() =>
        from start in _examples.Where(example => example.IsAnswered).DistinctBy(_starts.OwnOutcomesOf).Take(ExamplesSwept)
        from part in PartsOf(start.Case).Take(PartsSwept)
        from value in _values.Sweep(part)
        let moved = Move(start.Case, part, value)
        where moved is not null
        select moved;

    /// <summary>Those that the rules use, also where the case leaves them out. The columns of its table come first.</summary>
    private List<InputPart> PartsOf(TrialCase trial)
    {
        var given = InputPart.In(trial.Checked).Where(part => _inputs.ContainsKey(part.Input)).ToList();
        var absent = _inputs.Values.Where(input => !given.Exists(part => part.Input == input.Name));
        List<InputPart> parts = [.. given, .. absent.Select(input => new InputPart([input.Name], input.Default ?? Value.Nothing))];
        parts.AddRange(AbsentFields(given, trial.Checked));

        // To try a longer stay, a person moves its end.
        return [.. parts.OrderBy(part => !trial.Origin.Has(part.Input)).ThenByDescending(part => Timestamp.Of(part.Value)?.Instant)];
    }

    /// <summary>The fields that the rules read of each record, and that it does not have.</summary>
    private IEnumerable<InputPart> AbsentFields(List<InputPart> given, Value inputs) =>
        from sibling in given.Where(part => part.IsField).DistinctBy(part => string.Join('.', part.Way[..^1]))
        from path in _inputs[sibling.Input].Inferred.Keys.Select(fields => fields.Split('.'))
        where path[^1].Length > 0 && path.AsSpan()[..^1].SequenceEqual(sibling.Fields.AsSpan()[..^1], NameMatching.Comparer)
        where !sibling.OwnerIn(inputs).AsRecord().Any(field => NameMatching.Comparer.Equals(field.Key, path[^1]))
        select new InputPart([.. sibling.Way[..^1], path[^1]], Value.Nothing);

    /// <summary>A null value leaves the input out. Gives null if the inputs are then not what they must be.</summary>
    private Observation? Move(TrialCase from, InputPart part, Value? value)
    {
        var isOdd = _values.IsOdd(part, value) || new Period(part, from.Checked).IsSpoiltBy(value);
        return Observe(from, part.Put(from.Checked, value), isOdd);
    }

    private Observation? Observe(TrialCase from, Value inputs, bool isOdd) =>
        TrialCase.Of(from.Origin, inputs, _file) is { } moved ? Observe(moved with { IsOdd = from.IsOdd || isOdd }) : null;

    private Observation Observe(TrialCase trial)
    {
        var seen = _watched.Observe(trial, _affected);
        _starts.AddIfNew(seen);
        return seen;
    }
}
