namespace Calculator.Rules.SlipSearch;

/// <summary>
/// The cases to move on from: those on which the tests came out in a new way. That is how the search gets past a test
/// such as "a and b", though it moves one value at a time.
/// </summary>
/// <param name="ownTests">The tests in the slip's own rule.</param>
/// <param name="ruleCount">How many rules each case takes to work out.</param>
internal sealed class StartingPoints(List<WatchedTest> ownTests, int ruleCount)
{
    private const int MostSpares = 40;
    private const int RulesForSpares = 250;

    private readonly HashSet<(bool IsOdd, bool IsAnswered, string Outcomes)> _seenInOwnTests = [];
    private readonly HashSet<KeyValuePair<WatchedTest, int>> _seenInAnyTest = [];

    // Plausible cases come first, then those that are new in the slip's own rule, and then the earliest.
    private readonly PriorityQueue<Observation, (bool IsOdd, bool IsNewOnlyElsewhere, int Order)> _waiting = new();
    private readonly Queue<Observation> _spares = [];

    public string OwnOutcomesOf(Observation seen) => string.Join(' ', ownTests.Select(seen.OutcomeOf));

    public void AddIfNew(Observation seen)
    {
        var isOdd = seen.Case.IsOdd;
        var isNewHere = _seenInOwnTests.Add((isOdd, seen.IsAnswered, OwnOutcomesOf(seen)));
        var isNewElsewhere = !isOdd && !seen.Outcomes.All(_seenInAnyTest.Contains);
        if (isNewElsewhere)
            _seenInAnyTest.UnionWith(seen.Outcomes);
        if (isNewHere || isNewElsewhere)
            _waiting.Enqueue(seen, (isOdd, !isNewHere, Order: _seenInOwnTests.Count + _seenInAnyTest.Count));
    }

    /// <summary>For when the others run out.</summary>
    public void AddSpare(Observation seen) => _spares.Enqueue(seen);

    /// <summary>Each once. More may be added while they are read.</summary>
    public IEnumerable<Observation> All()
    {
        HashSet<Value> used = [];
        var sparesLeft = Math.Min(MostSpares, RulesForSpares / ruleCount);
        while (_waiting.Count > 0 || (sparesLeft > 0 && _spares.Count > 0))
        {
            if (!_waiting.TryDequeue(out var start, out _))
            {
                start = _spares.Dequeue();
                sparesLeft--;
            }

            if (used.Add(start.Case.Inputs))
                yield return start;
        }
    }
}
