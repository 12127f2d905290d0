namespace Calculator.Rules.Roots;

/// <summary>
/// Chooses where to look next in a bracket. The line through the two latest probes gains digits fast near a smooth
/// root. Where its steps stop shrinking, the bracket is halved instead, as in Brent's method.
/// </summary>
internal sealed class Secant(Bracket start)
{
    private readonly Number _sizeAtStart = Number.Min(start.Left.MostSize, start.Right.MostSize);
    private Probe _latest = start.Right;
    private Probe _earlier = start.Left;
    private Number _step = start.Width;
    private Number _earlierStep = start.Width;

    /// <summary>A point at least the tolerance away from both ends, so that the bracket always shrinks.</summary>
    public Number Next(Bracket bracket, Number tolerance)
    {
        // Until the function has come down, it may be a pole that the line would lead to.
        var crossing = _latest.MostSize < _sizeAtStart ? Crossing() : null;
        var next = crossing is { } x && IsPromising(x, bracket, tolerance) ? x : bracket.Middle;
        _earlierStep = _step;
        _step = Number.Abs(next - _latest.X);

        // A root at 0 has no leading digit to close in on, so 0 is tried first.
        if (bracket.Holds(0))
            return 0;
        return Number.Max(bracket.Left.X + tolerance, Number.Min(next, bracket.Right.X - tolerance));
    }

    public void Note(Probe probe)
    {
        _earlier = _latest;
        _latest = probe;
    }

    /// <summary>Where the line through the two latest probes meets zero. Null if it is level.</summary>
    private Number? Crossing()
    {
        var rise = _latest.Low - _earlier.Low;
        if (rise.Sign == 0)
            return null;

        // Worked out exactly, each point would be several times as long as the one before.
        var height = Number.Between(_latest.Low, _latest.Low);
        var crossing = _latest.X - (height * (_latest.X - _earlier.X) / rise);
        return crossing.Bounds.Low;
    }

    private bool IsPromising(Number crossing, Bracket bracket, Number tolerance)
    {
        var isInReach = crossing >= bracket.Left.X - tolerance && crossing <= bracket.Right.X + tolerance;
        var isConverging = 2 * Number.Abs(crossing - _latest.X) <= _earlierStep && _earlierStep >= tolerance;
        return isInReach && isConverging;
    }
}
