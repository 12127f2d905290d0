namespace Calculator.Rules.Roots;

/// <summary>
/// What is certain about a function at one point. All its numbers are exact, so comparing them is never a guess.
/// </summary>
/// <param name="X">The point.</param>
/// <param name="Low">The least that the function may be there.</param>
/// <param name="High">The most that it may be.</param>
internal sealed record Probe(Number X, Number Low, Number High)
{
    /// <summary>0 at a root, and also where the function's own error hides its sign.</summary>
    public int Sign => Low.Sign == High.Sign ? Low.Sign : 0;

    public bool IsRoot => Low.Sign == 0 && High.Sign == 0;

    /// <summary>The least distance from zero.</summary>
    public Number LeastSize => Sign == 0 ? 0 : Number.Min(Number.Abs(Low), Number.Abs(High));

    /// <summary>The greatest distance from zero.</summary>
    public Number MostSize => Number.Max(Number.Abs(Low), Number.Abs(High));

    /// <summary>Whether fewer than six digits of the value are known.</summary>
    public bool IsVague => (High - Low) * 1_000_000 > LeastSize;
}
