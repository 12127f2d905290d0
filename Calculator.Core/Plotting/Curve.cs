namespace Calculator.Core;

/// <summary>
/// Samples a function at even steps, then looks closer wherever it jumps or stops, to tell a steep stretch
/// from a break.
/// </summary>
internal sealed class Curve
{
    // Divisible in many ways, so that the samples land on round values of x.
    private const int Steps = 240;

    // A jump that survives this many halvings of a step is a break. Each step may spend only so many samples on it.
    private const int Halvings = 16;
    private const int SamplesPerStep = 100;
    private const long End = (long)Steps << Halvings;

    private readonly Func<Number, Value> _function;
    private readonly Number _from;
    private readonly Number _width;
    private readonly List<List<Probe>> _runs = [[]];
    private CalculatorException? _firstFailure;
    private double _visibleJump;
    private int _samplesLeft;

    public Curve(Func<Number, Value> function, Number from, Number to)
    {
        _function = function;
        _from = from;
        _width = to - from;
        Trace();
    }

    public IReadOnlyList<IReadOnlyList<PlotPoint>> Runs =>
        [.. _runs.Where(run => run.Count > 0).Select(run => run.ConvertAll(probe => probe.Point).AsReadOnly())];

    /// <summary>The lowest value worth showing.</summary>
    public double Low { get; private set; }

    /// <summary>The highest value worth showing.</summary>
    public double High { get; private set; }

    private void Trace()
    {
        var grid = Enumerable.Range(0, Steps + 1).Select(step => At((long)step << Halvings)).ToList();
        var heights = grid.Where(sample => sample.Exists).Select(sample => sample.Y).Order().ToList();
        if (heights.Count == 0)
            throw NoValue();

        // The bulk of the curve leaves out the highest and lowest twentieth, which is where poles are.
        var leftOut = heights.Count / 20;
        var bulkLow = heights[leftOut];
        var bulkHigh = heights[^(leftOut + 1)];
        if (Axis.IsFlat(bulkLow, bulkHigh))
        {
            bulkLow = heights[0];
            bulkHigh = heights[^1];
        }

        _visibleJump = Axis.IsFlat(bulkLow, bulkHigh) ? Math.Abs(bulkLow) * 1e-9 : (bulkHigh - bulkLow) / 300;

        Add(grid[0]);
        foreach (var (left, right) in grid.Zip(grid.Skip(1)))
        {
            _samplesLeft = SamplesPerStep;
            Join(left, right);
        }

        var points = _runs.SelectMany(run => run).ToList();
        var lowest = points.MinBy(point => point.Y);
        var highest = points.MaxBy(point => point.Y);
        var far = 3 * (bulkHigh - bulkLow);
        Low = lowest.Y < bulkLow - far && IsPole(lowest, bulkLow) ? bulkLow : lowest.Y;
        High = highest.Y > bulkHigh + far && IsPole(highest, bulkHigh) ? bulkHigh : highest.Y;
    }

    // Climbs to the top of a peak. A real peak is level there, however narrow; a pole is as steep as ever.
    private bool IsPole(Probe peak, double ground)
    {
        var up = Math.Sign(peak.Y - ground);
        for (var step = 1L << (Halvings - 1); step > 0; step /= 2)
            peak = Beside(peak, step).Prepend(peak).MaxBy(probe => probe.Y * up);
        var height = Math.Abs(peak.Y - ground);
        return Beside(peak, 4).All(probe => Math.Abs(probe.Y - peak.Y) > height / 100);
    }

    private IEnumerable<Probe> Beside(Probe probe, long step)
    {
        long[] positions = [probe.Position - step, probe.Position + step];
        return positions.Where(position => position is >= 0 and <= End).Select(At).Where(other => other.Exists);
    }

    /// <summary>Adds all that lies after the left sample, up to and including the right one.</summary>
    private void Join(Probe left, Probe right)
    {
        var needsLook = left.Exists != right.Exists || Math.Abs(right.Y - left.Y) > _visibleJump;
        if (!needsLook || _samplesLeft == 0)
        {
            Add(right);
            return;
        }

        // An unbroken stretch shares its rise between its halves; a jump stays whole in one.
        _samplesLeft--;
        var middle = At((left.Position + right.Position) / 2);
        var first = middle.Y - left.Y;
        var second = right.Y - middle.Y;
        var isSmooth = first / (first + second) is > 0.2 and < 0.8;
        if (!isSmooth && right.Position - left.Position > 2)
        {
            Join(left, middle);
            Join(middle, right);
            return;
        }

        // Across a pole the curve turns back, and beside a step it is level. On the flank of a pole it does neither.
        var turnsBack = Math.CopySign(first, second) != first;
        var isHalfLevel = Math.Min(Math.Abs(first), Math.Abs(second)) <= _visibleJump;
        var isBreak = !isSmooth && (turnsBack || isHalfLevel);
        Add(middle, afterBreak: isBreak && Math.Abs(first) >= Math.Abs(second));
        Add(right, afterBreak: isBreak && Math.Abs(first) < Math.Abs(second));
    }

    private void Add(Probe sample, bool afterBreak = false)
    {
        if (_runs[^1].Count > 0 && (afterBreak || !sample.Exists))
            _runs.Add([]);
        if (sample.Exists)
            _runs[^1].Add(sample);
    }

    private Probe At(long position)
    {
        Calculation.Current.Spend(Cost.Sample);
        var x = _from + (_width * position / End);
        try
        {
            var y = Rough(_function(x).AsNumber());
            return new Probe(position, Rough(x), Math.Abs(y) <= Axis.Largest ? y : double.NaN);
        }
        catch (CalculatorException error) when (LeavesGap(error))
        {
            _firstFailure ??= error;
        }

        // A number too large at one point leaves a gap, but a calculation that is out of work is over.
        Calculation.Current.ThrowIfEnded();
        return new Probe(position, Rough(x), double.NaN);
    }

    private static bool LeavesGap(CalculatorException error) =>
        error.Kind is ErrorKind.Undefined or ErrorKind.DivisionByZero or ErrorKind.Limit;

    private static double Rough(Number x)
    {
        if (x.Approximation is { } ball)
            return ball.Sign == 0 ? 0 : ball.Estimate();
        return x.Small.Fits ? (double)x : x.ToBall(64).Estimate();
    }

    private CalculatorException NoValue()
    {
        if (_firstFailure is { Kind: ErrorKind.Limit } limit)
            return limit;
        var why = _firstFailure?.Message ?? "Its values are beyond ±1e300.";
        var message = $"The formula has no value to draw anywhere from {_from.Brief} to {(_from + _width).Brief}.";
        return new CalculatorException(ErrorKind.Undefined, $"{message} {why}");
    }

    /// <summary>A sample. Its position counts the finest steps from the left. Y is NaN if there is no value.</summary>
    private readonly record struct Probe(long Position, double X, double Y)
    {
        public bool Exists => !double.IsNaN(Y);
        public PlotPoint Point => new(X, Y);
    }
}
