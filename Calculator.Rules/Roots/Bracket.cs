namespace Calculator.Rules.Roots;

/// <summary>
/// Two points at which a function certainly has opposite signs. Between them is a root, a pole or a jump.
/// </summary>
internal sealed record Bracket(Probe Left, Probe Right)
{
    public Number Width { get; } = Right.X - Left.X;
    public Number Middle => (Left.X + Right.X) / 2;

    /// <summary>Null unless their signs are opposite. They may come in either order.</summary>
    public static Bracket? Of(Probe? one, Probe? other)
    {
        if (one is null || other is null || one.Sign * other.Sign >= 0)
            return null;
        return one.X < other.X ? new Bracket(one, other) : new Bracket(other, one);
    }

    /// <summary>Whether the point is inside, and not at an end.</summary>
    public bool Holds(Number x) => Left.X < x && x < Right.X;

    /// <summary>The side of a probe on which the sign still changes.</summary>
    public Bracket CutAt(Probe probe) => probe.Sign == Left.Sign ? new(probe, Right) : new(Left, probe);
}
