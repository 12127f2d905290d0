namespace Calculator.Rules.SlipSearch;

/// <summary>Moves one value to just where a test on some worked-out value comes out another way.</summary>
/// <param name="observeAt">What the rules give with this value in its place. Null if the value is not allowed.</param>
/// <param name="ownTests">The tests that matter most.</param>
internal sealed class Bisection(Func<Value, Observation?> observeAt, List<WatchedTest> ownTests)
{
    private const int MostEdges = 24;
    private const int MostOtherEdges = 3;

    private readonly List<Point> _points = [];
    private Scale? _scale;

    /// <summary>Notes a value that has been tried. The first that has a scale settles it.</summary>
    public void Add(Value value, Observation seen)
    {
        _scale ??= Scale.Of(value);
        if (_scale?.PlaceOf(value) is { } place)
            _points.Add(new Point(place, seen));
    }

    /// <summary>The cases on each side of each edge that shows between the values that have been tried.</summary>
    public IEnumerable<Observation> Edges()
    {
        var points = _points.OrderBy(point => point.At).ToList();
        var own = Among(points, DifferInOwnTests).Take(MostEdges);
        var others = Among(points, DifferInAnyTest).Take(MostOtherEdges);
        return own.Concat(others).SelectMany(edge => new[] { edge.Low.Seen, edge.High.Seen });
    }

    private static bool DifferInAnyTest(Observation a, Observation b) => !a.Outcomes.SequenceEqual(b.Outcomes);

    private bool DifferInOwnTests(Observation a, Observation b) => ownTests.Exists(test => a.OutcomeOf(test) != b.OutcomeOf(test));

    /// <summary>Each edge comes between neighbouring whole numbers first, and then between cents.</summary>
    private IEnumerable<(Point Low, Point High)> Among(List<Point> points, Func<Observation, Observation, bool> differ)
    {
        var left = new Stack<(Point Low, Point High)>(points.Zip(points.Skip(1)).Reverse());
        while (left.TryPop(out var span))
        {
            var (low, high) = span;
            if (!differ(low.Seen, high.Seen))
                continue;

            var middle = Between(low, high);
            if (middle is null || high.At - low.At == 1)
                yield return span;
            if (middle is null)
                continue;
            left.Push((middle, high));
            left.Push((low, middle));
        }
    }

    /// <summary>Null if there is no room, or the value there is not allowed.</summary>
    private Point? Between(Point low, Point high)
    {
        var decimals = high.At - low.At > 1 ? 0 : _scale!.Decimals;
        var at = Number.Round((low.At + high.At) / 2, decimals);
        if (at <= low.At || at >= high.At)
            return null;
        var seen = observeAt(_scale!.ValueAt(at));
        return seen is null ? null : new Point(at, seen);
    }

    private sealed record Point(Number At, Observation Seen);
}
