namespace Calculator.Rules;

/// <summary>Moves one number or date to just where a test on some worked-out value comes out another way.</summary>
/// <param name="readAt">What the rules give with this value in the slot. Null if the value is not allowed.</param>
/// <param name="own">The gauges that matter most.</param>
internal sealed class Bisection(Func<Value, Reading?> readAt, int[] own)
{
    private const int MostEdges = 24;
    private const int MostOtherEdges = 3;

    private bool _isDate;

    /// <summary>The readings on each side of each edge that shows between those that have been taken.</summary>
    public IEnumerable<Reading> Edges(List<(Value Value, Reading Reading)> line)
    {
        _isDate = line.Exists(each => Timestamp.Of(each.Value) is not null);
        var points = line
            .Where(
                each => Landmarks.AmountOf(each.Value) is not null && _isDate != (each.Value.Kind == ValueKind.Number))
            .Select(each => new Point(Landmarks.AmountOf(each.Value)!.Value, each.Reading))
            .OrderBy(point => point.At)
            .ToList();
        return Among(points, DifferInOwn).Take(MostEdges).Concat(Among(points, Differ).Take(MostOtherEdges))
            .SelectMany(edge => new[] { edge.Low.Reading, edge.High.Reading });
    }

    private static bool Differ(Reading a, Reading b) => !a.States.SequenceEqual(b.States);

    private bool DifferInOwn(Reading a, Reading b) =>
        own.Any(gauge => a.States.GetValueOrDefault(gauge, -1) != b.States.GetValueOrDefault(gauge, -1));

    /// <summary>Each edge comes between neighbouring whole numbers first, and then between cents.</summary>
    private IEnumerable<(Point Low, Point High)> Among(List<Point> points, Func<Reading, Reading, bool> differ)
    {
        var left = new Stack<(Point Low, Point High)>(points.Zip(points.Skip(1)).Reverse());
        while (left.TryPop(out var span))
        {
            var (low, high) = span;
            if (!differ(low.Reading, high.Reading))
                continue;
            var width = high.At - low.At;
            var middle = Number.Round((low.At + high.At) / 2, width > 1 || _isDate ? 0 : 2);
            var reading = middle > low.At && middle < high.At ? readAt(ValueAt(middle)) : null;
            if (width == 1 || reading is null)
                yield return span;
            if (reading is null)
                continue;
            left.Push((new Point(middle, reading), high));
            left.Push((low, new Point(middle, reading)));
        }
    }

    private Value ValueAt(Number at) => _isDate ? DateOnly.FromDayNumber((int)at) : (Value)at;

    private sealed record Point(Number At, Reading Reading);
}
