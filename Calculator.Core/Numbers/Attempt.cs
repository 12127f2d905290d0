namespace Calculator.Core;

/// <summary>One evaluation at one precision, and what it found out about the precision it needs.</summary>
internal struct Attempt(int bits)
{
    /// <summary>The precision of approximations.</summary>
    public readonly int Bits = bits;

    /// <summary>Some approximation lay astride a boundary.</summary>
    public bool Doubted;

    /// <summary>Some approximation was too wide to be taken as lying on its boundary.</summary>
    public bool TooWide;

    /// <summary>The longest or most extreme number approximated, in bits: about the most that cancellation can eat.</summary>
    public int Spread;

    public void Note(long spread) => Spread = (int)Math.Max(Spread, spread);
}
